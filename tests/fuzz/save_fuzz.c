#include <inttypes.h>
#include <string.h>

#include "fuzz/harness.h"
#include "session/history.h"
#include "session/save.h"
#include "session/state_text.h"

// The save with its last state's true hash, or else a changed state would never be played.
static Text with_true_hash(const char *text, const Level *level)
{
    const char *end_line = strstr(text, "\nend tick");
    const char *hash = end_line ? strstr(end_line, " hash") : NULL;
    const char *state_lines = hash ? strchr(hash, '\n') : NULL;
    Text mended = {0};
    if (state_lines) {
        Report unheard = {0};
        Reader reader = reader_begin("input", state_lines + 1, &unheard);
        State state = {0};
        state_text_parse(&reader, level, 0, &state);
        text_format(&mended, "%.*s hash %016" PRIx64 "%s", (int)(hash - text), text,
                    state_hash(&state), state_lines);
        state_free(&state);
        report_free(&unheard);
    }
    return mended;
}

static void load_and_play(const uint8_t *data, size_t size)
{
    char *text = harness_sealed_text(data, size);
    Report report = {0};
    harness_play(text ? save_parse("input", text, &report) : NULL);
    report_free(&report);
    free(text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = harness_text(data, size);
    Report unheard = {0};
    Reader reader = reader_begin("input", text ? text : "", &unheard);
    Session *setup = history_parse_setup(&reader);
    Text mended = text && setup ? with_true_hash(text, setup->level) : (Text){0};
    if (mended.length > 0) {
        load_and_play((const uint8_t *)mended.chars, (size_t)mended.length);
    } else {
        load_and_play(data, size);
    }
    text_free(&mended);
    session_free(setup);
    report_free(&unheard);
    free(text);
    return 0;
}
