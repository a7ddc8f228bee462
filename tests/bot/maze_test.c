#include "bot/maze/maze.h"

#include "bot/maze/breeder.h"
#include "bot/maze/hint.h"
#include "bot/maze/small_maze.h"
#include "support/reading.h"
#include "support/scene.h"
#include "support/test_board.h"
#include "support/unit.h"

enum {
    WIDTH = 6,
    HEIGHT = 5,
    WALLS = 3,
    CHILDREN = 20,
};

// By the tests' own Dijkstra. -1 if any spawn is cut off.
static int32_t plain_cost(const TestBoard *board)
{
    int32_t cheapest = COST_NO_ROUTE;
    for (int32_t i = 0; i < board->course.spawns.count; i++) {
        int32_t cost = test_board_course_cost(board, board->course.spawns.items[i], 0);
        cheapest = min32(cheapest, cost == COST_NO_ROUTE ? -1 : cost);
    }
    return cheapest;
}

static int32_t try_every_maze(const Map *map, TestBoard *board, int32_t first, int32_t walls)
{
    int32_t best = plain_cost(board);
    for (int32_t i = first; walls > 0 && best >= 0 && i < (int32_t)map_size(map); i++) {
        if (map_can_build(map, map_cell(map, i))) {
            grid_set(&board->grid, map_cell(map, i), COST_BLOCKED);
            best = max32(best, try_every_maze(map, board, i + 1, walls - 1));
            grid_set(&board->grid, map_cell(map, i), COST_STEP);
        }
    }
    return best;
}

// NULL if it has no route.
static Level *random_level(Random *random, Cell size, const char *settings, const char *landmarks)
{
    static const char ground[] = "..........%_#";
    char cells[BITBOARD_SPOTS] = {0};
    for (int32_t i = 0; i < size.x * size.y; i++) {
        cells[i] = ground[random_below(random, COUNT_OF(ground) - 1)];
    }
    for (const char *mark = landmarks; *mark; mark++) {
        cells[random_below(random, size.x * size.y)] = *mark;
    }
    Text text = {0};
    text_format(&text, "%s\n[grid]\n", settings);
    for (int32_t y = 0; y < size.y; y++) {
        text_format(&text, "%.*s\n", size.x, cells + (ptrdiff_t)y * size.x);
    }
    Report report = {0};
    Level *level = reading_parse((LevelTexts){.map = text_string(&text)}, &report);
    report_free(&report);
    text_free(&text);
    return level;
}

static Maze *plan(const Map *map, const Grid *ground, int32_t walls, int32_t coolings)
{
    Maze *maze = maze_create(&(MazeProblem){map, ground, .walls = walls, .effort = 50});
    while (maze_anneal(maze) < coolings) {
    }
    while (maze_prune(maze)) {
    }
    return maze;
}

static CellList breed(const Map *map, int32_t walls, int32_t children)
{
    Breeder *breeder = breeder_create(map, walls, 1);
    for (int32_t i = 0; i < children; i++) {
        breeder_work(breeder);
    }
    CellList best = breeder_best(breeder);
    breeder_free(breeder);
    return best;
}

static int32_t cost_with(const Map *map, const CellList *walls, int32_t limit)
{
    TestBoard board = {map_ground_grid(map), map->course};
    assert_in_range(walls->count, 0, limit);
    for (int32_t i = 0; i < walls->count; i++) {
        assert_true(map_can_build(map, walls->items[i]));
        grid_set(&board.grid, walls->items[i], COST_BLOCKED);
    }
    int32_t cost = plain_cost(&board);
    grid_free(&board.grid);
    return cost;
}

static void expect_the_best(const Map *map)
{
    TestBoard board = {map_ground_grid(map), map->course};
    int32_t best = try_every_maze(map, &board, 0, WALLS);
    Maze *maze = plan(map, &board.grid, WALLS, 20);
    assert_int_equal(maze_score(maze).cheapest, best);
    assert_int_equal(cost_with(map, maze_walls(maze), WALLS), best);
    if (breeder_fits(map, WALLS)) {
        CellList walls = breed(map, WALLS, CHILDREN);
        assert_int_equal(cost_with(map, &walls, WALLS), best);
        free(walls.items);
    }
    maze_free(maze);
    grid_free(&board.grid);
}

TEST(finds_what_trying_every_maze_finds)
{
    static const char *const kinds[][2] = {
        {"", "SB"},          {"", "SSB"},   {"", "SBB"},      {"", "S12B"}, {"visit = any", "S12B"},
        {"moves = 8", "SB"}, {"", "SS1BB"}, {"", "SSS123BB"},
    };
    Random random = {7};
    for (int32_t done = 0; done < 6 * COUNT_OF(kinds);) {
        const char *const *kind = kinds[done % COUNT_OF(kinds)];
        Level *level = random_level(&random, (Cell){WIDTH, HEIGHT}, kind[0], kind[1]);
        if (level) {
            expect_the_best(&level->map);
            done++;
        }
        level_free(level);
    }
}

