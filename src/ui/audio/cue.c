#include "ui/audio/cue.h"

#include "sim/state/state.h"

// The tower that it is upgraded from, or NULL.
static const TowerKind *tier_below(const Catalog *catalog, const TowerKind *kind)
{
    for (int32_t i = 0; i < catalog->towers.count; i++) {
        const TowerKind *lower = &catalog->towers.items[i];
        for (int32_t j = 0; lower->tier < kind->tier && j < lower->upgrade_count; j++) {
            if (&catalog->towers.items[lower->upgrades[j]] == kind) {
                return lower;
            }
        }
    }
    return NULL;
}

// A shot is named for the first tower of a family or a branch. EFFECT_COUNT if there is none.
static SoundEffect shot_of_branch(const Catalog *catalog, const TowerKind *kind)
{
    const TowerKind *family = &catalog->towers.items[kind->family];
    for (; kind; kind = tier_below(catalog, kind)) {
        SoundEffect named = effect_find(kind->id);
        if (named < EFFECT_SHOT_COUNT) {
            return named;
        }
    }
    return effect_find(family->id);
}

// A family that a mod adds, and gives no sound, sounds as its shots look.
static SoundEffect effect_of_tower(const Catalog *catalog, const TowerKind *kind)
{
    static const SoundEffect by_look[LOOK_COUNT] = {
        [LOOK_BULLET] = EFFECT_GUN,  [LOOK_SHELL] = EFFECT_CANNON,  [LOOK_ICE] = EFFECT_FROST,
        [LOOK_FLAME] = EFFECT_EMBER, [LOOK_VENOM] = EFFECT_VENOM,   [LOOK_ROCKET] = EFFECT_FLAK,
        [LOOK_BOLT] = EFFECT_LANCE,  [LOOK_LIGHTNING] = EFFECT_ARC, [LOOK_BEAM] = EFFECT_SPIRE,
    };
    SoundEffect named = *kind->sound ? effect_find(kind->sound) : shot_of_branch(catalog, kind);
    return named < EFFECT_COUNT ? named : by_look[kind->look];
}

static Cue cue_for_tower(const Catalog *catalog, const Event *event)
{
    const TowerKind *kind = &catalog->towers.items[event->kind];
    // Ice and fire spread without a bang.
    bool explodes =
        event->type == EVENT_BURST && (kind->look == LOOK_SHELL || kind->look == LOOK_ROCKET);
    return (Cue){
        .effect = explodes ? EFFECT_BLAST : effect_of_tower(catalog, kind),
        .depth = max32(kind->tier - 1, 0),
        .own = explodes ? NULL : kind->sound,
    };
}

// By what it does, so that a mod's power has a sound. Of several things, the rarest decides.
static SoundEffect effect_of_power(const PowerKind *kind)
{
    const HitEffects *hit = &kind->effects;
    if (kind->wall) {
        return EFFECT_BARRICADE;
    }
    if (kind->lure) {
        return EFFECT_LURE;
    }
    if (kind->mud_cost > 0) {
        return EFFECT_MIRE;
    }
    if (hit->grounding > 0) {
        return EFFECT_GUST;
    }
    if (hit->slow > 0 || hit->stun > 0 || hit->brittle > 0) {
        return EFFECT_CHILL;
    }
    if (kind->damage > 0 || hit->reap > 0 || hit->burn > 0 || hit->finish > 0) {
        return EFFECT_METEOR;
    }
    return kind->boost_damage > 0 || kind->boost_rate > 0 ? EFFECT_RALLY : EFFECT_GUST;
}

// EFFECT_COUNT for silence.
static SoundEffect effect_of_event(const Catalog *catalog, const Event *event)
{
    static const struct {
        EventType type;
        SoundEffect effect;
    } always[] = {
        {EVENT_BUILT, EFFECT_BUILD},         {EVENT_UPGRADED, EFFECT_UPGRADE},
        {EVENT_SOLD, EFFECT_SELL},           {EVENT_REFUSED, EFFECT_REFUSE},
        {EVENT_WAVE, EFFECT_WAVE},           {EVENT_BONUS, EFFECT_COIN},
        {EVENT_JAMMED, EFFECT_JAM},          {EVENT_WARDEN_DOWN, EFFECT_FALL},
        {EVENT_WARDEN_BACK, EFFECT_UPGRADE}, {EVENT_WARDEN_LEVEL, EFFECT_LEVEL},
        {EVENT_CAST_ENDED, EFFECT_FADE},     {EVENT_TREES_CLEARED, EFFECT_TIMBER},
        {EVENT_WALL_BROKEN, EFFECT_CRUMBLE}, {EVENT_PHASE, EFFECT_PHASE},
        {EVENT_PRIZE_TAKEN, EFFECT_TAKEN},   {EVENT_PRIZE_DROPPED, EFFECT_DROPPED},
        {EVENT_PRIZE_HOME, EFFECT_HOME},     {EVENT_WAVE_CLEARED, EFFECT_CLEARED},
        {EVENT_CHOSEN, EFFECT_LEVEL},        {EVENT_WON, EFFECT_WIN},
        {EVENT_LOST, EFFECT_LOSS},
    };
    switch (event->type) {
    case EVENT_SPAWNED:
        return catalog->enemies.items[event->kind].boss ? EFFECT_BOSS : EFFECT_COUNT;
    case EVENT_KILLED:
        return catalog->enemies.items[event->kind].boss ? EFFECT_SLAIN : EFFECT_KILL;
    case EVENT_LEAKED:
        return event->amount > 0 ? EFFECT_LEAK : EFFECT_COUNT;
    case EVENT_CAST:
        return effect_of_power(&catalog->powers.items[event->kind]);
    case EVENT_TURNED_BACK:
        return event->amount >= TURNS_TO_RAGE ? EFFECT_RAGE : EFFECT_TURN;
    default:
        break;
    }
    for (int32_t i = 0; i < COUNT_OF(always); i++) {
        if (always[i].type == event->type) {
            return always[i].effect;
        }
    }
    return EFFECT_COUNT;
}

// A refused command may name no cell at all.
static bool has_place(EventType type)
{
    return type != EVENT_REFUSED && type != EVENT_WAVE && type != EVENT_BONUS &&
           type != EVENT_WAVE_CLEARED && type != EVENT_CHOSEN && type != EVENT_WON &&
           type != EVENT_LOST;
}

bool cue_for_event(const Level *level, const Event *event, Cue *cue)
{
    if (event->type == EVENT_FIRED || event->type == EVENT_BURST) {
        *cue = cue_for_tower(&level->catalog, event);
    } else {
        *cue = (Cue){.effect = effect_of_event(&level->catalog, event)};
    }
    if (has_place(event->type)) {
        cue->pan = (float)(2 * event->at.x + MILLI) / (float)(level->map.width * MILLI) - 1;
    }
    return cue->effect < EFFECT_COUNT;
}
