// Work that is too slow for a frame: on the largest maps even one
// question to the rules takes several. It is done on a thread of its own, with a copy of the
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

// Work in small steps, which can be stopped. A step returns false once there is no more to do.
typedef bool JobStep(void *data);
// Where there are no threads, each job_collect does a few.
Job *job_start_steps(JobStep *step, void *data);
// As job_wait, but no more steps are begun.
void job_stop(Job **job);

// True if the job has finished; it is then freed, and set to NULL. False for NULL.
bool job_collect(Job **job);
// Waits for it to finish, and collects it. NULL is allowed.
void job_wait(Job **job);
