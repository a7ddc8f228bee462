#include "ui/board/fight/effects.h"

#include "ui/board/fight/boss_art.h"
#include "ui/board/fight/effect_art.h"
#include "ui/board/fight/power_art.h"
#include "ui/board/fight/strike_art.h"

#define MERGE_REACH 1.3f // cells
#define MERGE_AGE 0.4f   // of an effect's life
#define SPACING 0.6f     // cells
#define TREMOR_SECONDS 0.4f
#define TREMOR_REACH 5.0f // logical units

typedef enum {
    CROWD_FREELY,
    CROWD_SPACED,  // dropped if a young one is close by
    CROWD_SUMMING, // added to a young one that is close by, so that amounts stay true and readable
} Crowding;

typedef struct {
    float seconds;
    int32_t most;
    Crowding crowding;
    bool is_essential; // shown even with reduced motion
    EffectArt *draw;
} EffectRule;

static const EffectRule rules[EFFECT_COUNT] = {
    [EFFECT_STAIN] = {4.0f, 14, CROWD_SPACED, false, strike_art_stain},
    [EFFECT_CRATER] = {6.0f, 4, CROWD_FREELY, true, power_art_crater},
    [EFFECT_DEATH] = {1.2f, 24, CROWD_FREELY, false, effect_art_death},
    [EFFECT_DUST] = {0.45f, 12, CROWD_FREELY, false, effect_art_dust},
    [EFFECT_CRUMBLE] = {0.55f, 12, CROWD_FREELY, false, effect_art_crumble},
    [EFFECT_PULSE] = {0.4f, 8, CROWD_SPACED, true, strike_art_pulse},
    [EFFECT_HEAL] = {0.7f, 3, CROWD_SPACED, true, effect_art_heal},
    [EFFECT_JAM] = {0.7f, 6, CROWD_SPACED, true, effect_art_jam},
    [EFFECT_CAST] = {CAST_SECONDS, 6, CROWD_FREELY, true, power_art_cast},
    [EFFECT_BLAST] = {0.5f, 10, CROWD_SPACED, true, strike_art_blast},
    [EFFECT_MUZZLE] = {0.35f, 12, CROWD_SPACED, false, strike_art_muzzle},
    [EFFECT_BEAM] = {0.22f, 12, CROWD_SPACED, true, strike_art_beam},
    [EFFECT_LIGHTNING] = {0.24f, 28, CROWD_FREELY, true, strike_art_lightning},
    [EFFECT_HIT] = {0.26f, 20, CROWD_SPACED, false, strike_art_hit},
    [EFFECT_RAGE] = {0.8f, 8, CROWD_SPACED, true, effect_art_rage},
    [EFFECT_ENTRANCE] = {2.0f, 2, CROWD_SPACED, true, boss_art_entrance},
    [EFFECT_PHASE] = {1.2f, 2, CROWD_SPACED, true, boss_art_phase},
    [EFFECT_DOWNFALL] = {2.6f, 3, CROWD_FREELY, true, boss_art_downfall},
    [EFFECT_HERALD] = {1.1f, MAX_EFFECTS_OF_A_TYPE, CROWD_SPACED, true, effect_art_herald},
    [EFFECT_CHEER] = {1.3f, 8, CROWD_FREELY, false, effect_art_cheer},
    [EFFECT_REFUSAL] = {0.5f, 4, CROWD_SPACED, true, effect_art_refusal},
    [EFFECT_COIN] = {0.9f, 12, CROWD_SUMMING, true, effect_art_coin},
    [EFFECT_LEAK] = {1.3f, MAX_EFFECTS_OF_A_TYPE, CROWD_SUMMING, true, effect_art_leak},
};

static Effect *young_neighbour(EffectPool *pool, const EffectRule *rule, Vec at)
{
    float reach = rule->crowding == CROWD_SUMMING ? MERGE_REACH : SPACING;
    for (int32_t i = 0; rule->crowding != CROWD_FREELY && i < pool->count; i++) {
        Effect *effect = &pool->items[i];
        if (effect->age < MERGE_AGE * rule->seconds &&
            vec_length(vec_sub(effect->at, at)) < reach) {
            return effect;
        }
    }
    return NULL;
}

