// The rules under load: a build or a sale among many enemies, and a tick with many towers firing.
#include <math.h>

#include "base/random.h"
#include "bench/bench.h"
#include "bench/flood.h"
#include "level/level_file.h"
#include "parse/text_file.h"
#include "platform/platform.h"
#include "sim/query.h"

enum {
    SIDE = 256,
    MANY = 10000,
    FEW = 100,
    TENTH_SIDE = 81, // a tenth of the area
    ENEMIES_PER_TOWER = 10,
    CHANGES = 20, // builds in a run, and then sales
    WARM_TICKS = 60,
    TICKS = 120,
    HEAP_SIDE = 20,
    HEAP_TICKS = 200,
    RUNS = 21,
};

typedef enum {
    GROUND_OPEN,
    GROUND_ROCKY, // a tenth of it
    GROUND_MAZE,  // one corridor, three cells wide, to and fro
    GROUND_COUNT,
} Ground;

static const char *const ground_names[GROUND_COUNT] = {"open field", "rocky field", "long maze"};
static const char *const tower_ids[] = {"gun",    "frost", "cannon", "arc",
                                        "sniper", "ember", "lance"};
// Most have health enough to outlast a run, but mites die in nearly every tick of the large one.
static const char mixed_waves[] = "wave,enemy,count,health\n"
                                  "1,grunt,1,100\n1,runner,1,100\n1,brute,1,100\n1,aegis,1,100\n"
                                  "1,mite,1,1\n";

static char symbol_at(Ground ground, int32_t side, Cell cell, Random *random)
{
    if (cell.y == side / 2 && (cell.x == 0 || cell.x == side - 2)) {
        return cell.x == 0 ? 'S' : 'B';
    }
    bool is_wall = cell.x % 4 == 3 && (cell.x % 8 == 3 ? cell.y > 2 : cell.y < side - 3);
    bool is_rock = random_chance(random, 10) && cell.y != side / 2;
    return (ground == GROUND_MAZE && is_wall) || (ground == GROUND_ROCKY && is_rock) ? '#' : '.';
}

static Source read_table(const char *name, Report *report)
{
    char *path = platform_resource_path(name);
    return (Source){path, text_file_read(path, NULL, report)};
}

static Level *make_level(Ground ground, int32_t side, const char *waves)
{
    Random random = {1};
    Text map = {0};
    text_format(&map, "gold = %d\nlives = %d\n[grid]\n", MAX_GOLD, MAX_LIVES);
    for (Cell cell = {0, 0}; cell.y < side; cell.y++) {
        for (cell.x = 0; cell.x < side; cell.x++) {
            text_format(&map, "%c", symbol_at(ground, side, cell, &random));
        }
        text_add(&map, "\n");
    }
    Report report = {0};
    Sources sources = {0};
    sources.of[SOURCE_MAP] = (Source){text_duplicate("bench.map"), map.chars};
    sources.of[SOURCE_WAVES] = (Source){text_duplicate("bench.csv"), text_duplicate(waves)};
    sources.of[SOURCE_TERRAIN] = read_table("data/terrain.csv", &report);
    sources.of[SOURCE_TOWERS] = read_table("data/towers.csv", &report);
    sources.of[SOURCE_ENEMIES] = read_table("data/enemies.csv", &report);
    Level *level = report.errors == 0 ? level_file_parse(&sources, &report) : NULL;
    bench_require(level != NULL, report_first_error(&report));
    report_free(&report);
    sources_free(&sources);
    return level;
}

static Cell random_cell(Random *random, const Map *map)
{
    return map_cell(map, random_below(random, (int32_t)map_size(map)));
}

static void build_towers(Game *game, int32_t count, Random *random)
{
    while (game->state.towers.count < count) {
        const char *id = tower_ids[game->state.towers.count % COUNT_OF(tower_ids)];
        Cell cell = random_cell(random, &game->level->map);
        Command build = command_with_tower(COMMAND_BUILD, cell, id);
        game_apply(game, &build);
    }
}

// A game's state with towers and enemies all over the map, the enemies in no order of place.
static State make_state(const Level *level, int32_t towers, int32_t enemies)
{
    Random random = {2};
    Game *game = game_create(level, game_options_new(DIFFICULTY_NORMAL));
    build_towers(game, towers, &random);
    game_apply(game, &(Command){.type = COMMAND_WAVE});
    game_step(game);
    State state = state_copy(&game->state);
    Router *router = router_create(query_ground(game), &level->map.course);
    while (state.enemies.count < enemies) {
        Cell cell = random_cell(&random, &level->map);
        if (router_cost(router, cell, 0) != COST_NO_ROUTE) {
            Enemy enemy = state.enemies.items[state.enemies.count % level->groups.count];
            Point at = cell_centre(cell);
            enemy.id = state.next_id++;
            enemy.motion = (Motion){.from = at, .to = at};
            LIST_PUSH(&state.enemies, enemy);
        }
    }
    router_free(router);
    game_free(game);
    return state;
}

