#include "sim/move/detour.h"

#include "sim/move/footing.h"
#include "sim/move/motion.h"
#include "sim/move/warden.h"
#include "sim/state/game_access.h"

// Of several, the one that will last longest. NULL if there is none.
static const Cast *find_lure(const Game *game)
{
    const Cast *lure = NULL;
    for (int32_t i = 0; i < game->state.casts.count; i++) {
        const Cast *cast = &game->state.casts.items[i];
        if (game_power_kind(game, cast->power)->lure && cast->until > (lure ? lure->until : 0)) {
            lure = cast;
        }
    }
    return lure;
}

Router *detour_to_lure(Game *game, const Enemy *enemy, Cell lure, Milli radius)
{
    bool is_near =
        point_distance_squared(enemy->motion.to, cell_centre(lure)) <= (int64_t)radius * radius;
    bool is_drawn = enemy->lured == LURED_NOW || (enemy->lured == LURED_NEVER && is_near);
    if (!is_drawn || enemy->flies || enemy_is_raging(enemy) ||
        game_enemy_kind(game, enemy->kind)->stands) {
        return NULL;
    }
    Gait *gait = footing_gait(game, enemy);
    Cell at = point_cell(enemy->motion.to);
    Router *router = beeline_aim(&gait->to_lure, &gait->grid, at, lure);
    int32_t cost = router_cost(router, at, VISITED_ALL);
    return cost != COST_NO_ROUTE && cost > 0 ? router : NULL;
}

static bool follow_lure(Game *game, Enemy *enemy, Walker walker)
{
    const Cast *lure = find_lure(game);
    Router *router =
        lure ? detour_to_lure(game, enemy, lure->cell, game_power_kind(game, lure->power)->radius)
             : NULL;
    if (!router) {
        enemy->lured = enemy->lured == LURED_NEVER ? LURED_NEVER : LURED_BEFORE;
        return false;
    }
    const Gait *gait = footing_gait(game, enemy);
    Cell next = router_step(router, walker).at;
    enemy->lured = LURED_NOW;
    enemy->visited = course_visit(&gait->course, enemy->visited, next);
    motion_step(&enemy->motion, &gait->grid, next);
    return true;
}

static bool chase_warden(Game *game, Enemy *enemy, Walker walker)
{
    const Warden *warden = &game->state.warden;
    if (enemy->patience == 0 || warden->health == 0) {
        return false;
    }
    const Grid *ground = &board_ordinary(game->board)->grid;
    Router *hunt =
        beeline_aim(&game->board->hunt, ground, walker.at, point_cell(warden->motion.to));
    if (router_cost(hunt, walker.at, VISITED_ALL) == COST_NO_ROUTE) {
        return false;
    }
    bool caught = warden_is_beside(game, enemy->motion.to);
    motion_step(&enemy->motion, ground, caught ? walker.at : router_step(hunt, walker).at);
    return true;
}

bool detour_step(Game *game, Enemy *enemy)
{
    Walker walker = motion_walker(&enemy->motion, VISITED_ALL);
    bool is_lured = follow_lure(game, enemy, walker);
    enemy->chasing = !is_lured && chase_warden(game, enemy, walker);
    return is_lured || enemy->chasing;
}
