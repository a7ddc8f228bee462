#include "sim/fight/strike.h"

#include "sim/fight/spatial_grid.h"
#include "sim/state/game_access.h"

enum {
    LEAST_THROUGH_ARMOUR = 150, // thousandths of a hit
    STUNPROOF_TIMES = 2,
};

// Returns the harm done to shield and health together.
static BigMilli wound(Game *game, Enemy *enemy, BigMilli damage, BigMilli armour,
                      Milli shield_bonus)
{
    Ticks now = game->state.tick;
    if (now <= enemy->brittle_until) {
        damage = amount_boost(damage, enemy->brittle);
    }
    BigMilli to_shield = 0;
    if (enemy->shield > 0) {
        BigMilli against = fixed_scale(damage, MILLI + shield_bonus);
        to_shield = min64(against, enemy->shield);
        damage = (against - to_shield) * MILLI / (MILLI + shield_bonus);
    }
    damage = max64(damage - armour, fixed_scale(damage, LEAST_THROUGH_ARMOUR));
    BigMilli to_health = min64(damage, enemy->health);
    enemy->shield -= to_shield;
    enemy->health -= to_health;
    enemy->last_hit = now;
    if (enemy->health == 0) {
        spatial_grid_note_fallen(game, enemy);
    }
    return to_shield + to_health;
}

void strike_burn(Game *game, Enemy *enemy)
{
    BigMilli harm = wound(game, enemy, game_per_tick(game, enemy->burn), 0, 0);
    tally_add(&game->state.damage, enemy->burn_kind, harm);
}

// Whether a new effect takes the place of the one that is there.
static bool prevails(int64_t strength, int64_t present, Ticks until, Ticks now)
{
    return strength > 0 && (now >= until || strength >= present);
}

static void afflict(Game *game, Enemy *enemy, int32_t tower)
{
    const TowerKind *kind = game_tower_kind(game, tower);
    Ticks now = game->state.tick;
    Milli felt = MILLI - game_enemy_kind(game, enemy->kind)->slow_resist;

    Milli slow = (Milli)fixed_scale(kind->slow, felt);
    if (prevails(slow, enemy->slow, enemy->slow_until, now)) {
        enemy->slow = slow;
        enemy->slow_until = now + kind->slow_time;
    }
    if (prevails(kind->brittle, enemy->brittle, enemy->brittle_until, now)) {
        enemy->brittle = kind->brittle;
        enemy->brittle_until = now + kind->slow_time;
    }
    if (prevails(kind->burn, enemy->burn, enemy->burn_until, now)) {
        enemy->burn = kind->burn;
        enemy->burn_until = now + kind->burn_time;
        enemy->burn_kind = tower;
    }
    Ticks stun = (Ticks)fixed_scale(kind->stun, felt);
    if (stun > 0 && now >= enemy->stunproof_until) {
        enemy->stun_until = now + stun;
        enemy->stunproof_until = enemy->stun_until + STUNPROOF_TIMES * stun;
    }
    enemy->armour = max64(enemy->armour - kind->shred, 0);
}

void strike_hit(Game *game, const Shot *shot, Enemy *enemy)
{
    const TowerKind *kind = game_tower_kind(game, shot->kind);
    BigMilli damage = min64(shot->damage + fixed_scale(enemy->health, kind->reap), MAX_AMOUNT);
    BigMilli armour = fixed_scale(enemy->armour, MILLI - kind->armour_pierce);
    BigMilli harm = wound(game, enemy, damage, armour, kind->shield_bonus);
    afflict(game, enemy, shot->kind);
    tally_add(&game->state.damage, shot->kind, harm);
    game_emit(game, (Event){.type = EVENT_HIT,
                            .at = enemy->motion.at,
                            .kind = shot->kind,
                            .enemy = enemy->id,
                            .amount = harm});
}

static void splash(Game *game, const Shot *shot, const Enemy *target)
{
    const TowerKind *kind = game_tower_kind(game, shot->kind);
    game_emit(game, (Event){EVENT_BURST, shot->aim, .kind = shot->kind, .amount = kind->splash});
    Nearby nearby = spatial_grid_near(game, shot->aim, kind->splash, kind->hits);
    for (Enemy *enemy = spatial_grid_next(&nearby); enemy; enemy = spatial_grid_next(&nearby)) {
        if (enemy != target) {
            strike_hit(game, shot, enemy);
        }
    }
}

typedef struct {
    int32_t ids[MAX_TARGETS + 1];
    int32_t count;
} Links;

static bool is_linked(const Links *links, int32_t id)
{
    for (int32_t i = 0; i < links->count; i++) {
        if (links->ids[i] == id) {
            return true;
        }
    }
    return false;
}

// The nearest enemy that the chain has not struck, or NULL.
static Enemy *next_link(Game *game, const TowerKind *kind, Point from, const Links *links)
{
    Enemy *nearest = NULL;
    int64_t least = 0;
    Nearby nearby = spatial_grid_near(game, from, kind->chain_range, kind->hits);
    for (Enemy *enemy = spatial_grid_next(&nearby); enemy; enemy = spatial_grid_next(&nearby)) {
        int64_t distance = point_distance_squared(from, enemy->motion.at);
        bool nearer =
            !nearest || distance < least || (distance == least && enemy->id < nearest->id);
        if (nearer && !is_linked(links, enemy->id)) {
            nearest = enemy;
            least = distance;
        }
    }
    return nearest;
}

static void chain(Game *game, Shot shot)
{
    const TowerKind *kind = game_tower_kind(game, shot.kind);
    Links links = {.ids = {shot.target}, .count = 1};
    while (links.count <= min32(kind->chain, MAX_TARGETS)) {
        Enemy *enemy = next_link(game, kind, shot.aim, &links);
        if (!enemy) {
            return;
        }
        game_emit(game, (Event){EVENT_CHAINED, shot.aim, enemy->motion.at, .kind = shot.kind});
        links.ids[links.count++] = enemy->id;
        shot.aim = enemy->motion.at;
        shot.damage = min64(fixed_scale(shot.damage, kind->chain_keep), MAX_AMOUNT);
        strike_hit(game, &shot, enemy);
    }
}

void strike_land(Game *game, const Shot *shot, Enemy *target)
{
    const TowerKind *kind = game_tower_kind(game, shot->kind);
    if (target) {
        strike_hit(game, shot, target);
    }
    if (kind->splash > 0) {
        splash(game, shot, target);
    }
    if (kind->chain > 0) {
        chain(game, *shot);
    }
}
