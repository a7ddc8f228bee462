// Walking through a text by lines and words, without copying it.
#pragma once

#include "base/report.h"

// A stretch of a text, which must outlive it.
typedef struct {
    const char *start;
    int32_t length;
} Span;

typedef struct {
    const char *file;
    const char *rest;
    Span line;      // without its newline
    int32_t number; // from 1
} Lines;

// It stands before the first line.
Lines lines_begin(const char *file, const char *text);
bool lines_next(Lines *lines);
// Where a byte of the present line is, for a message.
Place lines_place(const Lines *lines, const char *at);

static inline const char *span_end(Span span)
{
    return span.start + span.length;
}

static inline Span span_between(const char *start, const char *end)
{
    return (Span){start, (int32_t)(end - start)};
}

Span span_of(const char *string);
// Without spaces at either end, no-break and zero-width ones included.
Span span_trim(Span span);
// Takes the next word off the front; it is empty when none is left.
Span span_take_word(Span *rest);
// The same, where commas and semicolons part words as spaces do.
Span span_take_item(Span *rest);
// The first byte that is one of `bytes`, or the span's end.
const char *span_find(Span span, const char *bytes);
// Ignores the case of ASCII letters.
bool span_is(Span span, const char *word);
int32_t span_count_characters(Span span);
// False if it had to be cut to fit.
bool span_copy(Span span, char *target, size_t size);
// The same as one line of UTF-8: a control character becomes a space, and a stray byte a `?`.
bool span_copy_printable(Span span, char *target, size_t size);
