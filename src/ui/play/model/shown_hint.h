// The hint: the maze planner's next few walls, thought out a little in each frame.
#pragma once

#include "bot/maze/hint.h"

// All zeros is switched off. Free it whenever the game is replaced.
typedef struct {
    bool on;
    Hint *thinking; // NULL once it has finished
    CellList walls; // those still to build
    int32_t towers; // how many stood when it last looked
} ShownHint;

// Also switches it off.
void shown_hint_free(ShownHint *shown_hint);
void shown_hint_start(ShownHint *shown_hint, const Game *game);
// Thinks for a few milliseconds, and ticks off the walls that have been built. If the player builds
// something else it thinks again. False if it has just finished and found that no wall helps.
bool shown_hint_update(ShownHint *shown_hint, const Game *game);
