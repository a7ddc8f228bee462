// Plays a game again on edited files, in steps. The old game may be given more commands meanwhile,
// and the new one has them too; but it must not be rewound.
#pragma once

#include "session/session.h"

// All zeros is none.
typedef struct {
    Session *session;    // the new game, for the caller to take or to free
    int32_t next;        // in the old game's script
    int32_t next_misfit; // and among its misfits
} Reload;

// The new game has the newest rules, and earns no stars. There is none if the sources have errors.
Reload reload_begin(const Session *old, const Sources *sources, Report *report);
// Gives one command or plays one tick. False, doing nothing, once it has caught up.
bool reload_advance(Reload *reload, const Session *old);
// From 0 to 1.
float reload_progress(const Reload *reload, const Session *old);
