#include "sim/move/warden.h"

#include "sim/move/board.h"
#include "sim/move/motion.h"
#include "sim/state/game_access.h"

enum {
    // Reaches the next cell, but not the one across a corner.
    BITE_REACH = MILLI + MILLI / 5
};

void warden_arrive(Game *game)
{
    const Level *level = game->level;
    game->state.warden = (Warden){
        .motion = motion_standing(cell_centre(level->map.home)),
        .goal = level->map.home,
        .weapon = {.kind = level->catalog.warden},
        .health = game_tower_kind(game, level->catalog.warden)->health,
    };
}

Router *warden_find_way(Game *game, Cell goal)
{
    Board *board = game->board;
    const Warden *warden = &game->state.warden;
    if (warden->health == 0 || !grid_contains(&board->ground, goal) ||
        grid_cost(&board->ground, goal) == COST_BLOCKED) {
        return NULL;
    }
    Cell start = point_cell(warden->motion.to);
    Router *errand = board_aim(&board->errand, start, goal);
    return router_cost(errand, start, VISITED_ALL) != COST_NO_ROUTE ? errand : NULL;
}

static void walk_on(Game *game)
{
    Warden *warden = &game->state.warden;
    Walker walker = motion_walker(&warden->motion, VISITED_ALL);
    Router *errand = warden_find_way(game, warden->goal);
    if (errand) {
        walker = router_step(errand, walker);
    } else {
        warden->goal = walker.at;
    }
    motion_step(&warden->motion, &game->board->ground, walker.at);
}

void warden_tick(Game *game)
{
    Warden *warden = &game->state.warden;
    Motion *motion = &warden->motion;
    if (warden->health > 0) {
        motion->was_at = motion->at;
        // Under a cell a tick, so that no tick holds two steps.
        motion->paces +=
            min32(game_tower_kind(game, warden->weapon.kind)->speed, PACES_PER_CELL - 1);
        if (motion->paces >= motion->length) {
            walk_on(game);
        }
        motion_place(motion);
    } else if (game->level->map.has_warden && game->state.tick >= warden->back_at) {
        warden_arrive(game);
        game_emit(game, (Event){.type = EVENT_WARDEN_BACK, .at = motion->at});
    }
}

Refusal warden_send(Game *game, const Command *command, bool for_real)
{
    const Map *map = &game->level->map;
    if (!map->has_warden) {
        return REFUSAL_NO_WARDEN;
    }
    if (!map_contains(map, command->cell)) {
        return REFUSAL_OUTSIDE;
    }
    if (game->state.warden.health == 0) {
        return REFUSAL_DOWN;
    }
    if (!warden_find_way(game, command->cell)) {
        return REFUSAL_UNREACHABLE;
    }
    if (for_real) {
        game->state.warden.goal = command->cell;
    }
    return REFUSAL_NONE;
}

bool warden_is_beside(const Game *game, Point point)
{
    const Warden *warden = &game->state.warden;
    return warden->health > 0 &&
           point_distance_squared(point, warden->motion.at) <= (int64_t)BITE_REACH * BITE_REACH;
}

void warden_hurt(Game *game, BigMilli damage)
{
    Warden *warden = &game->state.warden;
    warden->health = max64(warden->health - damage, 0);
    if (warden->health == 0) {
        warden->back_at = game->state.tick + game_tower_kind(game, warden->weapon.kind)->revive;
        game_emit(game, (Event){.type = EVENT_WARDEN_DOWN, .at = warden->motion.at});
    }
}
