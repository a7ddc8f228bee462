#include "bot/maze/route_cost.h"

#include "support/test_board.h"
#include "support/unit.h"

static MazeScore plain_score(const TestBoard *board)
{
    const CellList *spawns = &board->course.spawns;
    MazeScore score = {.cheapest = COST_NO_ROUTE};
    for (int32_t i = 0; i < spawns->count; i++) {
        int32_t cost = test_board_course_cost(board, spawns->items[i], 0);
        if (cost == COST_NO_ROUTE) {
            return (MazeScore){COST_NO_ROUTE, COST_NO_ROUTE};
        }
        score.cheapest = min64(score.cheapest, cost);
        score.mean += cost;
    }
    score.mean /= spawns->count;
    return score;
}

static bool is_on_course(const Course *course, Cell cell)
{
    bool found = false;
    for (int32_t i = 0; i < course->spawns.count; i++) {
        found = found || cell_equal(course->spawns.items[i], cell);
    }
    for (int32_t i = 0; i < course->bases.count; i++) {
        found = found || cell_equal(course->bases.items[i], cell);
    }
    for (int32_t i = 0; i < course->checkpoint_count; i++) {
        found = found || cell_equal(course->checkpoints[i], cell);
    }
    return found;
}

// Sides of up to 70 take in both the boards that are flooded and those that are searched.
TEST(agrees_with_dijkstra_as_walls_come_and_go)
{
    Random random = {1};
    int32_t routed = 0;
    for (int32_t round = 0; round < 400; round++) {
        TestBoard board = test_board_random(&random, round % 20 == 0 ? 70 : 14, round % 3);
        RouteCost *costs = route_cost_create(&board.grid, &board.course);
        for (int32_t change = 0; change < 4; change++) {
            MazeScore expected = plain_score(&board);
            MazeScore score = route_cost_measure(costs);
            assert_int_equal(score.cheapest, expected.cheapest);
            assert_int_equal(score.mean, expected.mean);
            routed += score.cheapest != COST_NO_ROUTE;

            Cell cell = test_board_random_cell(&random, &board.grid);
            int32_t cost = grid_cost(&board.grid, cell);
            if (cost <= COST_STEP && !is_on_course(&board.course, cell)) {
                grid_set(&board.grid, cell, cost == COST_STEP ? COST_BLOCKED : COST_STEP);
                route_cost_set_wall(costs, cell, cost == COST_STEP);
            }
        }
        route_cost_free(costs);
        test_board_release(&board);
    }
    assert_in_range(routed, 400, 1599);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(agrees_with_dijkstra_as_walls_come_and_go),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
