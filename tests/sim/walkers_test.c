// Swimmers, climbers and breakers, held against a plain Dijkstra that knows only the written rules.
#include "support/scene.h"
#include "support/unit.h"

enum {
    WIDTH = 11,
    HEIGHT = 7,
    CELLS = WIDTH * HEIGHT,
    CANNOT = 1 << 20,
};

// Cells are the map's letters, with `w` for a wall and `g` for any other tower.
typedef struct {
    char cells[HEIGHT][WIDTH];
    bool diagonals;
} Plan;

static int32_t or_cannot(int32_t cost)
{
    return cost > 0 ? cost : CANNOT;
}

static int32_t plain_entry(char cell, WalkCosts costs)
{
    switch (cell) {
    case '#':
    case 'T':
        return CANNOT;
    case '~':
        return or_cannot(costs.swim_cost);
    case 'g':
        return or_cannot(costs.climb_cost);
    case 'w':
        return min32(or_cannot(costs.climb_cost), or_cannot(costs.break_cost));
    default:
        return cell == '%' ? 20 : 10;
    }
}

static bool can_brush(char cell, WalkCosts costs)
{
    return cell != 'w' && cell != 'g' && plain_entry(cell, costs) < CANNOT;
}

static int32_t plain_step(const Plan *plan, WalkCosts costs, Cell from, Cell to)
{
    int32_t entry = plain_entry(plan->cells[to.y][to.x], costs);
    int32_t apart = abs(from.x - to.x) + abs(from.y - to.y);
    if (apart != 2 || from.x == to.x || from.y == to.y) {
        return apart == 1 ? entry : CANNOT;
    }
    bool is_clear =
        can_brush(plan->cells[from.y][to.x], costs) && can_brush(plan->cells[to.y][from.x], costs);
    return plan->diagonals && is_clear ? entry * 14 / 10 : CANNOT;
}

// From the top left corner to the bottom right.
static int32_t plain_cost(const Plan *plan, WalkCosts costs)
{
    int32_t best[CELLS];
    bool done[CELLS] = {0};
    for (int32_t i = 0; i < CELLS; i++) {
        best[i] = i == 0 ? 0 : CANNOT;
    }
    for (int32_t round = 0; round < CELLS; round++) {
        int32_t at = -1;
        for (int32_t i = 0; i < CELLS; i++) {
            at = !done[i] && (at < 0 || best[i] < best[at]) ? i : at;
        }
        done[at] = true;
        for (int32_t i = 0; i < CELLS; i++) {
            int32_t step = plain_step(plan, costs, (Cell){at % WIDTH, at / WIDTH},
                                      (Cell){i % WIDTH, i / WIDTH});
            best[i] = min32(best[i], best[at] + step);
        }
    }
    return best[CELLS - 1];
}

static Session *open_plan(Plan *plan, Random *random, const char *enemy)
{
    static const char ground[] = "..........%~~#T";
    do {
        for (int32_t i = 0; i < CELLS; i++) {
            plan->cells[i / WIDTH][i % WIDTH] = ground[random_below(random, sizeof ground - 1)];
        }
        plan->cells[0][0] = 'S';
        plan->cells[HEIGHT - 1][WIDTH - 1] = 'B';
    } while (plain_cost(plan, (WalkCosts){0}) >= CANNOT);
    Text map = {0};
    text_format(&map, "gold = 9999\nmoves = %d\n[grid]\n", plan->diagonals ? 8 : 4);
    for (int32_t y = 0; y < HEIGHT; y++) {
        text_format(&map, "%.*s\n", WIDTH, plan->cells[y]);
    }
    char *waves = text_printf("1,%s,1,1,0", enemy);
    Session *scene = scene_create(text_string(&map), waves);
    free(waves);
    text_free(&map);
    return scene;
}

// Spires stand for towers, since they do not shoot.
static void change_something(Session *scene, Plan *plan, Random *random)
{
    Cell cell = {random_below(random, WIDTH), random_below(random, HEIGHT)};
    char *letter = &plan->cells[cell.y][cell.x];
    bool is_wall = *letter != 'w' && random_chance(random, 65);
    Command command = command_with_tower(*letter == 'w' ? COMMAND_UPGRADE : COMMAND_BUILD, cell,
                                         is_wall ? "wall" : "spire");
    char after = is_wall ? 'w' : 'g';
    if (*letter == 'g' || *letter == 'T') {
        command.type = *letter == 'T' ? COMMAND_CLEAR : COMMAND_SELL;
        after = '.';
    }
    if (session_apply(scene, &command) == REFUSAL_NONE) {
        *letter = after;
    }
}

