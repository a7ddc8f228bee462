// Random commands under marching waves, on random boards with every mechanic.
#include "sim/state_check.h"
#include "support/scene.h"
#include "support/unit.h"

enum {
    GAMES = 120,
    WIDTH = 12,
    HEIGHT = 8,
    MEDDLING_TICKS = 1500,
    START_GOLD = 150,
    // The fastest enemy covers 50 in a tick; a flyer's place is rounded twice.
    LONGEST_STRIDE = 54,
};

static const char waves[] =
    "1,grunt,4,1,0\n1,moth,4,2,0\n1,hound,2,3,0\n2,runner,6,0.5,0\n"
    "2,blob,3,1,0\n2,queen,1,1,0\n3,aegis,2,1,0\n3,mender,1,1,0\n"
    "3,hexer,1,1,0\n3,moth,5,1,2\n"
    "1,newt,2,1,0\n1,spider,2,1,0\n1,king,1,1,0\n2,sapper,2,3,0\n2,nest,2,1,0\n"
    "3,omni,1,1,0\n3,dropper,2,1,0\n";

// The top row and the side columns stay open, so that every landmark can be reached.
static void add_random_row(Text *map, Random *random, int32_t y, const char *landmarks)
{
    static const char ground[] = "............%%_#~~^^+T";
    for (int32_t x = 0; x < WIDTH; x++) {
        char cell = ground[random_below(random, sizeof ground - 1)];
        if (x == 0 || x == WIDTH - 1) {
            cell = landmarks[x == 0 ? y : HEIGHT + y];
        } else if (y == 0) {
            cell = '.';
        }
        text_add_bytes(map, &cell, 1);
    }
    text_add(map, "\n");
}

static Session *random_scene(Random *random)
{
    static const char *const sides[] = {"...S........B...", "S.....S..B.....B", ".H..S......B....",
                                        "..S...2.B....1..", "3..S...H.1..B..2"};
    Text map = {0};
    text_format(&map, "gold = %d\nlives = 1000\ncountdown = 2\n", START_GOLD);
    text_format(&map, "moves = %d\n", random_chance(random, 30) ? 8 : 4);
    text_format(&map, "raid = %s\n", random_chance(random, 35) ? "yes" : "no");
    text_format(&map, "boon_every = %d\n", random_chance(random, 50));
    text_format(&map, "boon_seed = %d\n", random_below(random, 1000));
    text_format(&map, "visit = %s\n[grid]\n", random_chance(random, 50) ? "any" : "ordered");
    const char *landmarks = sides[random_below(random, COUNT_OF(sides))];
    for (int32_t y = 0; y < HEIGHT; y++) {
        add_random_row(&map, random, y, landmarks);
    }
    Session *scene = scene_create(text_string(&map), waves);
    text_free(&map);
    return scene;
}

static bool is_inside_blocked_cell(const Grid *grid, Point at)
{
    Cell cell = point_cell(at);
    Point centre = cell_centre(cell);
    bool well_inside = abs(at.x - centre.x) < 497 && abs(at.y - centre.y) < 497;
    return well_inside && grid_cost(grid, cell) == COST_BLOCKED;
}

static void check_enemies(const Game *game, const State *before)
{
    for (int32_t i = 0; i < game->state.enemies.count; i++) {
        const Enemy *enemy = &game->state.enemies.items[i];
        // Those with costs of their own are held to their grids by state_check.
        bool is_ordinary =
            enemy->moves_as == 0 &&
            walk_costs_equal(game->level->catalog.enemies.items[enemy->kind].costs, (WalkCosts){0});
        if (!enemy_is_raging(enemy) && (enemy->flies || is_ordinary)) {
            assert_false(is_inside_blocked_cell(enemy->flies ? query_air(game) : query_ground(game),
                                                enemy->motion.at));
        }
        const Enemy *earlier = state_find_enemy(before, enemy->id);
        if (earlier) {
            assert_true(point_distance(earlier->motion.at, enemy->motion.at) <= LONGEST_STRIDE);
        }
    }
}

static void check_leaks_are_at_a_base(const Game *game)
{
    for (int32_t i = 0; i < game->events.count; i++) {
        const Event *event = &game->events.items[i];
        if (event->type == EVENT_LEAKED) {
            TerrainLook look = map_terrain(&game->level->map, point_cell(event->at))->look;
            assert_true(look == TERRAIN_BASE || (look == TERRAIN_SPAWN && game->level->map.raid));
        }
    }
}

// An account of the gold, kept from the events alone.
typedef struct {
    int64_t purse;
    int64_t in_cell[WIDTH * HEIGHT];
    int32_t on_field;
    int32_t *seen; // how many of each type of event
} Books;

