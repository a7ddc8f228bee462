#include "sim/move/travel.h"

#include "sim/move/board.h"
#include "sim/move/motion.h"
#include "sim/move/warden.h"
#include "sim/state/game_access.h"

static Milli current_speed(const Game *game, const Enemy *enemy)
{
    const EnemyKind *kind = game_enemy_kind(game, enemy->kind);
    Ticks now = game->state.tick;
    if (now <= enemy->stun_until) {
        return 0;
    }
    int64_t speed = kind->speed;
    if (kind->enrage > 0) {
        Milli hurt = (Milli)((enemy->max_health - enemy->health) * MILLI / enemy->max_health);
        speed = amount_boost(speed, (Milli)fixed_scale(kind->enrage, hurt));
    }
    if (now <= enemy->slow_until) {
        speed = fixed_scale(speed, MILLI - enemy->slow);
    }
    return clamp32((Milli)speed, 1, MAX_SPEED);
}

// The router that leads to the warden, or NULL if this enemy is not to chase it.
static Router *find_chase(Game *game, const Enemy *enemy, Cell at)
{
    const Warden *warden = &game->state.warden;
    if (enemy->patience == 0 || warden->health == 0) {
        return NULL;
    }
    Router *hunt = board_aim(&game->board->hunt, at, point_cell(warden->motion.to));
    return router_cost(hunt, at, VISITED_ALL) != COST_NO_ROUTE ? hunt : NULL;
}

// Begins the next step. False at the end of the course.
static bool walk_on(Game *game, Enemy *enemy)
{
    Board *board = game->board;
    Walker walker = motion_walker(&enemy->motion, enemy->visited);
    Router *chase = find_chase(game, enemy, walker.at);
    enemy->chasing = chase != NULL;
    if (chase) {
        bool caught = warden_is_beside(game, enemy->motion.to);
        motion_step(&enemy->motion, &board->ground,
                    caught ? walker.at : router_step(chase, walker).at);
        return true;
    }
    if (router_cost(board->router, walker.at, walker.visited) == 0) {
        return false;
    }
    walker = router_step(board->router, walker);
    enemy->visited = walker.visited;
    motion_step(&enemy->motion, &board->ground, walker.at);
    return true;
}

// Begins the next leg. False over a base.
static bool fly_on(Game *game, Enemy *enemy)
{
    Leg leg;
    if (!sky_leg(game->board->sky, enemy->motion.to, &leg) ||
        point_equal(leg.to, enemy->motion.to)) {
        return false;
    }
    enemy->beyond = leg.beyond;
    motion_fly(&enemy->motion, leg.to);
    return true;
}

static bool go_on(Game *game, Enemy *enemy)
{
    return game_enemy_kind(game, enemy->kind)->flies ? fly_on(game, enemy) : walk_on(game, enemy);
}

bool travel_advance(Game *game, Enemy *enemy)
{
    Motion *motion = &enemy->motion;
    motion->was_at = motion->at;
    motion->paces += current_speed(game, enemy);
    if (enemy->chasing && enemy->patience > 0) {
        enemy->patience--;
    }
    while (motion->paces >= motion->length) {
        if (!go_on(game, enemy)) {
            motion->at = motion->to;
            return true;
        }
        if (motion->length == 0) {
            break;
        }
    }
    motion_place(motion);
    return false;
}

void travel_set_out(Game *game, Enemy *enemy)
{
    go_on(game, enemy);
}

void travel_replan_flights(Game *game)
{
    for (int32_t i = 0; i < game->state.enemies.count; i++) {
        Enemy *enemy = &game->state.enemies.items[i];
        if (game_enemy_kind(game, enemy->kind)->flies) {
            Point was_at = enemy->motion.was_at;
            enemy->motion = motion_standing(enemy->motion.at);
            enemy->motion.was_at = was_at;
            fly_on(game, enemy);
        }
    }
}

static int32_t cost_after_step(Game *game, const Enemy *enemy)
{
    return router_cost(game->board->router, point_cell(enemy->motion.to), enemy->visited);
}

bool travel_can_finish(Game *game, const Enemy *enemy)
{
    if (game_enemy_kind(game, enemy->kind)->flies) {
        return sky_reaches(game->board->sky, enemy->motion.at);
    }
    return cost_after_step(game, enemy) != COST_NO_ROUTE;
}

int64_t travel_way_left(Game *game, const Enemy *enemy)
{
    int64_t stretch = enemy->motion.length - enemy->motion.paces;
    if (game_enemy_kind(game, enemy->kind)->flies) {
        return stretch + (int64_t)enemy->beyond * (PACES_PER_CELL / MILLI);
    }
    return stretch + (int64_t)cost_after_step(game, enemy) * PACES_PER_COST;
}
