// The game's three typefaces, and the installed fonts that stand in where they lack a character.
#pragma once

#include <hb.h>
#include <stdbool.h>

typedef enum {
    TYPEFACE_REGULAR,
    TYPEFACE_BOLD,
    TYPEFACE_HEADING,
    TYPEFACE_COUNT,
} Typeface;

typedef struct Fonts Fonts;

// One of the open fonts. The number of a typeface is that of its own font.
typedef int32_t FontId;

// How much of each pixel a glyph covers, in rows from the top. A row has `samples` values to a
// pixel: each is for a pixel whose right edge is there, so one picture serves wherever the pen is.
typedef struct {
    int32_t left; // samples from the pen to the left edge of the ink
    int32_t top;  // pixels from the baseline down to the first row
    int32_t width;
    int32_t height;
    int32_t samples;
    uint8_t cover[];
} GlyphPicture;

// NULL if one of the game's own cannot be read.
Fonts *fonts_open(void);
void fonts_close(Fonts *fonts);

// As zh_CN; at first, English. It decides among fonts, forms of letters and places to break a line.
void fonts_set_language(Fonts *fonts, const char *language);
const char *fonts_language(const Fonts *fonts);

bool fonts_has(const Fonts *fonts, FontId font, uint32_t character);
// The font to set a character in; if none has it, the typeface's own, which draws a box.
FontId fonts_choose(Fonts *fonts, Typeface typeface, uint32_t character);
// Its scale is its units to the em.
hb_font_t *fonts_shaper(const Fonts *fonts, FontId font);
// The size at which a font matches a typeface, as a share of that typeface's.
float fonts_size_share(Typeface typeface, FontId font);

// With `pixels` to the em. Never NULL, though it may be empty; the caller frees it.
GlyphPicture *fonts_draw_glyph(Fonts *fonts, FontId font, uint32_t glyph, int32_t pixels);