static void add(Effects *effects, EffectType type, const Event *event)
{
    const EffectRule *rule = &rules[type];
    EffectPool *pool = &effects->pools[type];
    bool is_full = pool->count == rule->most;
    if (rule->crowding == CROWD_SUMMING ? event->amount <= 0 : is_full) {
        return;
    }
    Effect *neighbour = young_neighbour(pool, rule, place_of_point(event->at));
    if (neighbour != NULL && rule->crowding == CROWD_SUMMING) {
        neighbour->amount += event->amount;
    } else if (neighbour == NULL && !is_full) {
        pool->items[pool->count++] = (Effect){
            .at = place_of_point(event->at),
            .to = place_of_point(event->to),
            .kind = event->kind,
            .amount = event->amount,
            .seed = random_next(&effects->random),
        };
    }
}

// A shot that has no flight is drawn as a line.
static void observe_shot(Effects *effects, const TowerKind *kind, const Event *event)
{
    if (kind->pulse) {
        return;
    }
    if (event->type == EVENT_FIRED && (kind->look == LOOK_SHELL || kind->look == LOOK_ROCKET)) {
        add(effects, EFFECT_MUZZLE, event);
    }
    if (event->type == EVENT_CHAINED || kind->shot_speed == 0 || kind->pierce) {
        add(effects, kind->look == LOOK_LIGHTNING ? EFFECT_LIGHTNING : EFFECT_BEAM, event);
    }
}

static void herald_wave(Effects *effects, const Game *game, int64_t number)
{
    const Level *level = game->level;
    const CellList *spawns = &level->map.course.spawns;
    Wave wave = level->waves.items[number - 1];
    for (int32_t spawn = 0; spawn < spawns->count; spawn++) {
        bool is_used = false;
        for (int32_t i = wave.first; i < wave.first + wave.count && !is_used; i++) {
            is_used =
                level->groups.items[i].spawn == spawn || level->groups.items[i].spawn == SPAWN_EACH;
        }
        if (is_used) {
            add(effects, EFFECT_HERALD, &(Event){.at = cell_centre(spawns->items[spawn])});
        }
    }
}

static void add_at_bases(Effects *effects, EffectType type, const Game *game)
{
    const CellList *bases = &game->level->map.course.bases;
    for (int32_t i = 0; i < bases->count; i++) {
        add(effects, type, &(Event){.at = cell_centre(bases->items[i])});
    }
}

static void observe_combat(Effects *effects, const Game *game, const Event *event)
{
    const TowerKind *kind = &game->level->catalog.towers.items[event->kind];
    if (event->type == EVENT_BURST) {
        add(effects, kind->pulse ? EFFECT_PULSE : EFFECT_BLAST, event);
        if (!kind->pulse &&
            (kind->look == LOOK_SHELL || kind->look == LOOK_ICE || kind->look == LOOK_FLAME)) {
            add(effects, EFFECT_STAIN, event);
        }
    } else if (event->type == EVENT_HIT) {
        add(effects, EFFECT_HIT, event);
        if (kind->look == LOOK_VENOM) {
            add(effects, EFFECT_STAIN, event);
        }
    } else {
        observe_shot(effects, kind, event);
    }
}

// A bit for each effect that an event always has.
static const uint32_t effects_of_event[EVENT_LOST + 1] = {
    [EVENT_BUILT] = 1u << EFFECT_DUST,
    [EVENT_UPGRADED] = 1u << EFFECT_DUST,
    [EVENT_SOLD] = 1u << EFFECT_CRUMBLE | 1u << EFFECT_COIN,
    [EVENT_KILLED] = 1u << EFFECT_COIN,
    [EVENT_LEAKED] = 1u << EFFECT_LEAK,
    [EVENT_HEALED] = 1u << EFFECT_HEAL,
    [EVENT_JAMMED] = 1u << EFFECT_JAM,
    [EVENT_WARDEN_DOWN] = 1u << EFFECT_CRUMBLE,
    [EVENT_WARDEN_BACK] = 1u << EFFECT_HERALD,
    [EVENT_WARDEN_LEVEL] = 1u << EFFECT_HEAL,
    [EVENT_CAST] = 1u << EFFECT_CAST,
    [EVENT_TREES_CLEARED] = 1u << EFFECT_CRUMBLE,
    [EVENT_WALL_BROKEN] = 1u << EFFECT_CRUMBLE,
    [EVENT_PHASE] = 1u << EFFECT_PHASE,
    [EVENT_PRIZE_TAKEN] = 1u << EFFECT_HERALD,
    [EVENT_PRIZE_HOME] = 1u << EFFECT_HEAL,
};

