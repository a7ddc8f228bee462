// A new text made from an old one by cutting and adding, from front to back.
#pragma once

#include "parse/lines.h"

typedef struct {
    const char *old;
    const char *kept_to; // all before this has been copied or cut
    Text text;           // add to it freely
} Splice;

Splice splice_begin(const char *old);
// Copies what is left. The caller frees the result.
char *splice_finish(Splice *splice);

void splice_keep_to(Splice *splice, const char *at);
// Copies up to a span of the old text, and passes over it.
void splice_cut(Splice *splice, Span span);
// Cuts a line and its newline. A text that had no last newline is still left without one.
void splice_drop_line(Splice *splice, Span line);
// The whole of the lines that a span of the old text lies on, without the last newline.
Span splice_line_of(const Splice *splice, Span span);

// The text with one line, from 1, turned into a comment. The caller frees it.
char *splice_comment_out(const char *text, int32_t line);