TEST(leaves_out_walls_that_add_nothing)
{
    Level *level = reading_level((LevelTexts){.map = "S.B\n...\n.#.\n...\n"});
    Grid ground = map_ground_grid(&level->map);
    Maze *maze = plan(&level->map, &ground, 1000, 5);
    assert_int_equal(maze_score(maze).cheapest, 80);
    assert_int_equal(maze_walls(maze)->count, 2);
    CellList bred = breed(&level->map, MAX_LAYOUT_WALLS, CHILDREN);
    assert_int_equal(cost_with(&level->map, &bred, 2), 80);
    free(bred.items);
    maze_free(maze);
    grid_free(&ground);
    level_free(level);
}

// From a single row to the largest that fits, lying and standing.
TEST(a_sketch_agrees_with_dijkstra_as_it_changes)
{
    static const Cell sizes[] = {{31, 15}, {15, 31}, {19, 15}, {9, 1}, {2, 12}};
    Random random = {3};
    for (int32_t done = 0; done < 4 * COUNT_OF(sizes);) {
        Level *level =
            random_level(&random, sizes[done % COUNT_OF(sizes)], "", done % 2 ? "SSS12BB" : "SB");
        if (level) {
            const Map *map = &level->map;
            assert_true(bit_flood_fits(map));
            SmallMaze maze = {.flood = bit_flood_create(map), .limit = MAX_LAYOUT_WALLS};
            small_maze_clear(&maze);
            for (int32_t i = 0; i < 100; i++) {
                small_maze_try_change(&maze, 1);
                CellList walls = small_maze_walls(&maze);
                assert_int_equal(cost_with(map, &walls, maze.limit), maze.route.length * COST_STEP);
                free(walls.items);
            }
            bit_flood_free(maze.flood);
            done++;
        }
        level_free(level);
    }
}

TEST(a_hint_adds_to_the_board_and_gains_what_it_says)
{
    Session *scene =
        scene_create("gold = 500\n[grid]\n.......\nS.....B\n.......\n.......\n", "1,grunt,1,1,0\n");
    scene_do(scene, "build wall 2 0");
    scene_do(scene, "build wall 2 1");
    int32_t before = query_route_cost(scene->game, 0);
    uint64_t hash = state_hash(&scene->game->state);

    Hint *hint = hint_create(scene->game, 4);
    while (hint_work(hint)) {
    }
    assert_int_equal(state_hash(&scene->game->state), hash);
    assert_in_range(hint_walls(hint)->count, 1, 4);
    for (int32_t i = 0; i < hint_walls(hint)->count; i++) {
        Command build = command_with_tower(COMMAND_BUILD, hint_walls(hint)->items[i], "wall");
        assert_int_equal(session_apply(scene, &build), REFUSAL_NONE);
    }
    assert_true(hint_gain(hint) > 0);
    assert_int_equal(query_route_cost(scene->game, 0), before + hint_gain(hint));
    hint_free(hint);
    session_free(scene);
}

static Hint *finished_hint(const Session *scene, int32_t walls)
{
    Hint *hint = hint_create(scene->game, walls);
    while (hint_work(hint)) {
    }
    return hint;
}

TEST(a_hint_builds_on_cleared_ground_and_not_on_a_barricade)
{
    Session *scene = scene_create("[grid]\n_____\n_###_\nS_T_B\n", "1,grunt,1,1,0\n");
    scene_do(scene, "clear 2 2");
    Hint *hint = finished_hint(scene, 1);
    assert_int_equal(hint_walls(hint)->count, 1);
    assert_true(cell_equal(hint_walls(hint)->items[0], (Cell){2, 2}));
    assert_int_equal(hint_gain(hint), 40);
    hint_free(hint);

    scene_do(scene, "cast barricade 2 2");
    hint = finished_hint(scene, 1);
    assert_int_equal(hint_walls(hint)->count, 0);
    hint_free(hint);
    session_free(scene);
}

TEST(a_hint_looks_past_a_barricade_that_will_soon_be_gone)
{
    Session *scene = scene_create("[grid]\n_____\n_###_\nS_._B\n", "1,grunt,1,1,0\n");
    scene_do(scene, "cast barricade 1 2");
    Hint *hint = finished_hint(scene, 1);
    assert_int_equal(hint_walls(hint)->count, 1);
    assert_int_equal(hint_gain(hint), 40);
    hint_free(hint);
    session_free(scene);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(finds_what_trying_every_maze_finds),
        cmocka_unit_test(leaves_out_walls_that_add_nothing),
        cmocka_unit_test(a_sketch_agrees_with_dijkstra_as_it_changes),
        cmocka_unit_test(a_hint_adds_to_the_board_and_gains_what_it_says),
        cmocka_unit_test(a_hint_builds_on_cleared_ground_and_not_on_a_barricade),
        cmocka_unit_test(a_hint_looks_past_a_barricade_that_will_soon_be_gone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
