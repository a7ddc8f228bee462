// Short-lived pictures of events. Each type has a fixed number of places, so a fast or crowded
// game shows a sample of what happens and costs no more to draw.
#pragma once

#include "base/random.h"
#include "ui/board/fight/board_frame.h"

// In the order that they are drawn. The first three lie on the ground, under all that stands there.
typedef enum {
    EFFECT_SCORCH,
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
    EFFECT_SPARK,
    EFFECT_HERALD, // rings round an arrival: a wave, the warden, a boss's next phase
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

typedef struct {
    Effect items[MAX_EFFECTS_OF_A_TYPE];
    int32_t count;
} EffectPool;

// All zeros is ready to use.
typedef struct {
    EffectPool pools[EFFECT_COUNT];
    Random random;
} Effects;

void effects_observe(Effects *effects, const Game *game, const Event *event);
void effects_advance(Effects *effects, float seconds);
// The types from `first` to `last`, both included.
void effects_draw(const Effects *effects, const BoardFrame *frame, EffectType first,
                  EffectType last);
