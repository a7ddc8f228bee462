#include "ui/play/widgets/celebration.h"

#include "base/random.h"
#include "sim/level/level.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"

enum {
    CONFETTI = 110
};

static const float star_gap = 0.35f; // seconds
static const float landing = 0.1f;

void celebration_draw_stars(Gfx *gfx, Rect box, int32_t stars, float seconds)
{
    Picture star = sprite_find(gfx, "icons/star");
    Picture glow = sprite_find(gfx, "effects/glow");
    for (int32_t i = 0; i < MAX_STARS; i++) {
        float side = (float)i - (MAX_STARS - 1) / 2.0f;
        float size = box.h * (1 - 0.25f * fabsf(side));
        Vec at = {rect_centre(box).x + 0.88f * box.h * side, box.y + box.h - 0.58f * size};
        float age = seconds - star_gap * (float)(i + 1);
        SpriteStyle style = {.size = size, .angle = side * TURN / 24};
        if (i < stars && age >= 0) {
            sprite_draw(gfx, glow, at, (SpriteStyle){1.9f * size, .tint = gfx_theme(gfx)->gold});
            style.size *= age < landing ? 1.25f : 1;
        } else {
            style.tint = color_fade(COLOR_OUTLINE, 0.85f);
        }
        sprite_draw(gfx, star, at, style);
    }
}

static float chance(Random *random)
{
    return (float)random_below(random, MILLI) / MILLI;
}

void celebration_draw_confetti(Gfx *gfx, float seconds)
{
    static const Color colors[] = {COLOR_HEX(0xf5c842), COLOR_HEX(0xe0503c), COLOR_HEX(0x6cc04a),
                                   COLOR_HEX(0x4aa8f0), COLOR_HEX(0xb868e8), COLOR_HEX(0xf8ebc8)};
    Rect all = gfx_bounds(gfx);
    Random random = {1};
    for (int32_t i = 0; i < CONFETTI; i++) {
        float start = chance(&random) * CELEBRATION_SECONDS / 2;
        float fallen = (seconds - start) * (2 + chance(&random)) / CELEBRATION_SECONDS;
        float spin = 5 * seconds + TURN * chance(&random);
        Vec at = {all.w * chance(&random) + 14 * sinf(spin / 2), all.h * fallen};
        if (fallen > 0 && fallen < 1) {
            shape_rect(gfx, rect_around(at, 9, 2 + 9 * fabsf(sinf(spin))),
                       colors[i % COUNT_OF(colors)]);
        }
    }
}
