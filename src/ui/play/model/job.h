// Work that is too slow for a frame, and that cannot be cut into slices: on the largest maps one
// question to the rules takes many frames. It is done on a thread of its own, with a copy of the
// game, so it shares nothing with the window but the level, which never changes.
#pragma once

#include "sim/game.h"

typedef struct Job Job;

// `data` is the job's alone until it has been collected.
typedef void JobWork(Game *game, void *data);

// Whether searching this game's board is slow enough to need a job.
bool job_is_needed(const Game *game);
// `game` may be NULL if the work needs none; its level must outlive the job. Where there are no
// threads, the work is done before this returns.
Job *job_start(const Game *game, JobWork *work, void *data);

// True if the job has finished; it is then freed, and set to NULL. False for NULL.
bool job_collect(Job **job);
// Waits for it to finish, and collects it. NULL is allowed.
void job_wait(Job **job);
