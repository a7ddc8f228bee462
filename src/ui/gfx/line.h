// A line of text as it is, measured and drawn through the cache. label.c makes it fit.
#pragma once

#include "ui/font/shaping.h"
#include "ui/gfx/label.h"

enum {
    MAX_LINE = 600,  // bytes; no screen shows more in a line
    MAX_ENDING = 32, // bytes that may be kept after an ellipsis, with it
};

// One line of valid UTF-8 with no control characters, in one typeface.
typedef struct {
    char chars[MAX_LINE + MAX_ENDING + 1];
    size_t length;
    Typeface typeface;
    TextDirection direction;
    int32_t pixels;
    int32_t condensed; // the pixels that it is pressed into from side to side; 0 if it is not
} Line;

int32_t line_font_pixels(const Gfx *gfx, float size);
Line line_from(const Gfx *gfx, const char *bytes, size_t size, LabelStyle style);
float line_ems(Gfx *gfx, const Line *line);
float line_width(Gfx *gfx, const Line *line);
// How much of a line's width lies to the left of the point that it is drawn at.
float line_share_before(Align align);
// As label_draw, but in the line's own typeface and size.
float line_draw(Gfx *gfx, const Line *line, Vec at, LabelStyle style);
