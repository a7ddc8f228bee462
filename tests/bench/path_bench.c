// The grid searches against libtcod's A*, a tuned flood, and trying each cell.
#include <libtcod.h>
#include <math.h>
#include <stdio.h>

#include "base/random.h"
#include "bench/bench.h"
#include "bench/flood.h"
#include "level/map_file.h"
#include "level/scenario.h"
#include "path/cuts.h"
#include "path/probe.h"

enum {
    QUERIES = 40, // of each map, spread evenly over its scenario
    RUNS = 7,
    TCOD_RUNS = 2,
    MADE_SIDE = 512,
    CUTS_SIDE = 64,
    CUTS_REPEATS = 100,
};

static const char *const map_names[] = {"16room_000", "Berlin_0_256", "maze512-4-0",
                                        "random512-20-0"};

typedef struct {
    Grid grid;
    ScenarioQuery queries[QUERIES];
    int32_t costs[QUERIES]; // by A*
    ScenarioQuery ends;     // of the course
    Course course;
    Probe *probe;
    Flood flood;
    TCOD_path_t tcod;
} Trial;

static void load_trial(Trial *trial, const char *folder, const char *name)
{
    char *map_path = text_printf("%s/%s.map", folder, name);
    char *scenario_path = text_printf("%s.scen", map_path);
    Report report = {0};
    Map map;
    Scenario scenario = {0};
    bool is_read = map_file_load(&map, map_path, &report) &&
                   scenario_load(&scenario, scenario_path, &map, &report);
    bench_require(is_read, report_first_error(&report));
    bench_require(scenario.count >= QUERIES, "the scenario has enough queries");
    trial->grid = map_ground_grid(&map);
    for (int32_t i = 0; i < QUERIES && i < scenario.count; i++) {
        trial->queries[i] = scenario.items[(2 * i + 1) * scenario.count / (2 * QUERIES)];
    }
    free(scenario.items);
    map_free(&map);
    report_free(&report);
    free(scenario_path);
    free(map_path);
}

static Cell random_open_cell(Random *random, const Grid *grid)
{
    for (;;) {
        int32_t x = random_below(random, grid->width);
        Cell cell = {x, random_below(random, grid->height)};
        if (grid_cost(grid, cell)) {
            return cell;
        }
    }
}

// Square rooms with a door in each wall, and scattered rocks; either may be left out with 0.
static Grid make_grid(Random *random, int32_t side, int32_t room, int32_t rock_percent)
{
    Grid grid = grid_create(side, side, MOVES_4);
    for (int32_t i = 0; i < side * side; i++) {
        Cell cell = {i % side, i / side};
        bool is_wall = room > 0 && (cell.x % room == 0 || cell.y % room == 0);
        grid_set(&grid, cell, is_wall || random_chance(random, rock_percent) ? 0 : COST_STEP);
    }
    for (int32_t y = 0; room > 0 && y < side; y += room) {
        for (int32_t x = 0; x < side; x += room) {
            grid_set(&grid, (Cell){x + random_between(random, 1, room - 1), y}, COST_STEP);
            grid_set(&grid, (Cell){x, y + random_between(random, 1, room - 1)}, COST_STEP);
        }
    }
    return grid;
}

static void make_trial(Trial *trial, int32_t number)
{
    static const int32_t rooms[] = {16, 64, 0, 0};
    static const int32_t rocks[] = {0, 0, 10, 20};
    Random random = {(uint64_t)number};
    trial->grid = make_grid(&random, MADE_SIDE, rooms[number], rocks[number]);
    for (int32_t i = 0; i < QUERIES; i++) {
        trial->queries[i].from = random_open_cell(&random, &trial->grid);
        trial->queries[i].to = random_open_cell(&random, &trial->grid);
    }
}

static void spread_mud(Grid *grid)
{
    Random random = {1};
    for (size_t i = 0; i < grid_size(grid); i++) {
        if (grid->costs[i] && random_below(&random, 3) == 0) {
            grid->costs[i] = 2 * COST_STEP;
        }
    }
}

