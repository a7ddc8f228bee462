// What the music needs to know of a game.
#pragma once

#include "sim/game.h"

typedef enum {
    INTENSITY_CALM,     // the field is empty
    INTENSITY_SKIRMISH, // enemies are about
    INTENSITY_BATTLE,   // they are many, or have got far, or are the last
} Intensity;

typedef struct {
    Landscape landscape;
    Intensity intensity;
    bool boss;
} Mood;

enum {
    MOOD_CROWD = 25, // this many enemies make a battle
};

// It follows from the state alone, so it is right after loading, rewinding and seeking too.
Mood mood_of_game(const Game *game);
bool mood_same(Mood a, Mood b);
