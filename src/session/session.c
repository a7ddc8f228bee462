#include "session/session.h"

#include "level/level_file.h"
#include "sim/query.h"

enum {
    // A long game keeps this many states, evenly spread, and its latest few. Any other wave is
    // reached by playing on from the one before it, so memory and saves stay small.
    SPREAD_STATES = 32,
    LATEST_STATES = 4,
    // Nor is the state of a larger crowd kept, or a save would outgrow its limit.
    KEPT_ENEMIES = 10000,
};

Session *session_create(const Sources *sources, GameOptions options, const char *id, Report *report)
{
    Sources dated = *sources;
    dated.rules_version = options.rules.version;
    Level *level = level_file_parse(&dated, report);
    if (!level ||
        !level_file_apply_options(level, &options, sources->of[SOURCE_MAP].path, report)) {
        level_free(level);
        return NULL;
    }
    Session *session = mem_alloc(1, sizeof *session);
    text_copy(session->id, sizeof session->id, id);
    session->sources = sources_copy(&dated);
    session->level = level;
    session->unranked = level_perk_price(level, &options) < 0;
    session->game = game_create(level, options);
    return session;
}

static State *new_state(const State *state)
{
    State copy = state_copy(state);
    return mem_copy(&copy, 1, sizeof copy);
}

Session *session_copy_record(const Session *session)
{
    Session *copy = mem_copy(session, 1, sizeof *session);
    copy->sources = sources_copy(&session->sources);
    copy->level = NULL;
    copy->game = game_copy_state(session->game);
    LIST_UNSHARE(&copy->script);
    LIST_UNSHARE(&copy->misfits);
    LIST_UNSHARE(&copy->marks);
    for (Mark *mark = copy->marks.items; mark < copy->marks.items + copy->marks.count; mark++) {
        mark->state = mark->state ? new_state(mark->state) : NULL;
    }
    return copy;
}

void session_complete(Session *copy)
{
    // These texts have been a level once, so they have no errors.
    Report unheard = {0};
    Game *record = copy->game;
    copy->level = level_file_parse(&copy->sources, &unheard);
    level_file_apply_options(copy->level, &record->state.options, "", &unheard);
    copy->game = game_resume(copy->level, &record->state);
    game_free(record);
    report_free(&unheard);
}

static void drop_state(Mark *mark)
{
    if (mark->state) {
        state_free(mark->state);
        free(mark->state);
        mark->state = NULL;
    }
}

static void drop_marks(Session *session, int32_t kept)
{
    while (session->marks.count > kept) {
        drop_state(&session->marks.items[--session->marks.count]);
    }
}

void session_free(Session *session)
{
    if (!session) {
        return;
    }
    drop_marks(session, 0);
    free(session->marks.items);
    free(session->misfits.items);
    free(session->script.items);
    game_free(session->game);
    level_free(session->level);
    sources_free(&session->sources);
    free(session);
}

static void thin_states(MarkList *marks)
{
    int32_t stride = 1;
    while (marks->count > stride * SPREAD_STATES) {
        stride *= 2;
    }
    for (int32_t i = 0; i < marks->count - LATEST_STATES; i++) {
        if (i % stride != 0) {
            drop_state(&marks->items[i]);
        }
    }
}

static void add_mark(Session *session)
{
    const State *state = &session->game->state;
    Mark mark = {
        .wave = state->wave + 1,
        .tick = state->tick,
        .commands = session->script.count,
        .hash = state_hash(state),
        .lives = state->lives,
        .gold = state->gold,
    };
    if (state->enemies.count <= KEPT_ENEMIES) {
        mark.state = new_state(state);
    }
    LIST_PUSH(&session->marks, mark);
    thin_states(&session->marks);
}

Refusal session_apply(Session *session, const Command *command)
{
    Game *game = session->game;
    if (command->type == COMMAND_WAVE && game_check(game, command) == REFUSAL_NONE) {
        add_mark(session);
    }
    Refusal refusal = game_apply(game, command);
    if (refusal == REFUSAL_NONE) {
        LIST_PUSH(&session->script, (TimedCommand){game->state.tick, *command});
    }
    return refusal;
}

void session_step(Session *session)
{
    Game *game = session->game;
    if (game->state.result == RESULT_RUNNING && query_countdown(game) == 1) {
        add_mark(session);
    }
    game_step(game);
}

Rewind session_rewind_begin(const Session *session, int32_t wave)
{
    // The first mark always keeps its state.
    const Mark *mark = &session->marks.items[wave - 1];
    while (!mark->state) {
        mark--;
    }
    return (Rewind){game_resume(session->level, mark->state), wave, mark->commands};
}

bool session_rewind_advance(const Session *session, Rewind *rewind)
{
    const Mark *goal = &session->marks.items[rewind->wave - 1];
    const State *state = &rewind->game->state;
    if (state->result != RESULT_RUNNING) {
        return false;
    }
    if (rewind->next < goal->commands && session->script.items[rewind->next].tick <= state->tick) {
        game_apply(rewind->game, &session->script.items[rewind->next++].command);
        return true;
    }
    if (state->tick >= goal->tick) {
        return false;
    }
    game_step(rewind->game);
    return true;
}

static void drop_misfits_after(Session *session, const Mark *mark)
{
    for (; session->misfits.count > 0; session->misfits.count--) {
        const Misfit *last = &session->misfits.items[session->misfits.count - 1];
        if (last->before <= mark->commands && last->timed.tick <= mark->tick) {
            return;
        }
    }
}

void session_rewind_finish(Session *session, Rewind *rewind)
{
    while (session_rewind_advance(session, rewind)) {
    }
    const Mark *goal = &session->marks.items[rewind->wave - 1];
    game_free(session->game);
    session->game = rewind->game;
    session->script.count = goal->commands;
    drop_misfits_after(session, goal);
    drop_marks(session, rewind->wave - 1);
    session->reached = 0;
    session->rewound = true;
    *rewind = (Rewind){0};
}

void session_rewind(Session *session, int32_t wave)
{
    Rewind rewind = session_rewind_begin(session, wave);
    session_rewind_finish(session, &rewind);
}