static void keep_books(Books *books, const Game *game)
{
    for (int32_t i = 0; i < game->events.count; i++) {
        const Event *event = &game->events.items[i];
        if (event->type == EVENT_BUILT || event->type == EVENT_UPGRADED) {
            books->purse -= event->amount;
            books->in_cell[map_index(&game->level->map, point_cell(event->at))] += event->amount;
        } else if (event->type == EVENT_SOLD) {
            int64_t *paid = &books->in_cell[map_index(&game->level->map, point_cell(event->at))];
            assert_in_range(event->amount, *paid * 7 / 10, *paid);
            books->purse += event->amount;
            *paid = 0;
        } else if (event->type == EVENT_TREES_CLEARED || event->type == EVENT_CHOSEN) {
            books->purse -= event->amount;
        } else if (event->type == EVENT_WALL_BROKEN) {
            books->in_cell[map_index(&game->level->map, point_cell(event->at))] = 0;
        } else if (event->type == EVENT_KILLED || event->type == EVENT_BONUS) {
            books->purse += event->amount;
        }
        books->seen[event->type]++;
        books->on_field += event->type == EVENT_SPAWNED;
        books->on_field -= event->type == EVENT_KILLED || event->type == EVENT_LEAKED;
    }
    assert_int_equal(game->state.gold, books->purse);
    assert_int_equal(game->state.enemies.count, books->on_field);
    assert_true(books->purse >= 0);
}

static void meddle(Session *scene, Random *random, Books *books, int32_t *refusals)
{
    Command command = scene_random_command(scene->game, random);
    query_suppose(scene->game, &command);
    query_route_cost(scene->game, 0);
    query_stop_supposing(scene->game);
    Refusal foretold = game_check(scene->game, &command);
    assert_int_equal(session_apply(scene, &command), foretold);
    keep_books(books, scene->game);
    refusals[foretold]++;
}

// A game that nobody hovered over or was refused in must come out the same, and so must one that is
// made again from its state now and then.
static void check_against_a_quiet_game(const Session *scene)
{
    Game *quiet = game_create(scene->level, game_options_new(DIFFICULTY_NORMAL));
    int32_t next = 0;
    while (quiet->state.result == RESULT_RUNNING) {
        if (next < scene->script.count && scene->script.items[next].tick == quiet->state.tick) {
            assert_int_equal(game_apply(quiet, &scene->script.items[next++].command), REFUSAL_NONE);
        } else {
            game_step(quiet);
        }
        if (quiet->state.tick % 211 == 0) {
            Game *again = game_resume(scene->level, &quiet->state);
            game_free(quiet);
            quiet = again;
        }
    }
    assert_int_equal(state_hash(&quiet->state), state_hash(&scene->game->state));
    game_free(quiet);
}

static void play_one(uint64_t seed, int32_t *refusals, int32_t *seen)
{
    Random random = {seed};
    Session *scene = random_scene(&random);
    const Game *game = scene->game;
    Books books = {.purse = START_GOLD};
    books.seen = seen;
    scene_do(scene, "wave");
    while (game->state.result == RESULT_RUNNING) {
        State before = state_copy(&game->state);
        if (game->state.tick < MEDDLING_TICKS && random_chance(&random, 15)) {
            meddle(scene, &random, &books, refusals);
        }
        session_step(scene);
        keep_books(&books, game);
        check_enemies(game, &before);
        check_leaks_are_at_a_base(game);
        state_free(&before);
        if (game->state.tick % 29 == 0) {
            assert_null(state_check(scene->level, &game->state));
        }
        assert_true(game->state.tick < 400 * TICKS_PER_SECOND);
    }
    assert_int_equal(game->state.result, RESULT_WON);
    check_against_a_quiet_game(scene);
    session_free(scene);
}

TEST(no_enemy_is_in_a_wall_jumps_or_fails_to_arrive_and_no_gold_is_made)
{
    int32_t refusals[REFUSAL_COUNT] = {0};
    int32_t seen[EVENT_LOST + 1] = {0};
    for (uint64_t seed = 1; seed <= GAMES; seed++) {
        play_one(seed, refusals, seen);
    }
    // Or the games were too tame to prove anything.
    for (Refusal refusal = REFUSAL_NONE; refusal <= REFUSAL_GOLD; refusal++) {
        assert_true(refusals[refusal] > 0);
    }
    for (EventType type = EVENT_CAST; type <= EVENT_WON; type++) {
        assert_true(seen[type] > 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_enemy_is_in_a_wall_jumps_or_fails_to_arrive_and_no_gold_is_made),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
