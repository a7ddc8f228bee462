// "Can it be won?": the auto-player at work on a copy of the level, a slice at a time, so that the
// author can go on editing.
#pragma once

#include "bot/player/solver.h"
#include "session/replay.h"

typedef enum {
    WIN_CHECK_SOLVING,
    WIN_CHECK_RECORDING, // its best game, to be watched
    WIN_CHECK_READY,
} WinCheckStage;

typedef struct {
    WinCheckStage stage;
    Session *session; // holds the copy, and then the recording
    Solver *solver;
    int32_t recorded; // commands
} WinCheck;

// NULL if the sources have errors.
WinCheck *win_check_start(const Sources *sources, Report *report);
// NULL is allowed. To cancel, just free it.
void win_check_free(WinCheck *win_check);

// Works for about that long.
void win_check_work(WinCheck *win_check, double seconds);
// From 0 to 1.
float win_check_progress(const WinCheck *win_check);
// Whether it is about the level as these texts have it.
bool win_check_is_about(const WinCheck *win_check, const Sources *sources);
// Its best game, once it is ready.
Replay *win_check_replay(const WinCheck *win_check, Report *report);
