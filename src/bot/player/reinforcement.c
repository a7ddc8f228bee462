#include "bot/player/reinforcement.h"

#include "sim/query.h"

enum {
    CLEAR_GAIN = 3 * COST_STEP
};

static void suppose_step(Game *game, const ReinforcementStep *step)
{
    const char *id = game->level->catalog.towers.items[step->kind].id;
    Command build = command_with_tower(COMMAND_BUILD, step->cell, id);
    query_suppose(game, &build);
}

static bool is_built_on(const Game *game, Cell cell)
{
    return map_can_build(query_map(game), cell) &&
           grid_cost(query_ground(game), cell) == COST_BLOCKED;
}

// False if nothing can be done about any breach on the route.
static bool find_step(Game *game, const Blueprint *blueprint, const CellList *route, int32_t enemy,
                      int32_t tower, ReinforcementStep *step)
{
    for (int32_t i = 1; i + 1 < route->count; i++) {
        Cell cell = route->items[i];
        if (!is_built_on(game, cell)) {
            continue;
        }
        for (int32_t side = -1; side <= 1; side += 2) {
            Cell beside = route->items[i + side];
            if (query_is_free(game, beside) && !blueprint_is_path(blueprint, beside)) {
                *step = (ReinforcementStep){.kind = game->level->catalog.wall, .cell = beside};
                return true;
            }
        }
        if (tower != NO_KIND && query_breaks(game, enemy, cell)) {
            *step = (ReinforcementStep){.kind = tower, .cell = cell};
            return true;
        }
    }
    return false;
}

void reinforcement_plan(Reinforcement *plan, Game *game, const Blueprint *blueprint, int32_t enemy,
                        int32_t spawn, int32_t tower)
{
    Route route = {0};
    query_route_of(game, enemy, spawn, &route);
    int32_t cost = route.cost;
    for (plan->count = 0; plan->count < MAX_REINFORCEMENT_STEPS; plan->count++) {
        ReinforcementStep *step = &plan->steps[plan->count];
        if (!find_step(game, blueprint, &route.cells, enemy, tower, step)) {
            break;
        }
        suppose_step(game, step);
        if (query_route_cost(game, spawn) == COST_NO_ROUTE) {
            break;
        }
        query_route_of(game, enemy, spawn, &route);
        step->lengthens = route.cost - cost >= CLEAR_GAIN;
        cost = step->lengthens ? route.cost : cost;
    }
    query_stop_supposing(game);
    free(route.cells.items);
}

void reinforcement_suppose(const Reinforcement *plan, Game *game, int32_t steps)
{
    for (int32_t i = 0; i < steps; i++) {
        suppose_step(game, &plan->steps[i]);
    }
}
