#include "parse/reader.h"

#include <string.h>

enum {
    WORD_SIZE = 32,
    HASH_DIGITS = 16,
};

static void next_line(Reader *reader)
{
    if (lines_next(&reader->lines)) {
        reader->rest = reader->lines.line;
    } else {
        reader_fail(reader, "it ends too soon");
    }
}

Reader reader_begin(const char *path, const char *text, Report *report)
{
    Reader reader = {.lines = lines_begin(path, text), .rest = {text, 0}, .report = report};
    next_line(&reader);
    return reader;
}

void reader_fail_with(Reader *reader, Message cause)
{
    if (reader->failed) {
        message_free(&cause);
        return;
    }
    // TRANSLATORS: %s is a sentence that says what is wrong, such as "it ends too soon"
    Message message = message_wrap("this file is damaged: %s; use an earlier copy", cause);
    report_message(reader->report, lines_place(&reader->lines, reader->rest.start), message);
    reader->failed = true;
}

void reader_fail(Reader *reader, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    reader_fail_with(reader, message_create(1, format, format, arguments));
    va_end(arguments);
}

void reader_end_line(Reader *reader)
{
    if (span_trim(reader->rest).length > 0) {
        reader_fail(reader, "the line should end here");
    }
    if (!reader->failed) {
        next_line(reader);
    }
}

bool reader_accept(Reader *reader, const char *word)
{
    Span rest = reader->rest;
    if (reader->failed || !span_is(span_take_word(&rest), word)) {
        return false;
    }
    reader->rest = rest;
    return true;
}

void reader_expect(Reader *reader, const char *word)
{
    if (!reader_accept(reader, word)) {
        reader_fail(reader, "'%s' should stand here", word);
    }
}

// Copies the next word, or nothing if it is too long. Returns what follows it.
static Span peek_word(const Reader *reader, char word[WORD_SIZE])
{
    Span rest = reader->rest;
    if (reader->failed || !span_copy(span_take_word(&rest), word, WORD_SIZE)) {
        word[0] = '\0';
    }
    return rest;
}

int64_t reader_number(Reader *reader, const char *name, int64_t min, int64_t max)
{
    char word[WORD_SIZE];
    Span rest = peek_word(reader, word);
    int64_t number = 0;
    if (!text_to_integer(word, &number) || number < min || number > max) {
        reader_fail(reader, "%s should be a number from %lld to %lld", name, (long long)min,
                    (long long)max);
        return min;
    }
    reader->rest = rest;
    return number;
}

int32_t reader_choice(Reader *reader, const char *name, const char *const *choices, int32_t count)
{
    for (int32_t i = 0; i < count; i++) {
        if (reader_accept(reader, choices[i])) {
            return i;
        }
    }
    reader_fail(reader, "this is no %s", name);
    return 0;
}

uint64_t reader_hash(Reader *reader)
{
    char word[WORD_SIZE];
    Span rest = peek_word(reader, word);
    if (strlen(word) != HASH_DIGITS || strspn(word, "0123456789abcdef") != HASH_DIGITS) {
        reader_fail(reader, "a hash of %d hex digits should stand here", HASH_DIGITS);
        return 0;
    }
    reader->rest = rest;
    return strtoull(word, NULL, 16);
}

Span reader_take_rest(Reader *reader)
{
    Span rest = reader->rest;
    reader->rest = (Span){span_end(rest), 0};
    return rest;
}
