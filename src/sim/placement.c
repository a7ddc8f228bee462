#include "sim/placement.h"

#include "sim/move/footing.h"
#include "sim/move/motion.h"
#include "sim/move/travel.h"
#include "sim/query.h"
#include "sim/state/game_access.h"

enum {
    // A flyer's place is rounded, so one that only touches the cell counts as over it.
    OVER_CELL = MILLI / 2 + 2
};

Refusal placement_check_ground(const Game *game, Cell cell, bool is_barricade)
{
    const Map *map = &game->board->map;
    if (!map_contains(map, cell)) {
        return REFUSAL_OUTSIDE;
    }
    const TerrainKind *terrain = map_terrain(map, cell);
    bool is_walked = terrain->cost != COST_BLOCKED && !terrain_is_landmark(terrain);
    if (!(is_barricade ? is_walked : terrain->buildable)) {
        return REFUSAL_TERRAIN;
    }
    if (board_square(game->board, cell).fill != FILL_NOTHING) {
        return REFUSAL_TAKEN;
    }
    return query_rubble(game, cell) ? REFUSAL_RUBBLE : REFUSAL_NONE;
}

static bool is_affected(const Game *game, const Enemy *enemy)
{
    if (enemy->flies) {
        return game->board->sky_is_changed && !enemy_is_raging(enemy);
    }
    return board_ordinary(game->board)->is_changed || footing_gait(game, enemy)->is_changed;
}

static bool holds(const Enemy *enemy, Cell cell)
{
    if (!enemy->flies) {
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

Refusal placement_check_change(Game *game, Cell cell)
{
    const State *state = &game->state;
    if (state->warden.health > 0 && motion_holds(&state->warden.motion, cell)) {
        return REFUSAL_OCCUPIED;
    }
    Refusal refusal = cuts_off_a_spawn(game) ? REFUSAL_BLOCKS : REFUSAL_NONE;
    for (int32_t i = 0; i < state->enemies.count; i++) {
        const Enemy *enemy = &state->enemies.items[i];
        if (!is_affected(game, enemy)) {
            continue;
        }
        if (holds(enemy, cell)) {
            return REFUSAL_OCCUPIED;
        }
        if (!refusal && !travel_can_finish(game, enemy)) {
            refusal = REFUSAL_TRAPS;
        }
    }
    return refusal;
}
