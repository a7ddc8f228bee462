// Short-lived pictures of events. Each type has a fixed number of places, so a fast or crowded
// game shows a sample of what happens and costs no more to draw.
#pragma once

#include "base/random.h"
#include "ui/board/fight/board_frame.h"

// In the order that they are drawn. The first three lie on the ground, under all that stands there.
typedef enum {
    EFFECT_STAIN,
    EFFECT_CRATER,
    EFFECT_DEATH,
    EFFECT_DUST,
    EFFECT_CRUMBLE,
    EFFECT_PULSE,
    EFFECT_HEAL,
    EFFECT_JAM,
    EFFECT_CAST,
    EFFECT_BLAST,
    EFFECT_MUZZLE,
    EFFECT_BEAM,
    EFFECT_LIGHTNING,
    EFFECT_HIT,
    EFFECT_RAGE,
    EFFECT_ENTRANCE, // of a boss, as are the next two
    EFFECT_PHASE,
    EFFECT_DOWNFALL,
    EFFECT_HERALD, // rings round an arrival: a wave, or the warden
    EFFECT_CHEER,
    EFFECT_REFUSAL,
    EFFECT_COIN,
    EFFECT_LEAK,
    EFFECT_COUNT,
} EffectType;

enum {
    MAX_EFFECTS_OF_A_TYPE = 48
};

typedef struct {
    Vec at;
    Vec to;
    int32_t kind;   // as in the event
    int64_t amount; // likewise
    uint64_t seed;
    float age; // seconds
} Effect;

// `time` runs from 0 to 1 over the effect's life. Its particles are worked out from that and its
// seed, and so need no state.
typedef void EffectArt(const BoardFrame *frame, const Effect *effect, float time);

// In cells, of one whose amount is a radius.
static inline float effect_radius(const Effect *effect)
{
    return (float)effect->amount / MILLI;
}

typedef struct {
    Effect items[MAX_EFFECTS_OF_A_TYPE];
    int32_t count;
} EffectPool;

// All zeros is ready to use.
typedef struct {
    EffectPool pools[EFFECT_COUNT];
    Random random;
    float tremor; // seconds of it that are left
} Effects;

void effects_observe(Effects *effects, const Game *game, const Event *event);
void effects_advance(Effects *effects, float seconds);
// How far the ground has been shaken from its place, in logical units.
Vec effects_tremor(const Effects *effects);
// The types from `first` to `last`, both included.
void effects_draw(const Effects *effects, const BoardFrame *frame, EffectType first,
                  EffectType last);
