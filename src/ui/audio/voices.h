// Shares the mixer's channels among the cues, so that a battle at any speed stays sound and does
// not become noise.
//
// An effect is not repeated within its spacing. The battle has a few voices, and the more of them
// are busy the sparser and softer its sounds come. Signals have voices of their own.
#pragma once

#include "base/random.h"
#include "ui/audio/cue.h"
#include "ui/audio/own_sounds.h"

enum {
    BATTLE_VOICES = 10,
    SIGNAL_VOICES = 22,
};

// All zeros is ready for use.
typedef struct {
    uint64_t due[EFFECT_COUNT]; // when each may next sound
    Random random;
    OwnSounds own; // the level's, which come before the bank's
} Voices;

// Lays out the channels of a mixer that has just been opened.
void voices_allocate(void);
// Returns whether the cue was played. `gain` is from 0 to 1 and `now` in milliseconds.
bool voices_play(Voices *voices, EffectBank *bank, Cue cue, float gain, uint64_t now);
