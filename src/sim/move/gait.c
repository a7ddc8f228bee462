#include "sim/move/gait.h"

bool gait_rules_equal(GaitRules a, GaitRules b)
{
    return walk_costs_equal(a.costs, b.costs) && a.ignores_mud == b.ignores_mud &&
           a.returns == b.returns;
}

bool gait_breaks_walls(const Gait *gait)
{
    WalkCosts costs = gait->rules.costs;
    return costs.break_cost != COST_BLOCKED &&
           (costs.climb_cost == COST_BLOCKED || costs.break_cost <= costs.climb_cost);
}

static int32_t cost_of(const Gait *gait, const TerrainKind *terrain, Square square)
{
    WalkCosts costs = gait->rules.costs;
    if (square.fill != FILL_NOTHING) {
        return square.fill == FILL_WALL && gait_breaks_walls(gait) ? costs.break_cost
                                                                   : costs.climb_cost;
    }
    if (terrain->cost == COST_BLOCKED) {
        return terrain->swimmable ? costs.swim_cost : COST_BLOCKED;
    }
    return gait->rules.ignores_mud ? terrain->cost : max32(terrain->cost, square.mud);
}

static bool change_cost(Grid *grid, Cell cell, int32_t cost)
{
    bool differs = grid_cost(grid, cell) != cost;
    grid_set(grid, cell, cost);
    return differs;
}

bool gait_set_square(Gait *gait, const Map *map, Cell cell, Square square)
{
    int32_t cost = cost_of(gait, &map->terrains.items[square.terrain], square);
    bool differs = change_cost(&gait->grid, cell, cost);
    if (gait->corners.costs) {
        // Or it would slip for nothing between two towers that touch at a corner.
        differs |=
            change_cost(&gait->corners, cell, square.fill == FILL_NOTHING ? cost : COST_BLOCKED);
    }
    return differs;
}

Gait *gait_create(GaitRules rules, const Map *map, const Square *squares)
{
    Gait *gait = mem_alloc(1, sizeof *gait);
    gait->rules = rules;
    gait->course = map->course;
    if (rules.returns) {
        gait->course = (Course){.spawns = map->course.bases, .bases = map->course.spawns};
    }
    gait->grid = grid_create(map->width, map->height, map->moves);
    if (map->moves == MOVES_8 && (rules.costs.climb_cost || rules.costs.break_cost)) {
        gait->corners = grid_create(map->width, map->height, map->moves);
        gait->grid.corners = gait->corners.costs;
    }
    for (Cell cell = {0}; cell.y < map->height; cell.y++) {
        for (cell.x = 0; cell.x < map->width; cell.x++) {
            gait_set_square(gait, map, cell, *squares++);
        }
    }
    gait->router = router_create(&gait->grid, &gait->course);
    gait->spare_router = router_create(&gait->grid, &gait->course);
    return gait;
}

void gait_free(Gait *gait)
{
    beeline_free(&gait->to_lure);
    router_free(gait->spare_router);
    router_free(gait->router);
    grid_free(&gait->corners);
    grid_free(&gait->grid);
    free(gait);
}

Router *beeline_aim(Beeline *beeline, const Grid *grid, Cell start, Cell goal)
{
    if (!beeline->router) {
        beeline->course = (Course){.spawns = {.items = &beeline->start, .count = 1},
                                   .bases = {.items = &beeline->goal, .count = 1}};
        beeline->router = router_create(grid, &beeline->course);
    } else if (cell_equal(beeline->goal, goal)) {
        return beeline->router;
    }
    beeline->start = start;
    beeline->goal = goal;
    router_reset(beeline->router);
    return beeline->router;
}

void beeline_reset(Beeline *beeline)
{
    if (beeline->router) {
        router_reset(beeline->router);
    }
}

void beeline_free(Beeline *beeline)
{
    router_free(beeline->router);
}