// Under way, with every search and list grown to its working size.
static Game *warm_game(const Level *level, const State *state)
{
    Game *game = game_resume(level, state);
    for (int32_t i = 0; i < WARM_TICKS; i++) {
        game_step(game);
    }
    return game;
}

static int compare_figures(const void *a, const void *b)
{
    double difference = *(const double *)a - *(const double *)b;
    return (difference > 0) - (difference < 0);
}

// A shared machine changes pace from moment to moment, and the best of two timings might come from
// different moments. So each run is set against the one beside it, and the median ratio is taken.
static double median(double figures[RUNS])
{
    qsort(figures, RUNS, sizeof *figures, compare_figures);
    return figures[RUNS / 2];
}

typedef struct {
    double build;
    double sale;
    double flood;
} Changes;

// A build asks every enemy's new route, to see that none is trapped. A sale leaves that to the
// ticks that follow, so here it is asked at once.
static double time_change(Game *game, const Command *command, Refusal *refusal)
{
    double start = bench_seconds();
    *refusal = game_apply(game, command);
    for (int32_t i = 0; command->type == COMMAND_SELL && i < game->state.enemies.count; i++) {
        query_way_left(game, &game->state.enemies.items[i]);
    }
    return bench_seconds() - start;
}

static double time_flood(Game *game, Flood *flood)
{
    const Course *course = &game->level->map.course;
    Cell base = course->bases.items[0];
    bench_require(flood_steps(flood, base, course->spawns.items[0]) * COST_STEP ==
                      query_route_cost(game, 0),
                  "the route costs what a flood says");
    double start = bench_seconds();
    flood_steps(flood, base, (Cell){-1, -1});
    return bench_seconds() - start;
}

// Returns this run's times, and lowers `best` to their means.
static Changes run_changes(const Level *level, const State *state, Changes *best)
{
    Random random = {3};
    Game *game = warm_game(level, state);
    Flood flood = flood_create(query_ground(game));
    Changes total = {0};
    for (int32_t done = 0; done < CHANGES;) {
        Cell cell = random_cell(&random, &level->map);
        Command build = command_with_tower(COMMAND_BUILD, cell, "wall");
        Refusal refusal = REFUSAL_NONE;
        double seconds = time_change(game, &build, &refusal);
        if (!refusal) {
            total.build += seconds;
            total.flood += time_flood(game, &flood);
            total.sale += time_change(game, &(Command){COMMAND_SELL, .cell = cell}, &refusal);
            bench_require(!refusal, "a wall can be sold");
            done++;
        }
    }
    best->build = fmin(best->build, total.build / CHANGES);
    best->sale = fmin(best->sale, total.sale / CHANGES);
    best->flood = fmin(best->flood, total.flood / CHANGES);
    flood_free(&flood);
    game_free(game);
    return total;
}

static bool bench_changes(void)
{
    double over_flood = 0;
    double over_few = 0;
    for (Ground ground = 0; ground < GROUND_COUNT; ground++) {
        Level *level = make_level(ground, SIDE, mixed_waves);
        State crowded = make_state(level, 0, MANY);
        State sparse = make_state(level, 0, FEW);
        Changes many = {INFINITY, INFINITY, INFINITY};
        Changes few = many;
        double to_flood[RUNS];
        double to_few[RUNS];
        for (int32_t i = 0; i < RUNS; i++) {
            Changes large = run_changes(level, &crowded, &many);
            Changes small = run_changes(level, &sparse, &few);
            to_flood[i] = fmax(large.build, large.sale) / large.flood;
            to_few[i] = fmax(large.build / small.build, large.sale / small.sale);
        }
        bench_note("%-11s us: flood %.0f; build %.0f, sale %.0f; with 100 enemies %.0f, %.0f",
                   ground_names[ground], many.flood * 1e6, many.build * 1e6, many.sale * 1e6,
                   few.build * 1e6, few.sale * 1e6);
        over_flood = fmax(over_flood, median(to_flood));
        over_few = fmax(over_few, median(to_few));
        state_free(&sparse);
        state_free(&crowded);
        level_free(level);
    }
    bool met = bench_row("build or sale, 10,000 enemies: time of a flood, worst map", over_flood,
                         BENCH_AT_MOST, 3);
    return bench_row("build or sale, 10,000 enemies: time with 100, worst map", over_few,
                     BENCH_AT_MOST, 1.5) &&
           met;
}

