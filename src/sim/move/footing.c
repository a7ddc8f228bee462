#include "sim/move/footing.h"

#include "sim/move/motion.h"
#include "sim/state/game_access.h"

static int32_t moving_kind(const Enemy *enemy)
{
    return enemy->moves_as > 0 ? enemy->moves_as - 1 : enemy->kind;
}

void footing_derive(Game *game, Enemy *enemy)
{
    const EnemyKind *kind = game_enemy_kind(game, moving_kind(enemy));
    GaitRules rules = {kind->costs, .returns = enemy->returning};
    if (enemy_is_raging(enemy)) {
        rules.costs.climb_cost = COST_STEP;
        rules.costs.break_cost = COST_BLOCKED;
        rules.ignores_mud = true;
    }
    enemy->flies = kind->flies && !enemy->grounded;
    enemy->gait = enemy->flies ? ORDINARY_GAIT : board_find_gait(game->board, rules);
}

void footing_inherit(Game *game, Enemy *enemy, const Enemy *before)
{
    const EnemyKind *old = game_enemy_kind(game, moving_kind(before));
    const EnemyKind *own = game_enemy_kind(game, enemy->kind);
    bool is_alike = old->flies == own->flies && walk_costs_equal(old->costs, own->costs);
    enemy->moves_as = is_alike ? 0 : 1 + moving_kind(before);
    enemy->grounded = before->grounded;
    footing_derive(game, enemy);
}

Sky *footing_sky(Game *game, const Enemy *enemy)
{
    return enemy_is_raging(enemy) ? board_bare_sky(game->board) : game->board->sky;
}

bool footing_has_way(Game *game, const Enemy *enemy, Cell from)
{
    const Gait *gait = footing_gait(game, enemy);
    if (router_cost(gait->router, from, enemy->visited) == COST_NO_ROUTE) {
        return false;
    }
    if (!game->level->map.raid || enemy->returning) {
        return true;
    }
    GaitRules back = gait->rules;
    back.returns = true;
    int32_t index = board_find_gait(game->board, back);
    return router_cost(game->board->gaits.items[index]->router, from, VISITED_ALL) != COST_NO_ROUTE;
}

// The enemy as it will be once it moves in its own way. A raider keeps to the ground.
static Enemy settled(Game *game, const Enemy *enemy)
{
    Enemy after = *enemy;
    bool is_held_down = enemy->returning || game->state.tick <= enemy->grounded_until;
    after.moves_as = 0;
    after.grounded = is_held_down && game_enemy_kind(game, enemy->kind)->flies;
    footing_derive(game, &after);
    if (after.flies != enemy->flies) {
        after.visited = VISITED_ALL;
        after.chasing = false;
    }
    return after;
}

void footing_seek_landing(Game *game, Enemy *enemy)
{
    Motion *motion = &enemy->motion;
    Cell below = map_cell_below(&game->level->map, motion->at);
    Enemy after = settled(game, enemy);
    bool is_open = grid_cost(&game->board->air, below) != COST_BLOCKED;
    if (is_open && !after.flies && !point_equal(motion->to, cell_centre(below)) &&
        footing_has_way(game, &after, below)) {
        motion_stop(motion);
        motion_fly(motion, cell_centre(below));
    }
}

void footing_settle(Game *game, Enemy *enemy)
{
    Point at = enemy->motion.to;
    Cell cell = map_cell_below(&game->level->map, at);
    Enemy after = settled(game, enemy);
    bool is_free = enemy->flies || grid_cost(&game->board->air, cell) != COST_BLOCKED;
    bool can = after.flies
                   ? is_free && sky_reaches(footing_sky(game, &after), at)
                   : point_equal(at, cell_centre(cell)) && footing_has_way(game, &after, cell);
    if (can) {
        if (after.flies != enemy->flies || after.gait != enemy->gait) {
            after.whole_way = 0;
        }
        *enemy = after;
    }
}

bool footing_is_breaching(const Game *game, const Enemy *enemy)
{
    return !enemy->flies && grid_cost(&board_ordinary(game->board)->grid,
                                      point_cell(enemy->motion.to)) == COST_BLOCKED;
}
