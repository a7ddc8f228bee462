#include "ui/gfx/theme.h"

#include <string.h>

#include "base/mem.h"
#include "ui/gfx/rect.h"

#define WOOD                                                                                      \
    .background = COLOR_HEX(0x24160e), .panel = COLOR_HEX(0x3a2618), .card = COLOR_HEX(0x553824), \
    .card_hover = COLOR_HEX(0x6a4831), .line = COLOR_HEX(0x7a5435), .text = COLOR_HEX(0xfff4d5),  \
    .text_dim = COLOR_HEX(0xd6bd91), .text_dark = COLOR_HEX(0x33220f),                            \
    .caption = COLOR_HEX(0xf0c571), .accent = COLOR_HEX(0x62a3e5)

#define PARCHMENT                                                                                 \
    .background = COLOR_HEX(0xdfc792), .panel = COLOR_HEX(0xead6a6), .card = COLOR_HEX(0xe3cd9c), \
    .card_hover = COLOR_HEX(0xfbf0d2), .line = COLOR_HEX(0xb8945c), .text = COLOR_HEX(0x3a2a1a),  \
    .text_dim = COLOR_HEX(0x664a2c), .text_dark = COLOR_HEX(0xfff8e4),                            \
    .caption = COLOR_HEX(0x8f2722), .accent = COLOR_HEX(0x27589e), .gold = COLOR_HEX(0x7f4e06),   \
    .shield = COLOR_HEX(0x17598c), .air = COLOR_HEX(0x2a5a78)

static const Theme standard = {
    WOOD,
    .gold = COLOR_HEX(0xffd45c),
    .good = COLOR_HEX(0x93dc5f),
    .bad = COLOR_HEX(0xff7868),
    .shield = COLOR_HEX(0x7fd8ff),
    .air = COLOR_HEX(0xbfe9ff),
};

static const Theme standard_on_parchment = {
    PARCHMENT,
    .good = COLOR_HEX(0x286418),
    .bad = COLOR_HEX(0xa81f1a),
};

// Good and bad differ along blue and orange, and in lightness, rather than along green and red.
static const Theme safe = {
    WOOD,
    .gold = COLOR_HEX(0xf5e653),
    .good = COLOR_HEX(0x6cc4f5),
    .bad = COLOR_HEX(0xf57c2a),
    .shield = COLOR_HEX(0xfdfdff),
    .air = COLOR_HEX(0xe4f4ff),
};

static const Theme safe_on_parchment = {
    PARCHMENT,
    .good = COLOR_HEX(0x0c4a8c),
    .bad = COLOR_HEX(0x9c3a00),
};

const Theme *theme_get(bool colour_blind)
{
    return colour_blind ? &safe : &standard;
}

Color theme_on_parchment(const Theme *theme, Color color)
{
    Color from[sizeof(Theme) / sizeof(Color)];
    Color to[sizeof(Theme) / sizeof(Color)];
    memcpy(from, theme, sizeof from);
    memcpy(to, theme == &safe ? &safe_on_parchment : &standard_on_parchment, sizeof to);
    for (int32_t i = 0; i < COUNT_OF(from); i++) {
        if (from[i].r == color.r && from[i].g == color.g && from[i].b == color.b) {
            return (Color){to[i].r, to[i].g, to[i].b, color.a};
        }
    }
    return color;
}

static uint8_t mix_channel(uint8_t a, uint8_t b, float share)
{
    return (uint8_t)lrintf(float_mix(a, b, float_clamp(share, 0, 1)));
}

Color color_fade(Color color, float opacity)
{
    color.a = mix_channel(0, color.a, opacity);
    return color;
}

Color color_mix(Color a, Color b, float share)
{
    return (Color){mix_channel(a.r, b.r, share), mix_channel(a.g, b.g, share),
                   mix_channel(a.b, b.b, share), mix_channel(a.a, b.a, share)};
}
