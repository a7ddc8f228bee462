// Colours, by what they mean. They are given as they look on wood and on the board. Text, icons and
// shapes that are drawn in them on parchment get their counterparts there: see gfx_ink.
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint8_t r;
    uint8_t g;
    uint8_t b;
    uint8_t a;
} Color;

// An initializer, from 0xrrggbb.
#define COLOR_HEX(rgb)                                          \
    {                                                           \
        ((rgb) >> 16) & 255, ((rgb) >> 8) & 255, (rgb)&255, 255 \
    }
#define COLOR_WHITE ((Color){255, 255, 255, 255})
#define COLOR_BLACK ((Color){0, 0, 0, 255})
// The storybook's paints, which are the same on every surface.
#define COLOR_OUTLINE ((Color)COLOR_HEX(0x2b1d14))
#define COLOR_WOOD ((Color)COLOR_HEX(0x5a3a24))
#define COLOR_BRASS ((Color)COLOR_HEX(0xd9a441))
#define COLOR_RIBBON ((Color)COLOR_HEX(0xb5382e))
#define COLOR_LEAF ((Color)COLOR_HEX(0x58a032))

typedef struct {
    Color background; // of the window
    Color panel;
    Color card;
    Color card_hover;
    Color line;
    Color text;
    Color text_dim;
    Color text_dark; // on gold
    Color caption;
    Color accent;
    Color gold;
    Color good;
    Color bad;
    Color shield;
    Color air; // routes of flyers
} Theme;

const Theme *theme_get(bool colour_blind);
// The counterpart of one of the theme's colours, as opaque as it was. Any other stays as it is.
Color theme_on_parchment(const Theme *theme, Color color);

// Multiplies the opacity.
Color color_fade(Color color, float opacity);
Color color_mix(Color a, Color b, float share);
