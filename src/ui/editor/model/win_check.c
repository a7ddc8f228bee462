#include "ui/editor/model/win_check.h"

#include <string.h>

#include "platform/platform.h"

WinCheck *win_check_start(const Sources *sources, Report *report)
{
    Session *session = session_create(sources, game_options_new(DIFFICULTY_NORMAL), "", report);
    if (!session) {
        return NULL;
    }
    session->unranked = true;
    WinCheck *win_check = mem_alloc(1, sizeof *win_check);
    win_check->session = session;
    win_check->solver = solver_create(
        session->level, (SolverOptions){game_options_new(DIFFICULTY_NORMAL), .seed = 1});
    return win_check;
}

void win_check_free(WinCheck *win_check)
{
    if (win_check) {
        solver_free(win_check->solver);
        session_free(win_check->session);
        free(win_check);
    }
}

// Gives the next command if it is due, else plays a tick. False at the end.
static bool record(WinCheck *win_check)
{
    const Solution *best = solver_best(win_check->solver);
    const State *state = &win_check->session->game->state;
    if (state->result != RESULT_RUNNING || state->tick >= best->ticks) {
        return false;
    }
    if (win_check->recorded < best->script.count &&
        best->script.items[win_check->recorded].tick <= state->tick) {
        session_apply(win_check->session, &best->script.items[win_check->recorded++].command);
    } else {
        session_step(win_check->session);
    }
    return true;
}

void win_check_work(WinCheck *win_check, double seconds)
{
    double until = platform_seconds() + seconds;
    // At least one step, however busy the machine is.
    for (bool has_time = true; has_time && win_check->stage != WIN_CHECK_READY;
         has_time = platform_seconds() < until) {
        bool has_more = win_check->stage == WIN_CHECK_SOLVING ? solver_work(win_check->solver)
                                                              : record(win_check);
        win_check->stage += !has_more;
    }
}

float win_check_progress(const WinCheck *win_check)
{
    SolverProgress progress = solver_progress(win_check->solver);
    float of_attempt = (float)progress.wave / (float)win_check->session->level->waves.count;
    float share = ((float)progress.attempt - 1 + of_attempt) / (float)max32(progress.attempts, 1);
    return win_check->stage == WIN_CHECK_SOLVING ? share : 1;
}

bool win_check_is_about(const WinCheck *win_check, const Sources *sources)
{
    const Source *own = win_check->session->sources.of;
    return strcmp(own[SOURCE_MAP].text, sources->of[SOURCE_MAP].text) == 0 &&
           strcmp(own[SOURCE_WAVES].text, sources->of[SOURCE_WAVES].text) == 0;
}

Replay *win_check_replay(const WinCheck *win_check, Report *report)
{
    Text text = {0};
    replay_format(win_check->session, &text);
    Replay *replay = replay_parse("the auto-player's game", text_string(&text), report);
    text_free(&text);
    return replay;
}
