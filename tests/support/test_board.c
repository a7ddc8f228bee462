#include "support/test_board.h"

#include <string.h>

#include "support/unit.h"

enum {
    MOST_LANDMARKS = 12
};

Cell test_board_random_cell(Random *random, const Grid *grid)
{
    int32_t x = random_below(random, grid->width);
    return (Cell){x, random_below(random, grid->height)};
}

static bool holds(const CellList *cells, Cell cell)
{
    for (int32_t i = 0; i < cells->count; i++) {
        if (cell_equal(cells->items[i], cell)) {
            return true;
        }
    }
    return false;
}

static Cell place_landmark(Random *random, Grid *grid, CellList *taken)
{
    Cell cell = test_board_random_cell(random, grid);
    while (holds(taken, cell)) {
        cell = test_board_random_cell(random, grid);
    }
    LIST_PUSH(taken, cell);
    grid_set(grid, cell, COST_STEP);
    return cell;
}

static Grid random_grid(Random *random, int32_t side)
{
    int32_t width = random_between(random, 1, side);
    int32_t height = max32(random_between(random, 1, side), MOST_LANDMARKS / width + 1);
    Grid grid = grid_create(width, height, random_chance(random, 50) ? MOVES_4 : MOVES_8);
    int32_t walls = random_below(random, 36);
    int32_t mud = random_below(random, 3) * 20;
    // Some boards have steps too dear for the ring of a queue, or for a flood of bits.
    int32_t dearest = random_chance(random, 30) ? COST_DEAREST / COST_STEP : 2;
    for (int32_t i = 0; i < width * height; i++) {
        int32_t cost =
            random_chance(random, mud) ? COST_STEP * random_between(random, 2, dearest) : COST_STEP;
        grid_set(&grid, (Cell){i % width, i / width}, random_chance(random, walls) ? 0 : cost);
    }
    return grid;
}

TestBoard test_board_random(Random *random, int32_t side, int32_t checkpoints)
{
    TestBoard board = {.grid = random_grid(random, side)};
    Course *course = &board.course;
    CellList taken = {0};
    for (int32_t i = random_between(random, 1, 3); i > 0; i--) {
        LIST_PUSH(&course->spawns, place_landmark(random, &board.grid, &taken));
    }
    for (int32_t i = random_between(random, 1, 3); i > 0; i--) {
        LIST_PUSH(&course->bases, place_landmark(random, &board.grid, &taken));
    }
    for (int32_t i = 0; i < checkpoints; i++) {
        course->checkpoints[i] = place_landmark(random, &board.grid, &taken);
    }
    course->checkpoint_count = checkpoints;
    course->visit = random_chance(random, 50) ? VISIT_ANY : VISIT_ORDERED;
    free(taken.items);
    return board;
}

TestBoard test_board_from_text(const char *rows, Moves moves)
{
    int32_t width = (int32_t)strcspn(rows, "\n");
    int32_t height = (int32_t)strlen(rows) / (width + 1);
    TestBoard board = {.grid = grid_create(width, height, moves)};
    for (int32_t i = 0; i < width * height; i++) {
        Cell cell = {i % width, i / width};
        char letter = rows[i + cell.y];
        if (letter != '#') {
            grid_set(&board.grid, cell, letter == '%' ? 2 * COST_STEP : COST_STEP);
        }
        if (letter == 'S') {
            LIST_PUSH(&board.course.spawns, cell);
        } else if (letter == 'B') {
            LIST_PUSH(&board.course.bases, cell);
        } else if (letter >= '1' && letter <= '6') {
            board.course.checkpoints[letter - '1'] = cell;
            board.course.checkpoint_count++;
        }
    }
    return board;
}

void test_board_release(TestBoard *board)
{
    grid_free(&board->grid);
    free(board->course.spawns.items);
    free(board->course.bases.items);
}

int32_t test_board_step_cost(const Grid *grid, Cell from, Cell to)
{
    int32_t across = abs(to.x - from.x);
    int32_t down = abs(to.y - from.y);
    if (max32(across, down) != 1 || !grid_cost(grid, to)) {
        return COST_NO_ROUTE;
    }
    if (across + down == 1) {
        return grid_cost(grid, to);
    }
    bool is_legal = grid->moves == MOVES_8 && grid_cost(grid, (Cell){from.x, to.y}) &&
                    grid_cost(grid, (Cell){to.x, from.y});
    return is_legal ? grid_cost(grid, to) * 14 / 10 : COST_NO_ROUTE;
}

