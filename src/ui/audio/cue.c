#include "ui/audio/cue.h"

// A family that a mod adds, and gives no sound, sounds as its shots look.
static SoundEffect effect_of_tower(const Catalog *catalog, const TowerKind *kind)
{
    static const SoundEffect by_look[LOOK_COUNT] = {
        [LOOK_BULLET] = EFFECT_GUN,  [LOOK_SHELL] = EFFECT_CANNON,  [LOOK_ICE] = EFFECT_FROST,
        [LOOK_FLAME] = EFFECT_EMBER, [LOOK_VENOM] = EFFECT_EMBER,   [LOOK_ROCKET] = EFFECT_FLAK,
        [LOOK_BOLT] = EFFECT_LANCE,  [LOOK_LIGHTNING] = EFFECT_ARC, [LOOK_BEAM] = EFFECT_SPIRE,
    };
    SoundEffect named =
        effect_find(*kind->sound ? kind->sound : catalog->towers.items[kind->family].id);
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
    };
}

// EFFECT_COUNT for silence.
static SoundEffect effect_of_event(const Catalog *catalog, const Event *event)
{
    switch (event->type) {
    case EVENT_BUILT:
        return EFFECT_BUILD;
    case EVENT_UPGRADED:
    case EVENT_WARDEN_BACK:
        return EFFECT_UPGRADE;
    case EVENT_SOLD:
        return EFFECT_SELL;
    case EVENT_REFUSED:
        return EFFECT_REFUSE;
    case EVENT_WAVE:
        return EFFECT_WAVE;
    case EVENT_BONUS:
        return EFFECT_COIN;
    case EVENT_SPAWNED:
        return catalog->enemies.items[event->kind].boss ? EFFECT_BOSS : EFFECT_COUNT;
    case EVENT_KILLED:
        return catalog->enemies.items[event->kind].boss ? EFFECT_SLAIN : EFFECT_KILL;
    case EVENT_LEAKED:
        return EFFECT_LEAK;
    case EVENT_JAMMED:
        return EFFECT_JAM;
    case EVENT_WARDEN_DOWN:
        return EFFECT_FALL;
    case EVENT_WON:
        return EFFECT_WIN;
    case EVENT_LOST:
        return EFFECT_LOSS;
    default:
        return EFFECT_COUNT;
    }
}

// A refused command may name no cell at all.
static bool has_place(EventType type)
{
    return type != EVENT_REFUSED && type != EVENT_WAVE && type != EVENT_BONUS &&
           type != EVENT_WON && type != EVENT_LOST;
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
