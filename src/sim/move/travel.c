#include "sim/move/travel.h"

#include "sim/move/detour.h"
#include "sim/move/footing.h"
#include "sim/move/juggling.h"
#include "sim/move/motion.h"
#include "sim/move/raid.h"
#include "sim/state/game_access.h"

static Milli current_speed(const Game *game, const Enemy *enemy)
{
    const EnemyKind *kind = game_enemy_kind(game, enemy->kind);
    Ticks now = game->state.tick;
    if (now <= enemy->stun_until || kind->stands) {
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

static Cell spawn_of(const Game *game, const Enemy *enemy)
{
    return game->level->map.course.spawns.items[enemy->spawn];
}

// A raider's way back is about as long as the ordinary way in.
static int32_t whole_walk(Game *game, const Enemy *enemy)
{
    const Gait *gait = enemy->returning ? board_ordinary(game->board) : footing_gait(game, enemy);
    return router_cost(gait->router, spawn_of(game, enemy), 0);
}

static Milli whole_flight(Game *game, const Enemy *enemy)
{
    Point spawn = cell_centre(spawn_of(game, enemy));
    Leg leg = {spawn, 0};
    sky_leg(footing_sky(game, enemy), spawn, &leg);
    return point_distance(spawn, leg.to) + leg.beyond;
}

static int32_t cost_after_step(const Game *game, const Enemy *enemy)
{
    return router_cost(footing_gait(game, enemy)->router, point_cell(enemy->motion.to),
                       enemy->visited);
}

// A barricade ends with the wall that it is.
static void break_wall(Game *game, const Enemy *enemy, Cell cell)
{
    if (board_tower(game, cell)) {
        board_remove_tower(game, cell);
    }
    for (int32_t i = 0; i < game->state.casts.count; i++) {
        Cast *cast = &game->state.casts.items[i];
        if (cell_equal(cast->cell, cell) && game_power_kind(game, cast->power)->wall) {
            cast->until = min32(cast->until, game->state.tick);
        }
    }
    board_try_fill(game->board, cell, FILL_NOTHING);
    board_keep(game->board);
    game_emit(game, (Event){EVENT_WALL_BROKEN, cell_centre(cell), .kind = enemy->kind,
                            .enemy = enemy->id});
}

// Begins the next step. False at the end of the course.
static bool walk_on(Game *game, Enemy *enemy)
{
    if (detour_step(game, enemy)) {
        enemy->whole_way = 0;
        return true;
    }
    int32_t cost = cost_after_step(game, enemy);
    if (cost == 0) {
        if (!game->level->map.raid || enemy->returning) {
            return false;
        }
        int32_t lives = raid_haul(game, enemy);
        game->state.lives_away += lives;
        raid_carry(game, enemy, lives);
        return walk_on(game, enemy);
    }
    bool is_judged = game_rules(game)->ends_juggling;
    if (is_judged &&
        juggling_judge(game, enemy, (int64_t)cost - enemy->beyond, whole_walk(game, enemy))) {
        return walk_on(game, enemy);
    }
    const Gait *gait = footing_gait(game, enemy);
    Walker walker = router_step(gait->router, motion_walker(&enemy->motion, enemy->visited));
    enemy->visited = walker.visited;
    motion_step(&enemy->motion, &gait->grid, walker.at);
    if (is_judged) {
        enemy->beyond = cost - enemy->motion.length / PACES_PER_COST;
    }
    return true;
}

// Begins the next leg. False over a base.
static bool fly_on(Game *game, Enemy *enemy)
{
    Leg leg;
    if (!sky_leg(footing_sky(game, enemy), enemy->motion.to, &leg) ||
        point_equal(leg.to, enemy->motion.to)) {
        return false;
    }
    if (game_rules(game)->ends_juggling && enemy->whole_way == 0) {
        enemy->whole_way = whole_flight(game, enemy);
    }
    enemy->beyond = leg.beyond;
    motion_fly(&enemy->motion, leg.to);
    return true;
}

static bool go_on(Game *game, Enemy *enemy)
{
    Cell at = point_cell(enemy->motion.to);
    if (enemy->gait != ORDINARY_GAIT && board_square(game->board, at).fill == FILL_WALL &&
        gait_breaks_walls(footing_gait(game, enemy))) {
        break_wall(game, enemy, at);
    }
    if (footing_is_unsettled(enemy, game->state.tick)) {
        footing_settle(game, enemy);
    }
    return enemy->flies ? fly_on(game, enemy) : walk_on(game, enemy);
}

bool travel_advance(Game *game, Enemy *enemy)
{
    Motion *motion = &enemy->motion;
    motion->was_at = motion->at;
    if (enemy->flies && footing_is_unsettled(enemy, game->state.tick)) {
        footing_seek_landing(game, enemy);
    }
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

// In paces.
static int64_t flight_left(const Enemy *enemy)
{
    return enemy->motion.length - enemy->motion.paces +
           (int64_t)enemy->beyond * (PACES_PER_CELL / MILLI);
}

// Returns how much longer its way has become.
static int64_t fly_anew(Game *game, Enemy *enemy)
{
    int64_t before = flight_left(enemy);
    motion_stop(&enemy->motion);
    fly_on(game, enemy);
    return (flight_left(enemy) - before) / (PACES_PER_CELL / MILLI);
}

static void turn_flyer(Game *game, Enemy *enemy)
{
    int64_t setback = fly_anew(game, enemy);
    if (game_rules(game)->ends_juggling &&
        juggling_judge(game, enemy, setback, whole_flight(game, enemy))) {
        fly_anew(game, enemy);
    }
}

bool travel_would_rage(Game *game, const Enemy *enemy)
{
    if (!enemy->flies) {
        int64_t setback = (int64_t)cost_after_step(game, enemy) - enemy->beyond;
        return juggling_is_last_straw(enemy, setback, whole_walk(game, enemy));
    }
    Enemy turned = *enemy;
    int64_t setback = game->board->sky_is_changed ? fly_anew(game, &turned) : 0;
    return juggling_is_last_straw(&turned, setback, whole_flight(game, enemy));
}

void travel_keep_change(Game *game)
{
    bool turns_flyers = game->board->sky_is_changed;
    board_keep(game->board);
    for (int32_t i = 0; turns_flyers && i < game->state.enemies.count; i++) {
        if (game->state.enemies.items[i].flies) {
            turn_flyer(game, &game->state.enemies.items[i]);
        }
    }
}

bool travel_can_finish(Game *game, const Enemy *enemy)
{
    return enemy->flies ? sky_reaches(footing_sky(game, enemy), enemy->motion.at)
                        : footing_has_way(game, enemy, point_cell(enemy->motion.to));
}

int64_t travel_way_left(Game *game, const Enemy *enemy)
{
    if (enemy->flies) {
        return flight_left(enemy);
    }
    int64_t cost = cost_after_step(game, enemy);
    if (game->level->map.raid && !enemy->returning) {
        cost += whole_walk(game, enemy);
    }
    return enemy->motion.length - enemy->motion.paces + cost * PACES_PER_COST;
}
