#include "sim/fight/aim.h"

#include "sim/fight/spatial_grid.h"
#include "sim/fight/strike.h"
#include "sim/move/travel.h"
#include "sim/state/game_access.h"

enum {
    // A shot that may take longer than this is not counted on.
    SURE_SECONDS = 2
};

static int64_t rank(Game *game, Targeting targeting, Point from, const Enemy *enemy)
{
    switch (targeting) {
    case TARGET_FIRST:
        return travel_way_left(game, enemy);
    case TARGET_LAST:
        return -travel_way_left(game, enemy);
    case TARGET_STRONGEST:
        return -(enemy->health + enemy->shield);
    case TARGET_WEAKEST:
        return enemy->health + enemy->shield;
    default:
        return point_distance_squared(from, enemy->motion.at);
    }
}

static bool is_better(Target a, Target b)
{
    return a.rank < b.rank || (a.rank == b.rank && a.enemy->id < b.enemy->id);
}

// Keeps the best `wanted`, in order.
static void consider(Targets *targets, Target target, int32_t wanted)
{
    int32_t place = targets->count;
    for (; place > 0 && is_better(target, targets->items[place - 1]); place--) {
        if (place < wanted) {
            targets->items[place] = targets->items[place - 1];
        }
    }
    if (place < wanted) {
        targets->items[place] = target;
    }
    targets->count = min32(targets->count + 1, wanted);
}

void aim_note_shot(Game *game, const Shot *shot, const Enemy *target)
{
    if (!game_rules(game)->spares_the_doomed) {
        return;
    }
    const EnemyKind *kind = game_enemy_kind(game, target->kind);
    int64_t reach =
        (int64_t)(game_tower_kind(game, shot->kind)->shot_speed - kind->speed) * SURE_SECONDS;
    if (reach > 0 && point_distance_squared(shot->at, shot->aim) <= reach * reach) {
        *spatial_grid_incoming(game, target) +=
            strike_least_harm(game, strike_hit_of(shot, false), target);
    }
}

// One that mends, or may reach a base before the shots do, is still worth shooting.
static bool is_doomed(Game *game, const Enemy *enemy)
{
    if (*spatial_grid_incoming(game, enemy) < enemy->health + enemy->shield) {
        return false;
    }
    const EnemyKind *kind = game_enemy_kind(game, enemy->kind);
    int64_t run = amount_boost(kind->speed, kind->enrage) * SURE_SECONDS * TICKS_PER_SECOND;
    return kind->regen == 0 && travel_way_left(game, enemy) > run;
}

void aim_pick(Game *game, const Weapon *weapon, Point from, Milli range, Targets *targets)
{
    const TowerKind *kind = game_tower_kind(game, weapon->kind);
    int32_t wanted = clamp32(kind->volley, 1, MAX_TARGETS);
    int64_t too_close = (int64_t)kind->min_range * kind->min_range;
    targets->count = 0;
    Nearby nearby = spatial_grid_near(game, from, range, kind->hits);
    for (Enemy *enemy = spatial_grid_next(&nearby); enemy; enemy = spatial_grid_next(&nearby)) {
        if (point_distance_squared(from, enemy->motion.at) >= too_close &&
            !is_doomed(game, enemy)) {
            consider(targets, (Target){enemy, rank(game, weapon->targeting, from, enemy)}, wanted);
        }
    }
}
