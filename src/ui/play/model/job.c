#include "ui/play/model/job.h"

#include <SDL_atomic.h>
#include <SDL_thread.h>

enum {
    QUICK_CELLS = 16384 // that a search floods in a small part of a frame
};

struct Job {
    JobWork *work;
    void *data;
    const Level *level; // NULL if the work needs no game
    State state;
    SDL_Thread *thread;
    SDL_atomic_t is_done;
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
    *job = (Job){work, .data = data};
    if (game) {
        job->level = game->level;
        job->state = state_copy(&game->state);
    }
    job->thread = SDL_CreateThread(run, "job", job);
    if (!job->thread) {
        run(job);
    }
    return job;
}

bool job_collect(Job **job)
{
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
        state_free(&(*job)->state);
        free(*job);
        *job = NULL;
    }
}
