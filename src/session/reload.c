#include "session/reload.h"

Reload reload_begin(const Session *old, const Sources *sources, Report *report)
{
    GameOptions options = game_options_renew(old->game->state.options);
    Session *session = session_create(sources, options, old->id, report);
    if (session) {
        session->rewound = old->rewound;
        session->unranked = true;
    }
    return (Reload){.session = session};
}

static Ticks last_tick(const Session *old)
{
    return max32(old->game->state.tick, old->reached);
}

static bool is_misfit_next(const Reload *reload, const Session *old)
{
    return reload->next_misfit < old->misfits.count &&
           old->misfits.items[reload->next_misfit].before <= reload->next;
}

// Of all that the player has given, whether it fitted or not. NULL after the last.
static const TimedCommand *next_command(const Reload *reload, const Session *old)
{
    if (is_misfit_next(reload, old)) {
        return &old->misfits.items[reload->next_misfit].timed;
    }
    return reload->next < old->script.count ? &old->script.items[reload->next] : NULL;
}

bool reload_advance(Reload *reload, const Session *old)
{
    Session *session = reload->session;
    const State *state = &session->game->state;
    const TimedCommand *timed = next_command(reload, old);
    if (state->result == RESULT_RUNNING && state->tick < (timed ? timed->tick : last_tick(old))) {
        session_step(session);
        return true;
    }
    if (!timed) {
        session->reached = last_tick(old);
        return false;
    }
    if (session_apply(session, &timed->command) != REFUSAL_NONE) {
        LIST_PUSH(&session->misfits, (Misfit){*timed, session->script.count});
    }
    if (is_misfit_next(reload, old)) {
        reload->next_misfit++;
    } else {
        reload->next++;
    }
    return true;
}

float reload_progress(const Reload *reload, const Session *old)
{
    // Commands count too: on a large map, the maze may be most of the work.
    return ((float)reload->session->game->state.tick + (float)reload->next) /
           ((float)last_tick(old) + (float)old->script.count + 1);
}
