#include "parse/splice.h"

#include <string.h>

Splice splice_begin(const char *old)
{
    return (Splice){.old = old, .kept_to = old};
}

char *splice_finish(Splice *splice)
{
    text_add(&splice->text, splice->kept_to);
    return splice->text.chars;
}

void splice_keep_to(Splice *splice, const char *at)
{
    text_add_bytes(&splice->text, splice->kept_to, (size_t)(at - splice->kept_to));
    splice->kept_to = at;
}

void splice_cut(Splice *splice, Span span)
{
    splice_keep_to(splice, span.start);
    splice->kept_to = span_end(span);
}

void splice_drop_line(Splice *splice, Span line)
{
    splice_cut(splice, line);
    Text *text = &splice->text;
    if (*splice->kept_to == '\n') {
        splice->kept_to++;
    } else if (text->length > 0) {
        text->chars[--text->length] = '\0';
    }
}

Span splice_line_of(const Splice *splice, Span span)
{
    const char *start = span.start;
    while (start > splice->old && start[-1] != '\n') {
        start--;
    }
    return span_between(start, span_end(span) + strcspn(span_end(span), "\n"));
}

char *splice_comment_out(const char *text, int32_t line)
{
    Splice splice = splice_begin(text);
    for (Lines lines = lines_begin("", text); lines_next(&lines);) {
        if (lines.number == line) {
            splice_keep_to(&splice, lines.line.start);
            text_add(&splice.text, "# ");
        }
    }
    return splice_finish(&splice);
}
