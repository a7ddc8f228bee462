// Playing a game again out of view, in a job: to go to one of its waves, or on edited files. The
// game itself stays as it is, and the result is a new session to put in its place.
#pragma once

#include "session/replay.h"

typedef struct Rework Rework;

// To just before that wave, from 1. `replay` is the session's, or NULL; it must outlive the rework.
Rework *rework_seek(const Session *session, const Replay *replay, int32_t wave);
// The session may be given more commands meanwhile, but must not be rewound.
Rework *rework_reload(const Session *session, const Sources *sources);
// Stops it and sets it to NULL, which it may be already.
void rework_cancel(Rework **rework);

// Where a seek goes; 0 for a reload, and for NULL.
int32_t rework_wave(const Rework *rework);
// From 0 to 1.
float rework_progress(Rework *rework);
// Call in every frame.
bool rework_is_done(Rework *rework);
// Waits for the new session, and sets the rework to NULL. The replay goes on with that session.
// NULL if a reload's sources have errors.
Session *rework_finish(Rework **rework, const Session *old, Replay *replay, Report *report);