typedef struct {
    Level *level;
    State state;
    double tick; // in seconds, the best of the runs
    int32_t shots;
    int32_t gone;
    uint64_t hash;
} Battle;

static Battle make_battle(int32_t side, int32_t enemies)
{
    Level *level = make_level(GROUND_ROCKY, side, mixed_waves);
    return (Battle){level, make_state(level, enemies / ENEMIES_PER_TOWER, enemies),
                    .tick = INFINITY};
}

// Returns the seconds of a mean tick.
static double run_battle(Battle *battle)
{
    Game *game = warm_game(battle->level, &battle->state);
    battle->shots = 0;
    int32_t before = game->state.enemies.count;
    double start = bench_seconds();
    for (int32_t tick = 0; tick < TICKS; tick++) {
        game_step(game);
        for (int32_t i = 0; i < game->events.count; i++) {
            battle->shots += game->events.items[i].type == EVENT_FIRED;
        }
    }
    double seconds = (bench_seconds() - start) / TICKS;
    battle->tick = fmin(battle->tick, seconds);

    battle->gone = before - game->state.enemies.count;
    uint64_t hash = state_hash(&game->state);
    bench_require(battle->hash == 0 || battle->hash == hash, "every run ends alike");
    battle->hash = hash;
    bench_require(game->state.enemies.count > battle->state.enemies.count * 0.9,
                  "most enemies last the run");
    bench_require(battle->shots > game->state.towers.count, "the towers are firing");
    game_free(game);
    return seconds;
}

static bool bench_ticks(void)
{
    Battle battles[] = {make_battle(SIDE, MANY), make_battle(TENTH_SIDE, MANY / 10)};
    double ratios[RUNS];
    for (int32_t i = 0; i < RUNS; i++) {
        ratios[i] = run_battle(&battles[0]);
        ratios[i] /= run_battle(&battles[1]);
    }
    double ratio = median(ratios);
    for (int32_t i = 0; i < COUNT_OF(battles); i++) {
        Battle *battle = &battles[i];
        bench_note("%d enemies, %d towers: %.0f us, %.1f shots and %.2f deaths or leaks a tick",
                   battle->state.enemies.count, battle->state.towers.count, battle->tick * 1e6,
                   (double)battle->shots / TICKS, (double)battle->gone / TICKS);
        state_free(&battle->state);
        level_free(battle->level);
    }
    bool met = bench_row("tick, 10,000 enemies and 1,000 towers: time of a tenth of each", ratio,
                         BENCH_AT_MOST, 12);
    return bench_row("tick, 10,000 enemies and 1,000 towers: faster than real time",
                     1 / (battles[0].tick * TICKS_PER_SECOND), BENCH_AT_LEAST, 30) &&
           met;
}

// The longest tick while that many menders, all on one spot, are shelled.
static double longest_healing_tick(int32_t menders)
{
    char *waves = text_printf("wave,enemy,count,interval,health\n1,mender,%d,0,100\n", menders);
    Level *level = make_level(GROUND_OPEN, HEAP_SIDE, waves);
    Game *game = game_create(level, game_options_new(DIFFICULTY_NORMAL));
    Command build = command_with_tower(COMMAND_BUILD, (Cell){2, HEAP_SIDE / 2 - 1}, "cannon");
    game_apply(game, &build);
    game_apply(game, &(Command){.type = COMMAND_WAVE});
    double longest = 0;
    for (int32_t tick = 0; tick < HEAP_TICKS; tick++) {
        double start = bench_seconds();
        game_step(game);
        double seconds = bench_seconds() - start;
        if (game->events.count > 0 && game->events.items[0].type == EVENT_HEALED) {
            longest = fmax(longest, seconds);
        }
    }
    bench_require(longest > 0, "the menders heal");
    game_free(game);
    level_free(level);
    free(waves);
    return longest;
}

static bool bench_healers(void)
{
    double ratios[RUNS];
    for (int32_t i = 0; i < RUNS; i++) {
        ratios[i] = longest_healing_tick(MANY) / longest_healing_tick(MANY / 10);
    }
    return bench_row("longest tick, 10,000 healers in one heap: time with a tenth", median(ratios),
                     BENCH_AT_MOST, 20);
}

int main(void)
{
    bool met = bench_changes();
    met &= bench_ticks();
    met &= bench_healers();
    return met ? EXIT_SUCCESS : EXIT_FAILURE;
}
