// What each of a game's events sounds like.
#pragma once

#include "sim/level/level.h"
#include "sim/state/event.h"
#include "ui/audio/effect.h"

typedef struct {
    SoundEffect effect;
    int32_t depth;   // the first of the takes to choose from: a grander tower sounds deeper
    float pan;       // from -1, the map's left edge, to 1
    const char *own; // what a tower's `sound` says, which may be a file of the level's; or NULL
} Cue;

// False if the event makes no sound.
bool cue_for_event(const Level *level, const Event *event, Cue *cue);
