#include "sim/query.h"

#include "sim/boons.h"
#include "sim/clearing.h"
#include "sim/fight/boosts.h"
#include "sim/move/board.h"
#include "sim/move/detour.h"
#include "sim/move/footing.h"
#include "sim/move/motion.h"
#include "sim/move/travel.h"
#include "sim/move/warden.h"
#include "sim/placement.h"
#include "sim/powers.h"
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

const Map *query_map(const Game *game)
{
    return &game->board->map;
}

bool query_is_free(const Game *game, Cell cell)
{
    return placement_check_ground(game, cell, false) == REFUSAL_NONE;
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

int32_t query_waves_cleared(const Game *game)
{
    return game->waves_cleared;
}

WardenLevel query_warden_level(const Game *game)
{
    return warden_level(game);
}

BoonOffer query_boon_offer(const Game *game)
{
    return boons_offer(game);
}

int32_t query_boons_taken(const Game *game, int32_t modifier)
{
    return boons_taken(game, modifier);
}

int32_t query_boon_price(const Game *game, int32_t modifier)
{
    return boons_price(game, modifier);
}

const Cast *query_cast(const Game *game, int32_t power)
{
    return powers_find_cast(game, power);
}

bool query_power_covers(const PowerKind *kind, Cell centre, Cell cell)
{
    return powers_reach(kind, centre, cell_centre(cell));
}

PowerOutcome query_power_outcome(const Game *game, int32_t power, Cell cell, const Enemy *enemy)
{
    if (!powers_strikes(game, power, cell, enemy)) {
        return (PowerOutcome){0};
    }
    BigMilli harm = strike_harm(game, powers_hit(game, power), enemy);
    return (PowerOutcome){true, harm, harm >= enemy->health + enemy->shield};
}

static void walk_or_none(Router *router, Walker walker, Route *route)
{
    if (router) {
        router_walk(router, walker, route);
    } else {
        route->cells.count = 0;
        route->cost = COST_NO_ROUTE;
    }
}

void query_lure_route(Game *game, int32_t power, Cell cell, const Enemy *enemy, Route *route)
{
    const PowerKind *kind = game_power_kind(game, power);
    Router *router = kind->lure ? detour_to_lure(game, enemy, cell, kind->radius) : NULL;
    walk_or_none(router, motion_walker(&enemy->motion, VISITED_ALL), route);
}

bool query_is_breaching(const Game *game, const Enemy *enemy)
{
    return footing_is_breaching(game, enemy);
}

static Gait *gait_of(Game *game, int32_t kind, bool returns)
{
    GaitRules rules = {game_enemy_kind(game, kind)->costs, .returns = returns};
    int32_t index = board_find_gait(game->board, rules);
    return game->board->gaits.items[index];
}

bool query_breaks(Game *game, int32_t kind, Cell cell)
{
    return board_square(game->board, cell).fill == FILL_WALL &&
           gait_breaks_walls(gait_of(game, kind, false));
}

const Grid *query_ground(const Game *game)
{
    return &board_ordinary(game->board)->grid;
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
    return router_cost(board_ordinary(game->board)->router, spawn_cell(game, spawn), 0);
}

void query_route(Game *game, int32_t spawn, Route *route)
{
    Cell start = spawn_cell(game, spawn);
    router_walk(board_ordinary(game->board)->router, (Walker){.from = start, .at = start}, route);
}

void query_route_back(Game *game, Cell base, Route *route)
{
    GaitRules rules = board_ordinary(game->board)->rules;
    rules.returns = true;
    int32_t gait = board_find_gait(game->board, rules);
    router_walk(game->board->gaits.items[gait]->router, (Walker){.from = base, .at = base}, route);
}

void query_route_of(Game *game, int32_t kind, int32_t spawn, Route *route)
{
    Cell start = spawn_cell(game, spawn);
    router_walk(gait_of(game, kind, false)->router, (Walker){.from = start, .at = start}, route);
}

void query_route_ahead(Game *game, const Enemy *enemy, int32_t kind, Route *route)
{
    const Gait *gait =
        kind == NO_KIND ? footing_gait(game, enemy) : gait_of(game, kind, enemy->returning);
    walk_or_none(enemy->flies ? NULL : gait->router, motion_walker(&enemy->motion, enemy->visited),
                 route);
}

Milli query_flight(Game *game, int32_t spawn, PointList *corners)
{
    return sky_route(game->board->sky, cell_centre(spawn_cell(game, spawn)), corners);
}

void query_suppose(Game *game, const Command *command)
{
    const Catalog *catalog = &game->level->catalog;
    Cell cell = command->cell;
    if (!map_contains(query_map(game), cell)) {
        return;
    }
    bool is_purchase = command->type == COMMAND_BUILD || command->type == COMMAND_UPGRADE;
    int32_t tower = is_purchase ? catalog_find_tower(catalog, command->tower) : NO_KIND;
    int32_t power =
        command->type == COMMAND_CAST ? catalog_find_power(catalog, command->power) : NO_KIND;
    if (tower != NO_KIND && map_can_build(query_map(game), cell)) {
        board_try_fill(game->board, cell, board_fill_of(catalog, tower));
    } else if (power != NO_KIND) {
        powers_try(game, power, cell);
    } else if (command->type == COMMAND_SELL && board_tower(game, cell)) {
        board_try_fill(game->board, cell, FILL_NOTHING);
    } else if (command->type == COMMAND_CLEAR) {
        clearing_try(game, cell);
    }
}

void query_stop_supposing(Game *game)
{
    board_undo(game->board);
}

int32_t query_enraged_by(Game *game, const Command *command)
{
    bool opens = command->type != COMMAND_BUILD && command->type != COMMAND_UPGRADE;
    bool is_supposing = false;
    int32_t count = 0;
    for (int32_t i = 0; i < game->state.enemies.count; i++) {
        const Enemy *enemy = &game->state.enemies.items[i];
        if (enemy->turns != TURNS_TO_RAGE - 1 ||
            (!opens && enemy->openings_seen == game->state.openings)) {
            continue;
        }
        if (!is_supposing) {
            query_suppose(game, command);
            is_supposing = true;
        }
        count += travel_would_rage(game, enemy);
    }
    if (is_supposing) {
        query_stop_supposing(game);
    }
    return count;
}

void query_warden_route(Game *game, Cell goal, Route *route)
{
    walk_or_none(warden_find_way(game, goal),
                 motion_walker(&game->state.warden.motion, VISITED_ALL), route);
}

int64_t query_way_left(Game *game, const Enemy *enemy)
{
    return travel_way_left(game, enemy);
}
