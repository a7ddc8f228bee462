// Reads the strict "keyword value value" lines of saves and replays. The first fault is reported
// and sticks, and every later read gives nothing, so callers check `failed` once at the end.
#pragma once

#include "parse/lines.h"

typedef struct {
    Lines lines;
    Span rest; // of the present line
    Report *report;
    bool failed;
} Reader;

// It stands on the first line.
Reader reader_begin(const char *path, const char *text, Report *report);
void reader_fail(Reader *reader, const char *format, ...) PRINTF_LIKE(2);
// The reader takes the message.
void reader_fail_with(Reader *reader, Message cause);

// Goes to the next line; nothing may be left on this one.
void reader_end_line(Reader *reader);
// Takes the next word if it is this one.
bool reader_accept(Reader *reader, const char *word);
void reader_expect(Reader *reader, const char *word);

// `name` is the value's keyword, which a message gives untranslated.
// After a fault these give `min`, or 0.
int64_t reader_number(Reader *reader, const char *name, int64_t min, int64_t max);
int32_t reader_choice(Reader *reader, const char *name, const char *const *choices, int32_t count);
uint64_t reader_hash(Reader *reader);
// All that is left of the line, as it stands.
Span reader_take_rest(Reader *reader);