TEST(each_kind_takes_the_cheapest_route_by_its_own_costs_and_that_long_over_it)
{
    static const char *const kinds[] = {"grunt", "newt", "spider", "sapper", "omni"};
    Random random = {1};
    Route route = {0};
    int32_t short_cuts[COUNT_OF(kinds)] = {0};
    for (int32_t round = 0; round < 150; round++) {
        int32_t which = round % COUNT_OF(kinds);
        Plan plan = {.diagonals = round % 3 == 0};
        Session *scene = open_plan(&plan, &random, kinds[which]);
        int32_t kind = catalog_find_enemy(&scene->level->catalog, kinds[which]);
        for (int32_t change = 1; change <= 140; change++) {
            change_something(scene, &plan, &random);
            query_route_of(scene->game, kind, 0, &route);
            if (change % 20 == 0) {
                assert_int_equal(
                    route.cost, plain_cost(&plan, scene->level->catalog.enemies.items[kind].costs));
            }
        }
        short_cuts[which] += route.cost < query_route_cost(scene->game, 0);
        scene_do(scene, "wave");
        scene_finish(scene);
        // At one cell a second, and a tick to set out. What it breaks may open a diagonal.
        Ticks expected = route.cost * TICKS_PER_SECOND / COST_STEP + 1;
        assert_in_range(scene->game->state.tick, plan.diagonals && which >= 3 ? 0 : expected,
                        expected);
        session_free(scene);
    }
    free(route.cells.items);
    for (int32_t i = 1; i < COUNT_OF(kinds); i++) {
        assert_true(short_cuts[i] > 0);
    }
}

TEST(a_breaker_opens_the_wall_for_all_and_leaves_rubble)
{
    Session *scene = scene_create("S.B\n"
                                  ".#.\n"
                                  ".#.\n"
                                  "...\n",
                                  "1,sapper,1,1,0");
    scene_do(scene, "build wall 1 0");
    scene_do(scene, "wave");
    assert_int_equal(query_route_cost(scene->game, 0), 80);
    scene_run(scene, 100);
    assert_int_equal(scene_try(scene, "upgrade 1 0 gun"), REFUSAL_OCCUPIED);
    assert_int_equal(scene_count(scene, EVENT_WALL_BROKEN, 142), 1);
    assert_null(query_tower(scene->game, (Cell){1, 0}));
    assert_int_equal(query_route_cost(scene->game, 0), 20);
    assert_int_equal(scene_try(scene, "build wall 1 0"), REFUSAL_RUBBLE);
    session_free(scene);
}

TEST(a_climber_leaves_the_tower_standing)
{
    Session *scene = scene_create("S.B\n"
                                  ".#.\n"
                                  ".#.\n"
                                  "...\n",
                                  "1,spider,1,1,0");
    scene_do(scene, "build wall 1 0");
    scene_do(scene, "wave");
    scene_run(scene, 100);
    assert_true(query_is_breaching(scene->game, scene_enemy(scene, 1)));
    scene_do(scene, "upgrade 1 0 spire");
    scene_finish(scene);
    assert_int_equal(scene->game->state.tick, 361);
    assert_non_null(query_tower(scene->game, (Cell){1, 0}));
    session_free(scene);
}

TEST(a_swimmer_cannot_be_walled_into_its_pond)
{
    Session *scene = scene_create("S.~~~.B\n"
                                  "_#####_\n"
                                  "_#####_\n"
                                  "_______\n",
                                  "1,newt,1,1,0");
    scene_do(scene, "wave");
    scene_run(scene, 250);
    scene_do(scene, "build wall 1 0");
    assert_int_equal(scene_try(scene, "build wall 5 0"), REFUSAL_TRAPS);
    scene_finish(scene);
    session_free(scene);
}

TEST(young_that_hatch_where_they_cannot_walk_keep_their_parents_way_until_they_can)
{
    Session *scene = scene_create("S~~~~B\n"
                                  "_...._\n"
                                  "______\n",
                                  "1,nest,1,1,0");
    scene_do(scene, "build headhunter 1 1");
    scene_do(scene, "wave");
    scene_run(scene, 70);
    assert_int_equal(scene->game->state.enemies.count, 2);
    scene_do(scene, "sell 1 1");
    scene_finish(scene);
    assert_int_equal(scene->game->state.lives, 18);
    session_free(scene);
}

TEST(high_ground_lengthens_a_range_and_trees_clear_for_gold)
{
    Session *scene = scene_create("STB\n"
                                  ".+.\n"
                                  "...\n",
                                  "1,grunt,1,1,0");
    assert_int_equal(scene_try(scene, "build gun 1 0"), REFUSAL_TERRAIN);
    assert_int_equal(scene_try(scene, "clear 1 1"), REFUSAL_NO_TREES);
    assert_int_equal(scene_try(scene, "clear 9 9"), REFUSAL_OUTSIDE);
    scene_do(scene, "build gun 1 1");
    assert_int_equal(
        query_firepower(scene->game, &query_tower(scene->game, (Cell){1, 1})->weapon).range, 4200);
    assert_int_equal(query_route_cost(scene->game, 0), 60);
    scene_do(scene, "clear 1 0");
    assert_int_equal(scene->game->state.gold, 80);
    assert_int_equal(query_route_cost(scene->game, 0), 20);
    assert_int_equal(scene_try(scene, "clear 1 0"), REFUSAL_NO_TREES);
    scene_do(scene, "build wall 1 0");
    session_free(scene_through_a_save(scene));
    session_free(scene);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_kind_takes_the_cheapest_route_by_its_own_costs_and_that_long_over_it),
        cmocka_unit_test(a_breaker_opens_the_wall_for_all_and_leaves_rubble),
        cmocka_unit_test(a_climber_leaves_the_tower_standing),
        cmocka_unit_test(a_swimmer_cannot_be_walled_into_its_pond),
        cmocka_unit_test(
            young_that_hatch_where_they_cannot_walk_keep_their_parents_way_until_they_can),
        cmocka_unit_test(high_ground_lengthens_a_range_and_trees_clear_for_gold),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
