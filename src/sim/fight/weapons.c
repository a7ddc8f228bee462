#include "sim/fight/weapons.h"

#include "sim/fight/aim.h"
#include "sim/fight/boosts.h"
#include "sim/fight/spatial_grid.h"
#include "sim/fight/strike.h"
#include "sim/state/game_access.h"

enum {
    // Under half a cell, so that a line down one corridor leaves the next alone.
    LINE_HALF_WIDTH = 450
};

static void pulse(Game *game, const Shot *shot, Milli range)
{
    game_emit(game, (Event){EVENT_BURST, shot->from, .kind = shot->kind, .amount = range});
    Nearby nearby =
        spatial_grid_near(game, shot->from, range, game_tower_kind(game, shot->kind)->hits);
    for (Enemy *enemy = spatial_grid_next(&nearby); enemy; enemy = spatial_grid_next(&nearby)) {
        if (enemy->id != shot->target) {
            strike_hit(game, strike_hit_of(shot, true), enemy);
        }
    }
}

static bool is_on_line(const Shot *shot, Milli length, Point point)
{
    int64_t line_x = shot->aim.x - shot->from.x;
    int64_t line_y = shot->aim.y - shot->from.y;
    int64_t x = point.x - shot->from.x;
    int64_t y = point.y - shot->from.y;
    bool ahead = line_x * x + line_y * y > 0;
    return ahead && llabs(line_x * y - line_y * x) <= (int64_t)LINE_HALF_WIDTH * length;
}

// Returns the far end of the line.
static Point pierce(Game *game, const Shot *shot, Milli range)
{
    Milli length = max32(point_distance(shot->from, shot->aim), 1);
    Nearby nearby =
        spatial_grid_near(game, shot->from, range, game_tower_kind(game, shot->kind)->hits);
    for (Enemy *enemy = spatial_grid_next(&nearby); enemy; enemy = spatial_grid_next(&nearby)) {
        if (enemy->id != shot->target && is_on_line(shot, length, enemy->motion.at)) {
            strike_hit(game, strike_hit_of(shot, false), enemy);
        }
    }
    return point_between(shot->from, shot->aim, range, length);
}

static void fire(Game *game, const Shot *shot, const Enemy *target, Milli range)
{
    const TowerKind *kind = game_tower_kind(game, shot->kind);
    Point end = kind->pierce ? pierce(game, shot, range) : shot->aim;
    game_emit(game, (Event){EVENT_FIRED, shot->from, end, .kind = shot->kind});
    if (kind->pulse) {
        pulse(game, shot, range);
    }
    if (kind->shot_speed == 0 || kind->pulse || kind->pierce) {
        strike_land(game, shot, state_find_enemy(&game->state, shot->target));
    } else {
        LIST_PUSH(&game->state.shots, *shot);
        aim_note_shot(game, shot, target);
    }
}

// Counts this shot in the weapon's streak, and returns the share of extra damage that earns.
static Milli spin_up(Weapon *weapon, const TowerKind *kind, int32_t target)
{
    weapon->streak = target == weapon->target ? min32(weapon->streak + 1, MAX_STREAK) : 0;
    weapon->target = target;
    return (Milli)min64((int64_t)kind->ramp * weapon->streak, kind->ramp_max);
}

static void work(Game *game, Weapon *weapon, Point from)
{
    const TowerKind *kind = game_tower_kind(game, weapon->kind);
    if (kind->rate == 0 || game->state.tick <= weapon->jammed_until) {
        return;
    }
    Firepower power = boosts_firepower(game, weapon);
    if (weapon->charge + power.rate < FULL_CHARGE) {
        weapon->charge += power.rate;
        return;
    }
    Targets targets;
    aim_pick(game, weapon, from, power.range, &targets);
    if (targets.count == 0) {
        // Ready for the next tick, with nothing left over to hurry the shot after.
        weapon->charge = FULL_CHARGE - power.rate;
        return;
    }
    weapon->charge += power.rate - FULL_CHARGE;
    BigMilli damage = amount_boost(power.damage, spin_up(weapon, kind, targets.items[0].enemy->id));
    for (int32_t i = 0; i < targets.count; i++) {
        const Enemy *enemy = targets.items[i].enemy;
        Shot shot = {
            .kind = weapon->kind,
            .target = enemy->id,
            .from = from,
            .at = from,
            .was_at = from,
            .aim = enemy->motion.at,
            .damage = damage,
            .boost = game_rules(game)->boosts_all_damage ? weapon->boost_damage : 0,
        };
        fire(game, &shot, enemy, power.range);
    }
}

// Moves a shot for one tick. False once it has landed.
static bool fly(Game *game, Shot *shot)
{
    Enemy *target = state_find_enemy(&game->state, shot->target);
    if (target) {
        shot->aim = target->motion.at;
    }
    // Two thousandths is the least that still moves along a diagonal once rounded.
    Milli stride = max32(game_tower_kind(game, shot->kind)->shot_speed / TICKS_PER_SECOND, 2);
    Milli distance = point_distance(shot->at, shot->aim);
    if (distance <= stride) {
        strike_land(game, shot, target);
        return false;
    }
    shot->was_at = shot->at;
    shot->at = point_between(shot->at, shot->aim, stride, distance);
    if (target) {
        aim_note_shot(game, shot, target);
    }
    return true;
}

void weapons_tick(Game *game)
{
    State *state = &game->state;
    int32_t flying = 0;
    for (int32_t i = 0; i < state->shots.count; i++) {
        if (fly(game, &state->shots.items[i])) {
            state->shots.items[flying++] = state->shots.items[i];
        }
    }
    state->shots.count = flying;

    for (int32_t i = 0; i < state->towers.count; i++) {
        Tower *tower = &state->towers.items[i];
        work(game, &tower->weapon, cell_centre(tower->cell));
    }
    if (state->warden.health > 0) {
        work(game, &state->warden.weapon, state->warden.motion.at);
    }
}
