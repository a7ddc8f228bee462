// Measures the spawns' routes on a board whose walls keep changing: the planner's inner loop.
//
// It needs costs and no routes, so on the usual kind of map it floods 64 cells at a time with
// shifts and masks, several times as fast as a search. Other maps go to the router.
#pragma once

#include "path/router.h"

typedef struct {
    int64_t cheapest; // COST_NO_ROUTE if any spawn has none
    int64_t mean;
} MazeScore;

typedef struct RouteCost RouteCost;

// A flood takes straight steps in one order of stops, and can hold its front back by one step only.
bool route_cost_can_flood(const Grid *ground, const Course *course);

// It copies the grid. The course must outlive it.
RouteCost *route_cost_create(const Grid *ground, const Course *course);
void route_cost_free(RouteCost *costs);

const Grid *route_cost_grid(const RouteCost *costs);
// The cell is grass.
void route_cost_set_wall(RouteCost *costs, Cell cell, bool wall);
MazeScore route_cost_measure(RouteCost *costs);
// Every cell that the spawns' routes need, those beside a diagonal step included, and some more
// than once. Valid until the next call.
const CellList *route_cost_routes(RouteCost *costs);

// A score as one number. The mean has a part in it so that a wall which holds up only one of
// several spawns is still a step forward.
static inline int64_t maze_score_merit(MazeScore score)
{
    return 3 * score.cheapest + score.mean;
}

static inline void cells_copy(CellList *target, const CellList *source)
{
    target->count = 0;
    for (int32_t i = 0; i < source->count; i++) {
        LIST_PUSH(target, source->items[i]);
    }
}
