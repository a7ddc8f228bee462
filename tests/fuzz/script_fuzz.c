#include <string.h>

#include "fuzz/harness.h"
#include "session/script_file.h"

enum {
    LAST_TICK = 300 // later commands are given at this one
};

static void require_round_trip(const Script *script)
{
    Text first = {0};
    Text second = {0};
    Script again = {0};
    Report report = {0};
    script_file_format(script, &first);
    script_file_parse(&again, "written", text_string(&first), &report);
    script_file_format(&again, &second);
    harness_require(strcmp(text_string(&first), text_string(&second)) == 0,
                    "a script that was read can be written and read again", &report);
    report_free(&report);
    free(again.items);
    text_free(&second);
    text_free(&first);
}

static void play(const Script *script)
{
    Session *session = harness_session(SOURCE_MAP, NULL);
    Ticks tick = 0;
    for (int32_t i = 0; i < script->count; i++) {
        for (; tick < min32(script->items[i].tick, LAST_TICK); tick++) {
            session_step(session);
        }
        session_apply(session, &script->items[i].command);
    }
    harness_play(session);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = harness_text(data, size);
    Script script = {0};
    Report report = {0};
    if (text && script_file_parse(&script, "input", text, &report)) {
        require_round_trip(&script);
        play(&script);
    }
    report_free(&report);
    free(script.items);
    free(text);
    return 0;
}
