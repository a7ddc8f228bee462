#include "parse/lines.h"

#include <ctype.h>
#include <string.h>

#include "base/fixed.h"

// Pasting from a web page or joining files leaves these: no-break, zero-width, and a stray BOM.
static const char *const wide_spaces[] = {"\xc2\xa0", "\xe2\x80\x8b", "\xef\xbb\xbf"};

Lines lines_begin(const char *file, const char *text)
{
    return (Lines){.file = file, .rest = text, .line = {text, 0}};
}

bool lines_next(Lines *lines)
{
    if (*lines->rest == '\0') {
        return false;
    }
    const char *end = strchr(lines->rest, '\n');
    end = end ? end : lines->rest + strlen(lines->rest);
    lines->line = span_between(lines->rest, end);
    lines->rest = end + (*end == '\n');
    lines->number++;
    return true;
}

Place lines_place(const Lines *lines, const char *at)
{
    int32_t before = span_count_characters(span_between(lines->line.start, at));
    return (Place){lines->file, lines->number, before + 1, lines->line.start};
}

Span span_of(const char *string)
{
    return (Span){string, (int32_t)strlen(string)};
}

// How many bytes of space there are at one end of a span: 0, or those of one character.
static int32_t space_size(Span span, bool at_end)
{
    if (span.length == 0) {
        return 0;
    }
    unsigned char byte = (unsigned char)span.start[at_end ? span.length - 1 : 0];
    if (byte < 0x80) {
        return isspace(byte) != 0;
    }
    for (int32_t i = 0; i < COUNT_OF(wide_spaces); i++) {
        Span space = span_of(wide_spaces[i]);
        int32_t spare = span.length - space.length;
        if (spare >= 0 &&
            memcmp(span.start + (at_end ? spare : 0), space.start, (size_t)space.length) == 0) {
            return space.length;
        }
    }
    return 0;
}

Span span_trim(Span span)
{
    for (int32_t size = 0; (size = space_size(span, false)) > 0;) {
        span = (Span){span.start + size, span.length - size};
    }
    for (int32_t size = 0; (size = space_size(span, true)) > 0;) {
        span.length -= size;
    }
    return span;
}

// As space_size, counting any of `marks` as a space.
static int32_t gap_size(const char *at, const char *end, const char *marks)
{
    bool is_mark = at < end && *marks && strchr(marks, *at);
    return is_mark ? 1 : space_size(span_between(at, end), false);
}

static Span take(Span *rest, const char *marks)
{
    const char *start = rest->start;
    const char *end = span_end(*rest);
    for (int32_t size = 0; (size = gap_size(start, end, marks)) > 0;) {
        start += size;
    }
    const char *stop = start;
    while (stop < end && gap_size(stop, end, marks) == 0) {
        stop++;
    }
    *rest = span_between(stop, end);
    return span_between(start, stop);
}

Span span_take_word(Span *rest)
{
    return take(rest, "");
}

Span span_take_item(Span *rest)
{
    return take(rest, ",;");
}

const char *span_find(Span span, const char *bytes)
{
    for (; *bytes && span.length > 0; bytes++) {
        const char *found = memchr(span.start, *bytes, (size_t)span.length);
        span = found ? span_between(span.start, found) : span;
    }
    return span_end(span);
}

bool span_is(Span span, const char *word)
{
    for (int32_t i = 0; i < span.length; i++) {
        if (tolower((unsigned char)span.start[i]) != tolower((unsigned char)word[i])) {
            return false;
        }
    }
    return word[span.length] == '\0';
}

int32_t span_count_characters(Span span)
{
    int32_t count = 0;
    for (int32_t i = 0; i < span.length; i++) {
        count += ((unsigned char)span.start[i] & 0xc0) != 0x80;
    }
    return count;
}

bool span_copy(Span span, char *target, size_t size)
{
    int32_t length = min32(span.length, (int32_t)size - 1);
    while (length > 0 && length < span.length &&
           span_count_characters((Span){span.start + length, 1}) == 0) {
        length--;
    }
    if (length > 0) {
        memcpy(target, span.start, (size_t)length);
    }
    target[length] = '\0';
    return length == span.length;
}

bool span_copy_printable(Span span, char *target, size_t size)
{
    bool whole = span_copy(span, target, size);
    const char *end = target + strlen(target);
    for (char *at = target; at < end;) {
        int32_t width = text_character_size(at, (size_t)(end - at));
        if (width == 0 || iscntrl((unsigned char)*at)) {
            *at = width == 0 ? '?' : ' ';
        }
        at += max32(width, 1);
    }
    return whole;
}
