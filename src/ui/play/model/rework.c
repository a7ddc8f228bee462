#include "ui/play/model/rework.h"

#include <SDL_atomic.h>

#include "session/reload.h"
#include "ui/play/model/board_facts.h"
#include "ui/play/model/job.h"

struct Rework {
    Job *job;
    SDL_atomic_t progress; // in thousandths
    int32_t wave;

    // The rest is the job's while it runs.
    Session *copy;

    Replay replay; // of the copy, with the real one's record; all zeros if there is none
    Rewind rewind;
    Ticks from; // where the playing began
    Ticks to;

    Sources sources;
    Reload reload;
    Report report;
};

// A replay plays on to a wave that it has not yet reached, and is then rewound like any game.
static bool seek_step(void *data)
{
    Rework *rework = data;
    Session *session = rework->copy;
    Rewind *rewind = &rework->rewind;
    if (!session->level) {
        session_complete(session);
    } else if (session->marks.count < rework->wave) {
        // One that has diverged may end before the wave comes.
        if (!replay_advance(&rework->replay)) {
            return false;
        }
    } else if (!rewind->game) {
        *rewind = session_rewind_begin(session, rework->wave);
        rework->from = min32(rework->from, rewind->game->state.tick);
    } else if (!session_rewind_advance(session, rewind)) {
        if (rework->replay.session) {
            replay_rewind_finish(&rework->replay, rewind);
        } else {
            session_rewind_finish(session, rewind);
        }
        board_facts_search_ahead(session->game);
        return false;
    }
    int64_t played = (rewind->game ? rewind->game : session->game)->state.tick - rework->from;
    SDL_AtomicSet(&rework->progress, (int)(MILLI * played / max32(rework->to - rework->from, 1)));
    return true;
}

Rework *rework_seek(const Session *session, const Replay *replay, int32_t wave)
{
    Rework *rework = mem_alloc(1, sizeof *rework);
    rework->wave = wave;
    rework->copy = session_copy_record(session);
    if (replay) {
        rework->replay = *replay;
        rework->replay.session = rework->copy;
    }
    rework->from = session->game->state.tick;
    rework->to = (replay ? replay->marks : session->marks).items[wave - 1].tick;
    rework->job = job_start_steps(seek_step, rework);
    return rework;
}

static bool reload_step(void *data)
{
    Rework *rework = data;
    Reload *reload = &rework->reload;
    if (!reload->session) {
        *reload = reload_begin(rework->copy, &rework->sources, &rework->report);
        return reload->session != NULL;
    }
    if (!reload_advance(reload, rework->copy)) {
        board_facts_search_ahead(reload->session->game);
        return false;
    }
    SDL_AtomicSet(&rework->progress, (int)(MILLI * reload_progress(reload, rework->copy)));
    return true;
}

Rework *rework_reload(const Session *session, const Sources *sources)
{
    Rework *rework = mem_alloc(1, sizeof *rework);
    rework->copy = session_copy_record(session);
    rework->sources = sources_copy(sources);
    rework->job = job_start_steps(reload_step, rework);
    return rework;
}

void rework_cancel(Rework **rework)
{
    Rework *self = *rework;
    if (!self) {
        return;
    }
    job_stop(&self->job);
    game_free(self->rewind.game);
    session_free(self->copy);
    session_free(self->reload.session);
    sources_free(&self->sources);
    report_free(&self->report);
    free(self);
    *rework = NULL;
}

int32_t rework_wave(const Rework *rework)
{
    return rework ? rework->wave : 0;
}

float rework_progress(Rework *rework)
{
    return (float)clamp32(SDL_AtomicGet(&rework->progress), 0, MILLI) / MILLI;
}

bool rework_is_done(Rework *rework)
{
    job_collect(&rework->job);
    return !rework->job;
}

Session *rework_finish(Rework **rework, const Session *old, Replay *replay, Report *report)
{
    Rework *self = *rework;
    job_wait(&self->job);
    // The commands that came after the copy was taken.
    while (self->reload.session && reload_advance(&self->reload, old)) {
    }
    if (replay) {
        *replay = self->replay;
    }
    Session **result = self->wave > 0 ? &self->copy : &self->reload.session;
    Session *session = *result;
    *result = NULL;
    report_free(report);
    *report = self->report;
    self->report = (Report){0};
    rework_cancel(rework);
    return session;
}
