// From a line of UTF-8 to the glyphs that show it, from left to right. Places are in ems, so one
// shaping serves at every size.
#pragma once

#include "base/mem.h"
#include "ui/font/fonts.h"

typedef enum {
    DIRECTION_OF_TEXT, // that of its first letter
    DIRECTION_LEFT_TO_RIGHT,
    DIRECTION_RIGHT_TO_LEFT,
} TextDirection;

typedef struct {
    FontId font;
    uint32_t glyph;
    float x; // from the start of the line
    float y; // down from its baseline
} PlacedGlyph;

typedef struct {
    LIST(PlacedGlyph) glyphs; // the caller frees its items
    float width;
    uint32_t missing; // a character that no font has; 0 if there is none
} ShapedLine;

ShapedLine shaping_shape(Fonts *fonts, const char *text, size_t size, Typeface typeface,
                         TextDirection direction);
// Never DIRECTION_OF_TEXT.
TextDirection shaping_direction(const char *text, size_t size);
// Sets ends[i] if a line may end after byte i, by Unicode's rules: so between Chinese characters,
// but not before their punctuation.
void shaping_find_breaks(const Fonts *fonts, const char *text, size_t size, bool *ends);