// Just as `longway route --scen` does it.
static void run_astar(void *context)
{
    Trial *trial = context;
    for (int32_t i = 0; i < QUERIES; i++) {
        trial->ends = trial->queries[i];
        trial->costs[i] = probe_run(trial->probe, trial->ends.from, ALGORITHM_ASTAR).cost;
    }
}

// From the goal outward, as the A* goes.
static void run_flood(void *context)
{
    Trial *trial = context;
    for (int32_t i = 0; i < QUERIES; i++) {
        int32_t steps = flood_steps(&trial->flood, trial->queries[i].to, trial->queries[i].from);
        int32_t cost = steps < 0 ? COST_NO_ROUTE : steps * COST_STEP;
        bench_require(cost == trial->costs[i], "A* and the flood agree");
    }
}

static void run_tcod(void *context)
{
    Trial *trial = context;
    for (int32_t i = 0; i < QUERIES; i++) {
        ScenarioQuery query = trial->queries[i];
        bool is_found =
            TCOD_path_compute(trial->tcod, query.from.x, query.from.y, query.to.x, query.to.y);
        int32_t cost = is_found ? 0 : COST_NO_ROUTE;
        for (Cell cell; is_found && TCOD_path_walk(trial->tcod, &cell.x, &cell.y, false);) {
            cost += grid_cost(&trial->grid, cell);
        }
        bench_require(cost == trial->costs[i], "A* and libtcod agree");
    }
}

static float tcod_cost(int from_x, int from_y, int x, int y, void *grid)
{
    (void)from_x;
    (void)from_y;
    return (float)grid_cost(grid, (Cell){x, y}) / COST_STEP;
}

static double time_tcod(Trial *trial, TCOD_path_t path)
{
    trial->tcod = path;
    double seconds = bench_best_of(TCOD_RUNS, run_tcod, trial);
    TCOD_path_delete(path);
    return seconds;
}

static double time_tcod_on_a_map(Trial *trial)
{
    const Grid *grid = &trial->grid;
    TCOD_map_t map = TCOD_map_new(grid->width, grid->height);
    for (int32_t i = 0; i < grid->width * grid->height; i++) {
        Cell cell = {i % grid->width, i / grid->width};
        TCOD_map_set_properties(map, cell.x, cell.y, true, grid_cost(grid, cell) != COST_BLOCKED);
    }
    double seconds = time_tcod(trial, TCOD_path_new_using_map(map, 0));
    TCOD_map_delete(map);
    return seconds;
}

typedef struct {
    double tcod;  // its time over A*'s
    double mud;   // the same, with mud
    double flood; // A*'s time over the flood's
} Ratios;

static Ratios measure(Trial *trial, const char *name)
{
    Grid *grid = &trial->grid;
    trial->course = (Course){.bases = {&trial->ends.to, 1, 1}};
    trial->probe = probe_create(grid, &trial->course);
    trial->flood = flood_create(grid);
    double astar = INFINITY;
    double flood = INFINITY;
    for (int32_t i = 0; i < RUNS; i++) {
        astar = fmin(astar, bench_best_of(1, run_astar, trial));
        flood = fmin(flood, bench_best_of(1, run_flood, trial));
    }
    double tcod = time_tcod_on_a_map(trial);

    spread_mud(grid);
    double mud_astar = bench_best_of(RUNS, run_astar, trial);
    double mud_tcod = time_tcod(
        trial, TCOD_path_new_using_function(grid->width, grid->height, tcod_cost, grid, 0));

    double scale = 1e6 / QUERIES;
    bench_note("%-15s us a query: A* %.0f, BFS %.0f, libtcod %.0f; with mud: A* %.0f, libtcod %.0f",
               name, astar * scale, flood * scale, tcod * scale, mud_astar * scale,
               mud_tcod * scale);
    flood_free(&trial->flood);
    probe_free(trial->probe);
    grid_free(grid);
    return (Ratios){tcod / astar, mud_tcod / mud_astar, astar / flood};
}

