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
    Level *level = level_file_parse(sources, report);
    if (!level) {
        return NULL;
    }
    Session *session = mem_alloc(1, sizeof *session);
    text_copy(session->id, sizeof session->id, id);
    session->sources = sources_copy(sources);
    session->level = level;
    session->game = game_create(level, options);
    return session;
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
        mark.state = mem_alloc(1, sizeof *mark.state);
        *mark.state = state_copy(state);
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

static void play_until(Session *session, Ticks tick)
{
    const State *state = &session->game->state;
    while (state->tick < tick && state->result == RESULT_RUNNING) {
        session_step(session);
    }
}

// Gives each command at its tick, and plays on to `end`. `misfits` may be NULL.
static void play_again(Session *session, const Script *script, Ticks end, Script *misfits)
{
    for (int32_t i = session->script.count; i < script->count; i++) {
        play_until(session, script->items[i].tick);
        if (session_apply(session, &script->items[i].command) != REFUSAL_NONE && misfits) {
            LIST_PUSH(misfits, script->items[i]);
        }
    }
    play_until(session, end);
}

// Goes back to the mark with that index, which has a state.
static void restore(Session *session, int32_t index)
{
    const Mark *mark = &session->marks.items[index];
    game_free(session->game);
    session->game = game_resume(session->level, mark->state);
    session->script.count = mark->commands;
    drop_marks(session, index);
}

void session_rewind(Session *session, int32_t wave)
{
    Mark goal = session->marks.items[wave - 1];
    Script script = session->script;
    script.count = goal.commands;
    LIST_UNSHARE(&script);

    // The first mark always keeps its state.
    int32_t index = wave - 1;
    while (!session->marks.items[index].state) {
        index--;
    }
    restore(session, index);
    play_again(session, &script, goal.tick, NULL);
    session->rewound = true;
    free(script.items);
}

Session *session_reload(const Session *session, const Sources *sources, Script *misfits,
                        Report *report)
{
    const State *state = &session->game->state;
    Session *fresh = session_create(sources, state->options, session->id, report);
    if (fresh) {
        play_again(fresh, &session->script, state->tick, misfits);
        fresh->rewound = session->rewound;
        fresh->unranked = true;
    }
    return fresh;
}
