#include "path/grid.h"

Grid grid_create(int32_t width, int32_t height, Moves moves)
{
    Grid grid = {.width = width, .height = height, .stride = width + 2, .moves = moves};
    grid.costs = mem_alloc(grid_size(&grid), sizeof *grid.costs);
    return grid;
}

Grid grid_copy(const Grid *grid)
{
    Grid copy = *grid;
    copy.costs = mem_copy(grid->costs, grid_size(grid), sizeof *grid->costs);
    return copy;
}

void grid_free(Grid *grid)
{
    free(grid->costs);
    *grid = (Grid){0};
}

Box grid_box_round(const Grid *grid, const CellList *cells)
{
    if (cells->count == 0) {
        return (Box){{0, 0}, {grid->width - 1, grid->height - 1}};
    }
    Box box = cell_box(cells->items[0]);
    for (int32_t i = 1; i < cells->count; i++) {
        box = box_including(box, cells->items[i]);
    }
    return box;
}

int32_t grid_step_cost(const Grid *grid, Cell from, Cell to)
{
    if (cell_equal(from, to)) {
        return 0;
    }
    int32_t cost = grid_cost(grid, to);
    return from.x != to.x && from.y != to.y ? grid_diagonal_cost(cost) : cost;
}

bool grid_is_searchable(const Grid *grid)
{
    int64_t total = 0;
    for (size_t i = 0; i < grid_size(grid); i++) {
        total += grid->moves == MOVES_8 ? grid_diagonal_cost(grid->costs[i]) : grid->costs[i];
    }
    return total <= COST_LONGEST_ROUTE;
}
