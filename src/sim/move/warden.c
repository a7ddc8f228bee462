#include "sim/move/warden.h"

#include "sim/move/board.h"
#include "sim/move/motion.h"
#include "sim/state/game_access.h"

enum {
    // Reaches the next cell, but not the one across a corner.
    BITE_REACH = MILLI + MILLI / 5
};

static const TowerKind *kind_of(const Game *game)
{
    return game_tower_kind(game, game->level->catalog.warden);
}

WardenLevel warden_level(const Game *game)
{
    const TowerKind *kind = kind_of(game);
    WardenLevel level = {.number = 1, .experience = game->state.warden_experience};
    while (level.number < kind->levels && level.experience >= level.number * kind->level_cost) {
        level.experience -= level.number++ * kind->level_cost;
    }
    level.needed = level.number < kind->levels ? level.number * kind->level_cost : 0;
    level.boost = (level.number - 1) * kind->level_boost;
    level.max_health = amount_boost(kind->health, level.boost);
    return level;
}

void warden_witness(Game *game, Point death, int32_t bounty)
{
    State *state = &game->state;
    Warden *warden = &state->warden;
    if (warden->health == 0 || kind_of(game)->levels == 0 ||
        point_distance(death, warden->motion.at) > kind_of(game)->range) {
        return;
    }
    int32_t before = warden_level(game).number;
    state->warden_experience = min32(state->warden_experience + max32(bounty, 1), MAX_GOLD);
    WardenLevel level = warden_level(game);
    if (level.number > before) {
        warden->health = level.max_health;
        warden->weapon.boost_damage = level.boost;
        game_emit(game, (Event){EVENT_WARDEN_LEVEL, warden->motion.at, .amount = level.number});
    }
}

void warden_arrive(Game *game)
{
    const Level *level = game->level;
    game->state.warden = (Warden){
        .motion = motion_standing(cell_centre(level->map.home)),
        .goal = level->map.home,
        .weapon = {.kind = level->catalog.warden, .boost_damage = warden_level(game).boost},
        .health = warden_level(game).max_health,
    };
}

Router *warden_find_way(Game *game, Cell goal)
{
    const Grid *ground = &board_ordinary(game->board)->grid;
    const Warden *warden = &game->state.warden;
    if (warden->health == 0 || !grid_contains(ground, goal) ||
        grid_cost(ground, goal) == COST_BLOCKED) {
        return NULL;
    }
    Cell start = point_cell(warden->motion.to);
    Router *errand = beeline_aim(&game->board->errand, ground, start, goal);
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
    motion_step(&warden->motion, &board_ordinary(game->board)->grid, walker.at);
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