void effects_observe(Effects *effects, const Game *game, const Event *event)
{
    const Catalog *catalog = &game->level->catalog;
    for (EffectType type = 0; effects_of_event[event->type] >> type != 0; type++) {
        if (effects_of_event[event->type] >> type & 1) {
            add(effects, type, event);
        }
    }
    switch (event->type) {
    case EVENT_FIRED:
    case EVENT_CHAINED:
    case EVENT_BURST:
    case EVENT_HIT:
        observe_combat(effects, game, event);
        break;
    case EVENT_REFUSED:
        if (event->amount != REFUSAL_NO_WAVE && event->amount != REFUSAL_OVER) {
            add(effects, EFFECT_REFUSAL, event);
        }
        break;
    case EVENT_WAVE:
        herald_wave(effects, game, event->amount);
        break;
    case EVENT_BONUS:
        add(effects, EFFECT_COIN,
            &(Event){.at = cell_centre(game->level->map.course.spawns.items[0]),
                     .amount = event->amount});
        break;
    case EVENT_SPAWNED:
        if (catalog->enemies.items[event->kind].boss) {
            add(effects, EFFECT_ENTRANCE, event);
        }
        break;
    case EVENT_KILLED:
        add(effects, catalog->enemies.items[event->kind].boss ? EFFECT_DOWNFALL : EFFECT_DEATH,
            event);
        break;
    case EVENT_TURNED_BACK:
        if (event->amount == TURNS_TO_RAGE) {
            add(effects, EFFECT_RAGE, event);
        }
        break;
    case EVENT_CAST:
        if (catalog->powers.items[event->kind].damage > 0) {
            add(effects, EFFECT_CRATER, event);
        }
        break;
    case EVENT_WON:
    case EVENT_LOST:
        add_at_bases(effects, event->type == EVENT_WON ? EFFECT_CHEER : EFFECT_CRUMBLE, game);
        break;
    default:
        break;
    }
}

// The time in its life at which an effect shakes the ground, or -1.
static float impact_of(EffectType type)
{
    switch (type) {
    case EFFECT_ENTRANCE:
    case EFFECT_PHASE:
        return 0;
    case EFFECT_CRATER:
        return METEOR_FALL_SECONDS / rules[type].seconds;
    case EFFECT_DOWNFALL:
        return BOSS_BURSTS_AT;
    default:
        return -1;
    }
}

Vec effects_tremor(const Effects *effects)
{
    float left = effects->tremor / TREMOR_SECONDS;
    return vec_scale((Vec){sinf(5 * TURN * left), cosf(7 * TURN * left)}, TREMOR_REACH * left);
}

void effects_advance(Effects *effects, float seconds)
{
    effects->tremor = fmaxf(effects->tremor - seconds, 0);
    for (EffectType type = 0; type < EFFECT_COUNT; type++) {
        EffectPool *pool = &effects->pools[type];
        float impact = impact_of(type) * rules[type].seconds;
        int32_t kept = 0;
        for (int32_t i = 0; i < pool->count; i++) {
            // However slow the frames, each is there for the one after its event.
            float age = pool->items[i].age;
            pool->items[i].age += age == 0 ? fminf(seconds, rules[type].seconds / 4) : seconds;
            if (age <= impact && pool->items[i].age > impact) {
                effects->tremor = TREMOR_SECONDS;
            }
            if (pool->items[i].age < rules[type].seconds) {
                pool->items[kept++] = pool->items[i];
            }
        }
        pool->count = kept;
    }
}

void effects_draw(const Effects *effects, const BoardFrame *frame, EffectType first,
                  EffectType last)
{
    for (EffectType type = first; type <= last; type++) {
        const EffectRule *rule = &rules[type];
        const EffectPool *pool = &effects->pools[type];
        int32_t count = rule->is_essential || !frame->calm ? pool->count : 0;
        if (frame->is_thronged && rule->crowding != CROWD_SUMMING) {
            count = min32(count, rule->most / 2);
        }
        for (int32_t i = 0; i < count; i++) {
            rule->draw(frame, &pool->items[i], pool->items[i].age / rule->seconds);
        }
    }
}
