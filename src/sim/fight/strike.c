#include "sim/fight/strike.h"

#include "sim/fight/ailments.h"
#include "sim/fight/spatial_grid.h"
#include "sim/move/footing.h"
#include "sim/state/game_access.h"

enum {
    LEAST_THROUGH_ARMOUR = 150, // thousandths of a hit
    STUNPROOF_TIMES = 2,
};

typedef struct {
    BigMilli shield;
    BigMilli health;
} Harm;

static Harm harm_through(const Game *game, const Enemy *enemy, BigMilli damage, BigMilli armour,
                         Milli shield_bonus)
{
    if (game->state.tick <= enemy->brittle_until) {
        damage = amount_boost(damage, enemy->brittle);
    }
    Harm harm = {0};
    if (enemy->shield > 0) {
        BigMilli against = fixed_scale(damage, MILLI + shield_bonus);
        harm.shield = min64(against, enemy->shield);
        damage = (against - harm.shield) * MILLI / (MILLI + shield_bonus);
    }
    damage = max64(damage - armour, fixed_scale(damage, LEAST_THROUGH_ARMOUR));
    harm.health = min64(damage, enemy->health);
    return harm;
}

static Harm harm_of_hit(const Game *game, Hit hit, const Enemy *enemy)
{
    const HitEffects *effects = catalog_effects(&game->level->catalog, hit.source);
    const EnemyKind *kind = game_enemy_kind(game, enemy->kind);
    BigMilli reaped = amount_boost(fixed_scale(enemy->health, effects->reap), hit.boost);
    BigMilli damage = min64(hit.damage + reaped, MAX_AMOUNT);
    if (effects->breach_bonus > 0 && footing_is_breaching(game, enemy)) {
        damage = amount_boost(damage, effects->breach_bonus);
    }
    if (hit.is_splash) {
        damage = fixed_scale(damage, MILLI - kind->splash_resist);
    }
    BigMilli armour = fixed_scale(enemy->armour, MILLI - effects->armour_pierce);
    Harm harm = harm_through(game, enemy, damage, armour, effects->shield_bonus);
    if (!kind->boss &&
        enemy->health - harm.health < fixed_scale(enemy->max_health, effects->finish)) {
        harm.health = enemy->health;
    }
    return harm;
}

BigMilli strike_harm(const Game *game, Hit hit, const Enemy *enemy)
{
    Harm harm = harm_of_hit(game, hit, enemy);
    return harm.shield + harm.health;
}

BigMilli strike_least_harm(const Game *game, Hit hit, const Enemy *enemy)
{
    Milli pierce = catalog_effects(&game->level->catalog, hit.source)->armour_pierce;
    BigMilli armour = fixed_scale(enemy->armour, MILLI - pierce);
    return max64(hit.damage - armour, fixed_scale(hit.damage, LEAST_THROUGH_ARMOUR));
}

static void wound(Game *game, Enemy *enemy, Harm harm, int32_t source)
{
    enemy->shield -= harm.shield;
    enemy->health -= harm.health;
    enemy->last_hit = game->state.tick;
    tally_add(&game->state.damage, source, harm.shield + harm.health);
    if (enemy->health == 0) {
        enemy->bounty_bonus = catalog_effects(&game->level->catalog, source)->bounty_bonus;
        spatial_grid_note_fallen(game, enemy);
    }
}

void strike_burn(Game *game, Enemy *enemy)
{
    wound(game, enemy, harm_through(game, enemy, game_per_tick(game, enemy->burn), 0, 0),
          enemy->burn_kind);
}

// While it is proof against stuns, a longer one than the last still adds the difference.
static void stun(const Game *game, Enemy *enemy, Ticks length)
{
    Ticks now = game->state.tick;
    Ticks had = now >= enemy->stunproof_until
                    ? 0
                    : (enemy->stunproof_until - enemy->stun_until) / STUNPROOF_TIMES;
    if (length > had && (had == 0 || game_rules(game)->keeps_weaker_effects)) {
        enemy->stun_until = max32(enemy->stun_until, now) + length - had;
        enemy->stunproof_until = enemy->stun_until + STUNPROOF_TIMES * length;
    }
}

static void afflict(Game *game, Enemy *enemy, Hit hit)
{
    const HitEffects *effects = catalog_effects(&game->level->catalog, hit.source);
    Ticks now = game->state.tick;
    Milli resist = game_enemy_kind(game, enemy->kind)->slow_resist;
    Milli felt = MILLI - (Milli)fixed_scale(resist, MILLI - effects->resist_pierce);
    const LastingEffect ailments[] = {
        {enemy->id, AILMENT_SLOW, fixed_scale(effects->slow, felt),
         .until = now + effects->slow_time},
        {enemy->id, AILMENT_BRITTLE, effects->brittle, .until = now + effects->slow_time},
        {enemy->id, AILMENT_BURN, amount_boost(effects->burn, hit.boost), hit.source,
         .until = now + effects->burn_time},
    };
    for (int32_t i = 0; i < COUNT_OF(ailments); i++) {
        ailments_inflict(game, enemy, ailments[i]);
    }
    stun(game, enemy, (Ticks)fixed_scale(effects->stun, felt));
    enemy->armour = max64(enemy->armour - effects->shred, 0);
    if (effects->silence > 0) {
        enemy->silenced_until = max32(enemy->silenced_until, now + effects->silence);
    }
    if (effects->grounding > 0 && enemy->flies && enemy->grounded_until == 0) {
        enemy->grounded_until = now + (Ticks)fixed_scale(effects->grounding, felt);
    }
}

void strike_hit(Game *game, Hit hit, Enemy *enemy)
{
    Harm harm = harm_of_hit(game, hit, enemy);
    wound(game, enemy, harm, hit.source);
    afflict(game, enemy, hit);
    bool is_power = hit.source >= FIRST_POWER_SOURCE;
    game_emit(game, (Event){.type = is_power ? EVENT_POWER_HIT : EVENT_HIT,
                            .at = enemy->motion.at,
                            .kind = is_power ? hit.source - FIRST_POWER_SOURCE : hit.source,
                            .enemy = enemy->id,
                            .amount = harm.shield + harm.health});
}

static void splash(Game *game, const Shot *shot, const Enemy *target)
{
    const TowerKind *kind = game_tower_kind(game, shot->kind);
    game_emit(game, (Event){EVENT_BURST, shot->aim, .kind = shot->kind, .amount = kind->splash});
    Nearby nearby = spatial_grid_near(game, shot->aim, kind->splash, kind->hits);
    for (Enemy *enemy = spatial_grid_next(&nearby); enemy; enemy = spatial_grid_next(&nearby)) {
        if (enemy != target) {
            strike_hit(game, strike_hit_of(shot, true), enemy);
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
        strike_hit(game, strike_hit_of(&shot, false), enemy);
    }
}

void strike_land(Game *game, const Shot *shot, Enemy *target)
{
    const TowerKind *kind = game_tower_kind(game, shot->kind);
    if (target) {
        strike_hit(game, strike_hit_of(shot, false), target);
    }
    if (kind->splash > 0) {
        splash(game, shot, target);
    }
    if (kind->chain > 0) {
        chain(game, *shot);
    }
}
