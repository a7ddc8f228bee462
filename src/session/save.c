#include "session/save.h"

#include "session/history.h"
#include "session/script_file.h"
#include "session/state_text.h"

const StoredFormat save_stored_format = {"save", 3};

// Only a game that an edit has spoiled has these lines.
static void format_misfits(const Session *session, Text *text)
{
    if (session->reached > session->game->state.tick) {
        text_format(text, "reached %d\n", session->reached);
    }
    for (int32_t i = 0; i < session->misfits.count; i++) {
        Misfit misfit = session->misfits.items[i];
        text_format(text, "misfit %d ", misfit.before);
        script_file_format(&(Script){&misfit.timed, .count = 1}, text);
    }
}

static void parse_misfits(Reader *reader, Session *session)
{
    if (reader_accept(reader, "reached")) {
        session->reached = (Ticks)reader_number(reader, "reached", 0, MAX_TICKS);
        reader_end_line(reader);
    }
    Misfit misfit = {0};
    while (reader_accept(reader, "misfit")) {
        misfit.before =
            (int32_t)reader_number(reader, "misfit", misfit.before, session->script.count);
        if (reader->failed ||
            !script_file_parse_line(&reader->lines, reader->rest, &misfit.timed, reader->report)) {
            reader->failed = true;
            return;
        }
        LIST_PUSH(&session->misfits, misfit);
        reader_take_rest(reader);
        reader_end_line(reader);
    }
}

void save_format(const Session *session, Text *text)
{
    stored_file_begin(text, save_stored_format);
    history_format_setup(session, HISTORY_WHOLE_PATHS, text);
    history_format_script(&session->script, text);
    format_misfits(session, text);
    state_text_format_legend(&session->game->state.options.rules, text);
    for (int32_t i = 0; i < session->marks.count; i++) {
        const Mark *mark = &session->marks.items[i];
        history_format_mark(mark, text);
        if (mark->state) {
            text_add(text, "state\n");
            state_text_format(mark->state, text);
        }
    }
    history_format_end(&session->game->state, text);
    state_text_format(&session->game->state, text);
    stored_file_seal(text);
}

// Reads the state of a moment, and checks that it is of this game and that moment.
static void parse_state(Reader *reader, const Session *session, Mark moment, State *state)
{
    state->options = session->game->state.options;
    state_text_parse(reader, session->level, moment.hash, state);
    if (state->tick != moment.tick || state->wave != moment.wave - 1 ||
        state->options.difficulty != session->game->state.options.difficulty) {
        reader_fail(reader, "the state above is not of this game at that moment");
    }
}

static void parse_marks(Reader *reader, Session *session)
{
    MarkList *marks = &session->marks;
    while (history_parse_mark(reader, &session->script, marks)) {
        Mark *mark = &marks->items[marks->count - 1];
        if (reader_accept(reader, "state")) {
            reader_end_line(reader);
            mark->state = mem_alloc(1, sizeof *mark->state);
            parse_state(reader, session, *mark, mark->state);
        } else if (marks->count == 1) {
            reader_fail(reader, "the first wave has no state");
        }
    }
}

static void parse_present(Reader *reader, Session *session)
{
    Mark now = {.wave = session->marks.count + 1};
    now.tick = history_parse_end(reader, &session->script, &session->marks, &now.hash);
    State state = {0};
    parse_state(reader, session, now, &state);
    reader_expect(reader, "checksum");
    if (!reader->failed) {
        game_free(session->game);
        session->game = game_resume(session->level, &state);
    }
    state_free(&state);
}

Session *save_parse(const char *path, const char *text, Report *report)
{
    if (!stored_file_verify(path, text, save_stored_format, report)) {
        return NULL;
    }
    Reader reader = reader_begin(path, text, report);
    Session *session = history_parse_setup(&reader);
    if (!session) {
        return NULL;
    }
    history_parse_script(&reader, &session->script);
    parse_misfits(&reader, session);
    state_text_skip_legend(&reader);
    parse_marks(&reader, session);
    parse_present(&reader, session);
    if (reader.failed) {
        session_free(session);
        return NULL;
    }
    return session;
}

bool save_write(const Session *session, const char *path, Report *report)
{
    Text text = {0};
    save_format(session, &text);
    bool written = stored_file_write(path, save_stored_format, &text, report);
    text_free(&text);
    return written;
}

Session *save_read(const char *path, Report *report)
{
    Text text = {0};
    bool good = stored_file_require(path, save_stored_format, &text, report);
    Session *session = good ? save_parse(path, text_string(&text), report) : NULL;
    text_free(&text);
    return session;
}
