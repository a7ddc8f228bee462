#include "session/replay.h"

#include "session/history.h"

const StoredFormat replay_stored_format = {"replay", 3};

void replay_format(const Session *session, Text *text)
{
    stored_file_begin(text, replay_stored_format);
    history_format_setup(session, HISTORY_BARE_NAMES, text);
    history_format_script(&session->script, text);
    for (int32_t i = 0; i < session->marks.count; i++) {
        history_format_mark(&session->marks.items[i], text);
    }
    history_format_end(&session->game->state, text);
    stored_file_seal(text);
}

Replay *replay_parse(const char *path, const char *text, Report *report)
{
    if (!stored_file_verify(path, text, replay_stored_format, report)) {
        return NULL;
    }
    Reader reader = reader_begin(path, text, report);
    Replay *replay = mem_alloc(1, sizeof *replay);
    replay->diverged_in = -1;
    replay->session = history_parse_setup(&reader);
    history_parse_script(&reader, &replay->script);
    while (history_parse_mark(&reader, &replay->script, &replay->marks)) {
    }
    replay->end = history_parse_end(&reader, &replay->script, &replay->marks, &replay->end_hash);
    reader_expect(&reader, "checksum");
    if (reader.failed) {
        replay_free(replay);
        return NULL;
    }
    return replay;
}

bool replay_write(const Session *session, const char *path, Report *report)
{
    Text text = {0};
    replay_format(session, &text);
    bool written = stored_file_write(path, replay_stored_format, &text, report);
    text_free(&text);
    return written;
}

Replay *replay_read(const char *path, Report *report)
{
    Text text = {0};
    bool good = stored_file_require(path, replay_stored_format, &text, report);
    Replay *replay = good ? replay_parse(path, text_string(&text), report) : NULL;
    text_free(&text);
    return replay;
}

void replay_free(Replay *replay)
{
    if (replay) {
        session_free(replay->session);
        free(replay->script.items);
        free(replay->marks.items);
        free(replay);
    }
}

static bool is_command_due(const Replay *replay)
{
    return replay->next < replay->script.count &&
           replay->script.items[replay->next].tick <= replay->session->game->state.tick;
}

static bool is_at_end(const Replay *replay)
{
    const State *state = &replay->session->game->state;
    return state->result != RESULT_RUNNING ||
           (state->tick >= replay->end && !is_command_due(replay));
}

static bool mark_agrees(const Replay *replay, int32_t index)
{
    return index < replay->marks.count &&
           replay->marks.items[index].hash == replay->session->marks.items[index].hash;
}

static bool end_agrees(const Replay *replay)
{
    const Session *session = replay->session;
    return replay->next == replay->script.count && session->marks.count == replay->marks.count &&
           state_hash(&session->game->state) == replay->end_hash;
}

static void note_divergence(Replay *replay, int32_t wave)
{
    if (replay->diverged_in < 0) {
        replay->diverged_in = wave;
    }
}

bool replay_advance(Replay *replay)
{
    Session *session = replay->session;
    int32_t wave = session->game->state.wave;
    if (is_at_end(replay)) {
        if (!end_agrees(replay)) {
            note_divergence(replay, wave);
        }
        return false;
    }
    Refusal refusal = REFUSAL_NONE;
    if (is_command_due(replay)) {
        refusal = session_apply(session, &replay->script.items[replay->next++].command);
    } else {
        session_step(session);
    }
    bool wave_came = session->marks.count > wave;
    if (refusal != REFUSAL_NONE || (wave_came && !mark_agrees(replay, wave))) {
        note_divergence(replay, wave);
    }
    return true;
}

void replay_rewind_finish(Replay *replay, Rewind *rewind)
{
    bool rewound = replay->session->rewound;
    replay->next = replay->marks.items[rewind->wave - 1].commands;
    session_rewind_finish(replay->session, rewind);
    replay->session->rewound = rewound;
}

void replay_seek(Replay *replay, int32_t wave)
{
    Session *session = replay->session;
    while (session->marks.count < wave && replay_advance(replay)) {
    }
    if (session->marks.count >= wave) {
        Rewind rewind = session_rewind_begin(session, wave);
        replay_rewind_finish(replay, &rewind);
    }
}

bool replay_verify(Replay *replay, const char *path, Report *report)
{
    while (replay->diverged_in < 0 && replay_advance(replay)) {
    }
    if (replay->diverged_in >= 0) {
        report_error(report, (Place){.file = path},
                     replay->diverged_in > 0
                         ? TRANSLATABLE("the replay diverges from its record in wave %d; it was "
                                        "edited, or made under other rules")
                         : TRANSLATABLE("the replay diverges from its record before wave %d; it "
                                        "was edited, or made under other rules"),
                     max32(replay->diverged_in, 1));
    }
    return replay->diverged_in < 0;
}

Session *replay_take_over(Replay *replay)
{
    Session *session = replay->session;
    session->unranked = true;
    replay->session = NULL;
    replay_free(replay);
    return session;
}
