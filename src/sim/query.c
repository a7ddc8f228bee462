#include "sim/query.h"

#include "sim/fight/boosts.h"
#include "sim/move/board.h"
#include "sim/move/motion.h"
#include "sim/move/travel.h"
#include "sim/move/warden.h"
#include "sim/state/game_access.h"
#include "sim/towers.h"
#include "sim/waves.h"

const Tower *query_tower(const Game *game, Cell cell)
{
    return board_tower(game, cell);
}

bool query_rubble(const Game *game, Cell cell)
{
    for (int32_t i = 0; i < game->state.rubble.count; i++) {
        if (cell_equal(game->state.rubble.items[i].cell, cell)) {
            return true;
        }
    }
    return false;
}

int32_t query_refund(const Game *game, const Tower *tower)
{
    return towers_refund(game, tower);
}

Firepower query_firepower(const Game *game, const Weapon *weapon)
{
    return boosts_firepower(game, weapon);
}

Weapon query_weapon_at(const Game *game, int32_t kind, Cell cell)
{
    Weapon weapon = {.kind = kind};
    boosts_apply(game, &weapon, cell);
    return weapon;
}

Ticks query_countdown(const Game *game)
{
    return waves_countdown(game);
}

int32_t query_wave_bonus(const Game *game)
{
    return waves_bonus(game);
}

const Grid *query_ground(const Game *game)
{
    return &game->board->ground;
}

const Grid *query_air(const Game *game)
{
    return &game->board->air;
}

uint32_t query_board_version(const Game *game)
{
    return game->board->version;
}

static Cell spawn_cell(const Game *game, int32_t spawn)
{
    return game->level->map.course.spawns.items[spawn];
}

int32_t query_route_cost(Game *game, int32_t spawn)
{
    return router_cost(game->board->router, spawn_cell(game, spawn), 0);
}

void query_route(Game *game, int32_t spawn, Route *route)
{
    Cell start = spawn_cell(game, spawn);
    router_walk(game->board->router, (Walker){.from = start, .at = start}, route);
}

Milli query_flight(Game *game, int32_t spawn, PointList *corners)
{
    return sky_route(game->board->sky, cell_centre(spawn_cell(game, spawn)), corners);
}

static bool can_toggle(const Game *game, Cell cell)
{
    const Map *map = &game->level->map;
    return map_contains(map, cell) && map_can_build(map, cell);
}

void query_route_if_toggled(Game *game, Cell cell, int32_t spawn, Route *route)
{
    if (!can_toggle(game, cell)) {
        query_route(game, spawn, route);
        return;
    }
    BoardChange change =
        board_try(game->board, cell, board_tower(game, cell) ? FILL_NOTHING : FILL_LOW);
    query_route(game, spawn, route);
    board_undo(game->board, change);
}

Milli query_flight_if_toggled(Game *game, Cell cell, int32_t spawn, PointList *corners)
{
    if (!can_toggle(game, cell)) {
        return query_flight(game, spawn, corners);
    }
    bool is_tall = grid_cost(&game->board->air, cell) == COST_BLOCKED;
    BoardChange change = board_try(game->board, cell, is_tall ? FILL_NOTHING : FILL_TALL);
    Milli length = query_flight(game, spawn, corners);
    board_undo(game->board, change);
    return length;
}

void query_warden_route(Game *game, Cell goal, Route *route)
{
    Router *errand = warden_find_way(game, goal);
    if (errand) {
        router_walk(errand, motion_walker(&game->state.warden.motion, VISITED_ALL), route);
    } else {
        route->cells.count = 0;
        route->cost = COST_NO_ROUTE;
    }
}

int64_t query_way_left(Game *game, const Enemy *enemy)
{
    return travel_way_left(game, enemy);
}
