#include "ui/play/model/shown_hint.h"

#include <SDL_atomic.h>

#include "bot/maze/hint.h"
#include "sim/query.h"

enum {
    HINTED_WALLS = 6,
    SLICES_A_JOB = 24,
};

struct Planner {
    Hint *hint;
    bool is_finished;
    SDL_atomic_t is_dismissed; // its answer is no longer wanted
};

static void think(Game *game, void *data)
{
    Planner *planner = data;
    if (!planner->hint) {
        planner->hint = hint_create(game, HINTED_WALLS);
    }
    for (int32_t i = 0; i < SLICES_A_JOB && !planner->is_finished; i++) {
        planner->is_finished = SDL_AtomicGet(&planner->is_dismissed) || !hint_work(planner->hint);
    }
}

static void free_planner(ShownHint *shown_hint)
{
    if (shown_hint->planner) {
        hint_free(shown_hint->planner->hint);
        free(shown_hint->planner);
        shown_hint->planner = NULL;
    }
}

void shown_hint_stop(ShownHint *shown_hint)
{
    if (shown_hint->planner) {
        SDL_AtomicSet(&shown_hint->planner->is_dismissed, true);
    }
    shown_hint->on = shown_hint->thinking = false;
    shown_hint->walls.count = 0;
}

void shown_hint_free(ShownHint *shown_hint)
{
    shown_hint_stop(shown_hint);
    job_wait(&shown_hint->job);
    free_planner(shown_hint);
    free(shown_hint->walls.items);
    *shown_hint = (ShownHint){0};
}

void shown_hint_start(ShownHint *shown_hint, const Game *game)
{
    shown_hint_stop(shown_hint);
    shown_hint->on = shown_hint->thinking = true;
    shown_hint->towers = game->state.towers.count;
}

// Between two jobs.
static void hear_planner(ShownHint *shown_hint)
{
    Planner *planner = shown_hint->planner;
    if (SDL_AtomicGet(&planner->is_dismissed)) {
        free_planner(shown_hint);
        return;
    }
    const CellList *walls = hint_walls(planner->hint);
    shown_hint->walls.count = 0;
    for (int32_t i = 0; i < walls->count; i++) {
        LIST_PUSH(&shown_hint->walls, walls->items[i]);
    }
    if (planner->is_finished) {
        shown_hint->thinking = false;
        free_planner(shown_hint);
    }
}

static void keep_thinking(ShownHint *shown_hint, const Game *game)
{
    job_collect(&shown_hint->job);
    if (!shown_hint->job && shown_hint->planner) {
        hear_planner(shown_hint);
    }
    if (shown_hint->job || !shown_hint->thinking) {
        return;
    }
    bool is_first = !shown_hint->planner;
    if (is_first) {
        shown_hint->planner = mem_alloc(1, sizeof *shown_hint->planner);
    }
    shown_hint->job = job_start(is_first ? game : NULL, think, shown_hint->planner);
}

static void tick_off(ShownHint *shown_hint, const Game *game)
{
    int32_t kept = 0;
    for (int32_t i = 0; i < shown_hint->walls.count; i++) {
        if (query_tower(game, shown_hint->walls.items[i])) {
            shown_hint->towers++;
        } else {
            shown_hint->walls.items[kept++] = shown_hint->walls.items[i];
        }
    }
    shown_hint->walls.count = kept;
}

bool shown_hint_update(ShownHint *shown_hint, const Game *game)
{
    if (!shown_hint->thinking) {
        tick_off(shown_hint, game);
    }
    if (shown_hint->on && shown_hint->towers != game->state.towers.count) {
        shown_hint_start(shown_hint, game);
    }
    bool was_thinking = shown_hint->thinking;
    keep_thinking(shown_hint, game);
    shown_hint->on = shown_hint->thinking || shown_hint->walls.count > 0;
    return shown_hint->on || !was_thinking;
}