static Cell take_cheapest(const Grid *grid, CellList *open, const int32_t *costs)
{
    Cell *best = &open->items[0];
    for (int32_t i = 1; i < open->count; i++) {
        if (costs[grid_index(grid, open->items[i])] < costs[grid_index(grid, *best)]) {
            best = &open->items[i];
        }
    }
    Cell cell = *best;
    *best = open->items[--open->count];
    return cell;
}

int32_t *test_board_dijkstra(const Grid *grid, Cell from)
{
    int32_t *costs = mem_alloc(grid_size(grid), sizeof *costs);
    for (size_t i = 0; i < grid_size(grid); i++) {
        costs[i] = COST_NO_ROUTE;
    }
    CellList open = {0};
    if (grid_cost(grid, from)) {
        costs[grid_index(grid, from)] = 0;
        LIST_PUSH(&open, from);
    }
    while (open.count > 0) {
        Cell cell = take_cheapest(grid, &open, costs);
        for (int32_t i = 0; i < 9; i++) {
            Cell next = {cell.x + i % 3 - 1, cell.y + i / 3 - 1};
            int64_t step = test_board_step_cost(grid, cell, next);
            int32_t *known = &costs[grid_index(grid, next)];
            if (step != COST_NO_ROUTE && *known == COST_NO_ROUTE) {
                LIST_PUSH(&open, next);
            }
            *known = (int32_t)min64(*known, costs[grid_index(grid, cell)] + step);
        }
    }
    free(open.items);
    return costs;
}

static int64_t best_order(const TestBoard *board, int32_t *const *from_checkpoints,
                          const int32_t *from_here, uint32_t visited)
{
    const Course *course = &board->course;
    int64_t best = COST_NO_ROUTE;
    bool any_left = false;
    for (int32_t i = 0; i < course->checkpoint_count; i++) {
        if (!(visited >> i & 1) && (!any_left || course->visit == VISIT_ANY)) {
            any_left = true;
            int64_t rest =
                best_order(board, from_checkpoints, from_checkpoints[i], visited | 1U << i);
            best = min64(best, from_here[grid_index(&board->grid, course->checkpoints[i])] + rest);
        }
    }
    for (int32_t i = 0; !any_left && i < course->bases.count; i++) {
        best = min64(best, from_here[grid_index(&board->grid, course->bases.items[i])]);
    }
    return best;
}

int32_t test_board_course_cost(const TestBoard *board, Cell from, Visited visited)
{
    int32_t *from_checkpoints[MAX_CHECKPOINTS] = {0};
    for (int32_t i = 0; i < board->course.checkpoint_count; i++) {
        from_checkpoints[i] = test_board_dijkstra(&board->grid, board->course.checkpoints[i]);
    }
    int32_t *from_here = test_board_dijkstra(&board->grid, from);
    int32_t cost = (int32_t)best_order(board, from_checkpoints, from_here, visited);
    free(from_here);
    for (int32_t i = 0; i < MAX_CHECKPOINTS; i++) {
        free(from_checkpoints[i]);
    }
    return cost;
}

void test_board_assert_route(const TestBoard *board, Cell from, const Route *route)
{
    if (route->cost == COST_NO_ROUTE) {
        assert_int_equal(route->cells.count, 0);
        return;
    }
    const Course *course = &board->course;
    const Cell *cells = route->cells.items;
    assert_true(route->cells.count > 0 && cell_equal(cells[0], from));
    assert_true(holds(&course->bases, cells[route->cells.count - 1]));
    int64_t cost = 0;
    int32_t visited = 0;
    for (int32_t i = 0; i < route->cells.count; i++) {
        cost += i > 0 ? test_board_step_cost(&board->grid, cells[i - 1], cells[i]) : 0;
        for (int32_t k = 0; k < course->checkpoint_count; k++) {
            bool is_due = course->visit == VISIT_ANY || visited == (1 << k) - 1;
            visited |= (is_due && cell_equal(cells[i], course->checkpoints[k])) << k;
        }
    }
    assert_int_equal(cost, route->cost);
    assert_int_equal(visited, (1 << course->checkpoint_count) - 1);
}
