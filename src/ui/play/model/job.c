#include "ui/play/model/job.h"

#include "platform/platform.h"

#include <SDL_atomic.h>
#include <SDL_thread.h>
#include <math.h>

enum {
    QUICK_CELLS = 16384 // that a search floods in a small part of a frame
};

static const double slice_seconds = 0.004;

struct Job {
    JobWork *work;
    JobStep *step;
    void *data;
    const Level *level; // NULL if the work needs no game
    State state;
    SDL_Thread *thread;
    SDL_atomic_t is_done;
    SDL_atomic_t must_stop;
};

bool job_is_needed(const Game *game)
{
    const Map *map = &game->level->map;
    return map->width * map->height * (map->course.checkpoint_count + 1) > QUICK_CELLS;
}

// Making a board is as slow as searching it, so the window's thread copies only the state.
static int run(void *self)
{
    Job *job = self;
    Game *game = job->level ? game_resume(job->level, &job->state) : NULL;
    job->work(game, job->data);
    game_free(game);
    SDL_AtomicSet(&job->is_done, true);
    return 0;
}

Job *job_start(const Game *game, JobWork *work, void *data)
{
    Job *job = mem_alloc(1, sizeof *job);
    *job = (Job){.work = work, .data = data};
    if (game) {
        job->level = game->plain_level;
        job->state = state_copy(&game->state);
    }
    job->thread = SDL_CreateThread(run, "job", job);
    if (!job->thread) {
        run(job);
    }
    return job;
}

static void take_steps(Job *job, double deadline)
{
    while (!SDL_AtomicGet(&job->is_done) && platform_seconds() < deadline) {
        SDL_AtomicSet(&job->is_done, SDL_AtomicGet(&job->must_stop) || !job->step(job->data));
    }
}

static int run_steps(void *job)
{
    take_steps(job, INFINITY);
    return 0;
}

Job *job_start_steps(JobStep *step, void *data)
{
    Job *job = mem_alloc(1, sizeof *job);
    *job = (Job){.step = step, .data = data};
    job->thread = SDL_CreateThread(run_steps, "job", job);
    return job;
}

void job_stop(Job **job)
{
    if (*job) {
        SDL_AtomicSet(&(*job)->must_stop, true);
    }
    job_wait(job);
}

bool job_collect(Job **job)
{
    if (*job && !(*job)->thread) {
        take_steps(*job, platform_seconds() + slice_seconds);
    }
    if (!*job || !SDL_AtomicGet(&(*job)->is_done)) {
        return false;
    }
    job_wait(job);
    return true;
}

void job_wait(Job **job)
{
    if (*job) {
        SDL_WaitThread((*job)->thread, NULL);
        take_steps(*job, INFINITY);
        state_free(&(*job)->state);
        free(*job);
        *job = NULL;
    }
}