static bool bench_queries(const char *folder)
{
    static const char *const made_names[] = {"small rooms", "large rooms", "10% rocks",
                                             "20% rocks"};
    const int32_t count = COUNT_OF(map_names);
    Ratios all = {1, 1, 0};
    for (int32_t i = 0; i < count; i++) {
        Trial trial = {0};
        if (folder) {
            load_trial(&trial, folder, map_names[i]);
        } else {
            make_trial(&trial, i);
        }
        Ratios one = measure(&trial, folder ? map_names[i] : made_names[i]);
        all.tcod *= pow(one.tcod, 1.0 / count);
        all.mud *= pow(one.mud, 1.0 / count);
        all.flood = fmax(all.flood, one.flood);
    }
    bool met = bench_row("A*: faster than libtcod, geometric mean", all.tcod, BENCH_AT_LEAST, 30);
    met &= bench_row("A*: time of a tuned BFS, worst map", all.flood, BENCH_AT_MOST, 1.2);
    met &=
        bench_row("A* with mud: faster than libtcod, geometric mean", all.mud, BENCH_AT_LEAST, 4);
    return met;
}

typedef struct {
    Grid grid;
    Course course;
    Cuts *cuts;
    Router *router;
} CutsTrial;

static void run_cuts(void *context)
{
    CutsTrial *trial = context;
    for (int32_t i = 0; i < CUTS_REPEATS; i++) {
        cuts_find(trial->cuts);
    }
}

static void try_each_cell(void *context)
{
    CutsTrial *trial = context;
    for (int32_t i = 0; i < CUTS_SIDE * CUTS_SIDE; i++) {
        Cell cell = {i % CUTS_SIDE, i / CUTS_SIDE};
        if (grid_cost(&trial->grid, cell)) {
            grid_set(&trial->grid, cell, COST_BLOCKED);
            router_reset(trial->router);
            int32_t cost = router_cost(trial->router, trial->course.spawns.items[0], 0);
            grid_set(&trial->grid, cell, COST_STEP);
            bench_require(cuts_blocks(trial->cuts, cell) == (cost == COST_NO_ROUTE),
                          "the blocking cells are those that block");
        }
    }
}

// On a maze such as a player builds: a wall in every fourth column, open at alternate ends.
static bool bench_cuts(void)
{
    Cell ends[] = {{0, 0}, {CUTS_SIDE - 2, CUTS_SIDE / 2}};
    CutsTrial trial = {.grid = grid_create(CUTS_SIDE, CUTS_SIDE, MOVES_4),
                       .course = {.spawns = {&ends[0], 1, 1}, .bases = {&ends[1], 1, 1}}};
    for (int32_t i = 0; i < CUTS_SIDE * CUTS_SIDE; i++) {
        Cell cell = {i % CUTS_SIDE, i / CUTS_SIDE};
        bool is_wall = cell.x % 4 == 3 && cell.y != (cell.x % 8 == 3 ? CUTS_SIDE - 1 : 0);
        grid_set(&trial.grid, cell, is_wall ? COST_BLOCKED : COST_STEP);
    }
    trial.cuts = cuts_create(&trial.grid, &trial.course);
    trial.router = router_create(&trial.grid, &trial.course);
    double pass = bench_best_of(RUNS, run_cuts, &trial) / CUTS_REPEATS;
    double each = bench_best_of(RUNS, try_each_cell, &trial);
    bench_note("64x64 maze: one pass %.0f us, one search a cell %.0f us", pass * 1e6, each * 1e6);
    router_free(trial.router);
    cuts_free(trial.cuts);
    grid_free(&trial.grid);
    return bench_row("blocking cells: faster than one search a cell", each / pass, BENCH_AT_LEAST,
                     100);
}

int main(int argc, char **argv)
{
    bool met = bench_queries(argc > 1 ? argv[1] : NULL);
    met &= bench_cuts();
    return met ? EXIT_SUCCESS : EXIT_FAILURE;
}
