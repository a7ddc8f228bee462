// The hint: the maze planner's next few walls. The planner thinks in short jobs, and its best so
// far is shown after each.
#pragma once

#include "ui/play/model/job.h"

typedef struct Planner Planner;

// All zeros is switched off. Free it whenever the game is replaced.
typedef struct {
    bool on;
    bool thinking;
    CellList walls; // those still to build
    int32_t towers; // how many stood when it last looked
    Job *job;
    Planner *planner; // the job's, while there is one
} ShownHint;

// Waits for the planner, and switches it off.
void shown_hint_free(ShownHint *shown_hint);
// Neither of these waits.
void shown_hint_start(ShownHint *shown_hint, const Game *game);
void shown_hint_stop(ShownHint *shown_hint);
// Keeps the planner going, and ticks off the walls that have been built. If the player builds
// something else it thinks again. False if it has just finished and found that no wall helps.
bool shown_hint_update(ShownHint *shown_hint, const Game *game);
