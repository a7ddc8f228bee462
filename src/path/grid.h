// What it costs to enter each cell, in a flat array with a blocked border so that searches need
// no bounds checks.
#pragma once

#include "path/geometry.h"

enum {
    COST_BLOCKED = 0,
    COST_STEP = 10, // the cheapest cell; every cost is a multiple of it
    COST_DEAREST = 250,
    COST_DIAGONAL = 14,
    COST_LONGEST_ROUTE = (1 << 25) - 1, // between two stops; a search cannot hold more
    COST_NO_ROUTE = INT32_MAX,
};

typedef enum {
    MOVES_4 = 4,
    MOVES_8 = 8, // a diagonal step costs 1.4 times as much and needs both cells beside it open
} Moves;

typedef struct {
    int32_t width;
    int32_t height;
    int32_t stride; // width + 2
    Moves moves;
    uint8_t *costs;
    // For a walker that can enter what it cannot brush past: the cells that a diagonal step needs
    // open beside it are looked up here. NULL for `costs` itself. The grid does not own it.
    const uint8_t *corners;
} Grid;

// The four straight ones come first. Walkers break ties in this order.
static const Cell grid_directions[MOVES_8] = {
    {1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1},
};

// Every cell starts blocked.
Grid grid_create(int32_t width, int32_t height, Moves moves);
Grid grid_copy(const Grid *grid);
void grid_free(Grid *grid);

// Whether no route on it can pass COST_LONGEST_ROUTE, whatever is blocked later.
bool grid_is_searchable(const Grid *grid);

// The least box round some cells; the whole grid if there are none.
Box grid_box_round(const Grid *grid, const CellList *cells);

static inline bool grid_contains(const Grid *grid, Cell cell)
{
    return cell.x >= 0 && cell.y >= 0 && cell.x < grid->width && cell.y < grid->height;
}

// The length of an array that grid_index can index.
static inline size_t grid_size(const Grid *grid)
{
    return (size_t)grid->stride * (size_t)(grid->height + 2);
}

static inline int32_t grid_index(const Grid *grid, Cell cell)
{
    return (cell.y + 1) * grid->stride + cell.x + 1;
}

static inline Cell grid_cell(const Grid *grid, int32_t index)
{
    return (Cell){index % grid->stride - 1, index / grid->stride - 1};
}

static inline int32_t grid_cost(const Grid *grid, Cell cell)
{
    return grid->costs[grid_index(grid, cell)];
}

static inline void grid_set(Grid *grid, Cell cell, int32_t cost)
{
    grid->costs[grid_index(grid, cell)] = (uint8_t)cost;
}

static inline const uint8_t *grid_corners(const Grid *grid)
{
    return grid->corners ? grid->corners : grid->costs;
}

static inline int32_t grid_diagonal_cost(int32_t straight)
{
    return straight / COST_STEP * COST_DIAGONAL;
}

// Every route's cost, and every estimate, is a multiple of this.
static inline int32_t grid_cost_grain(const Grid *grid)
{
    return grid->moves == MOVES_4 ? COST_STEP : 2;
}

// The cost of a step between neighbours; 0 from a cell to itself.
int32_t grid_step_cost(const Grid *grid, Cell from, Cell to);

// The cost of a step from a cell of the map in one of the grid's directions, or COST_BLOCKED.
static inline int32_t grid_move_cost(const Grid *grid, Cell from, Cell direction)
{
    const uint8_t *here = grid->costs + grid_index(grid, from);
    int32_t cost = here[direction.y * grid->stride + direction.x];
    if (direction.x == 0 || direction.y == 0) {
        return cost;
    }
    const uint8_t *corner = grid_corners(grid) + grid_index(grid, from);
    bool is_clear = corner[direction.x] && corner[direction.y * grid->stride];
    return is_clear ? grid_diagonal_cost(cost) : COST_BLOCKED;
}

// What it would cost to reach a box if every cell were open and cheap: the Manhattan distance with
// four moves, and the octile distance with eight.
static inline int32_t grid_estimate(Moves moves, Cell from, Box to)
{
    int32_t across = max32(0, max32(to.low.x - from.x, from.x - to.high.x));
    int32_t down = max32(0, max32(to.low.y - from.y, from.y - to.high.y));
    int32_t saved = moves == MOVES_8 ? 2 * COST_STEP - COST_DIAGONAL : 0;
    return COST_STEP * (across + down) - saved * min32(across, down);
}
