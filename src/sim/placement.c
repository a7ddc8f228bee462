#include "sim/placement.h"

#include "sim/move/motion.h"
#include "sim/move/travel.h"
#include "sim/query.h"
#include "sim/state/game_access.h"

enum {
    // A flyer's place is rounded, so one that only touches the cell counts as over it.
    OVER_CELL = MILLI / 2 + 2
};

Refusal placement_check_ground(const Game *game, Cell cell)
{
    const Map *map = &game->level->map;
    if (!map_contains(map, cell)) {
        return REFUSAL_OUTSIDE;
    }
    if (!map_can_build(map, cell)) {
        return REFUSAL_TERRAIN;
    }
    if (board_tower(game, cell)) {
        return REFUSAL_TAKEN;
    }
    return query_rubble(game, cell) ? REFUSAL_RUBBLE : REFUSAL_NONE;
}

static bool is_affected(const Game *game, const Enemy *enemy, BoardChange change)
{
    return game_enemy_kind(game, enemy->kind)->flies ? change.alters_sky : change.alters_ground;
}

static bool holds(const Game *game, const Enemy *enemy, Cell cell)
{
    if (!game_enemy_kind(game, enemy->kind)->flies) {
        return motion_holds(&enemy->motion, cell);
    }
    Point at = enemy->motion.at;
    Point centre = cell_centre(cell);
    return abs(at.x - centre.x) <= OVER_CELL && abs(at.y - centre.y) <= OVER_CELL;
}

static bool cuts_off_a_spawn(Game *game)
{
    bool cut_off = false;
    for (int32_t i = 0; i < game->level->map.course.spawns.count && !cut_off; i++) {
        cut_off = query_route_cost(game, i) == COST_NO_ROUTE;
    }
    return cut_off;
}

Refusal placement_check_change(Game *game, BoardChange change)
{
    const State *state = &game->state;
    if (state->warden.health > 0 && motion_holds(&state->warden.motion, change.cell)) {
        return REFUSAL_OCCUPIED;
    }
    Refusal refusal = cuts_off_a_spawn(game) ? REFUSAL_BLOCKS : REFUSAL_NONE;
    for (int32_t i = 0; i < state->enemies.count; i++) {
        const Enemy *enemy = &state->enemies.items[i];
        if (!is_affected(game, enemy, change)) {
            continue;
        }
        if (holds(game, enemy, change.cell)) {
            return REFUSAL_OCCUPIED;
        }
        if (!refusal && !travel_can_finish(game, enemy)) {
            refusal = REFUSAL_TRAPS;
        }
    }
    return refusal;
}
