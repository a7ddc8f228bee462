// The effects. Those with a pitch keep to the key of the music, D major or B minor.
#pragma once

#include "instruments.h"

enum {
    MAX_TONES = 5,
    MAX_NOTES = 16,
};

typedef struct {
    const char *name;
    double seconds;
    float peak; // its place in the mix: what is heard most often is quietest
    float reverb;
    Tone tones[MAX_TONES];
    Note notes[MAX_NOTES];
} Recipe;

// Each list ends with a recipe that has no name.
extern const Recipe recipes_battle[];
extern const Recipe recipes_powers[];
extern const Recipe recipes_signals[];

Track recipe_render(const Recipe *recipe);
