#include "ui/play/widgets/celebration.h"

#include "sim/level/level.h"
#include "ui/board/land/motion.h"
#include "ui/board/land/radiance.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"

enum {
    CONFETTI = 110,
    SCRAPS = 6, // the first frames of ui/confetti
    STREAMERS = 4,
    CONFETTI_SIZE = 44,
    CONFETTI_ANGLES = 12, // few, since each is a picture to make
    FLASH_POINTS = 10,
    SHOOTING_STARS = 8,
};

static const Color starlight = COLOR_HEX(0xfff3c0);
static const float star_gap = 0.35f; // seconds
static const float landing = 0.2f;

static float progress(float seconds, float start, float length)
{
    return motion_ease_out(float_clamp((seconds - start) / length, 0, 1));
}

void celebration_draw_light(Gfx *gfx, Vec centre, float radius, Color color, float seconds)
{
    float turned = 0.5f * progress(seconds, 0, CELEBRATION_SECONDS);
    radiance_draw_glow(gfx, centre, 0.58f * radius, color);
    radiance_draw_glow(gfx, centre, 0.3f * radius, color_mix(color, starlight, 0.7f));
    radiance_draw_rays(gfx, centre, radius * progress(seconds, 0, 1), turned,
                       color_fade(color_mix(color, starlight, 0.35f), 0.62f));
}

static void draw_laurels(Gfx *gfx, Rect box, float seconds)
{
    Picture laurel = sprite_find(gfx, "ui/laurel");
    float grown = progress(seconds, 0, 0.7f);
    for (int32_t side = -1; side <= 1; side += 2) {
        Vec at = {rect_centre(box).x + (float)side * box.h * float_mix(0.8f, 1.13f, grown),
                  box.y + box.h * float_mix(1, 0.6f, grown)};
        sprite_draw(gfx, sprite_frame(gfx, laurel, 0, side < 0), at,
                    (SpriteStyle){.size = 0.96f * box.h});
    }
}

static void draw_flash(Gfx *gfx, Vec at, float radius, float angle)
{
    Vec corners[2 * FLASH_POINTS];
    for (int32_t i = 0; i < COUNT_OF(corners); i++) {
        float reach = i % 2 == 1 ? 0.54f : i % 4 == 0 ? 0.82f : 1;
        float heading = angle + TURN * ((float)i / (2 * FLASH_POINTS) - 0.25f);
        corners[i] = vec_add(at, vec_polar(heading, reach * radius));
    }
    shape_polygons(gfx, corners, COUNT_OF(corners), 1, color_fade(starlight, 0.8f));
}

// They fly out from behind the last star to land.
static void draw_shooting_stars(Gfx *gfx, Rect box, float flown)
{
    Vec source = {rect_centre(box).x, box.y + 0.9f * box.h};
    for (int32_t i = 0; i < SHOOTING_STARS; i++) {
        static const Vec places[] = {{0.55f, -0.76f}, {1, -0.76f}, {1.45f, -0.77f}, {1.7f, -0.66f}};
        Vec reach = vec_scale(places[i / 2], box.h * flown);
        reach.x *= i % 2 == 0 ? 1.0f : -1.0f;
        Vec at = vec_add(source, reach);
        float size = box.h * (i / 2 % 2 == 0 ? 0.11f : 0.15f);
        Vec across = vec_polar(vec_angle(reach) + TURN / 4, size / 7);
        Vec tail[] = {vec_sub(at, across), vec_add(at, across), vec_mix(at, source, 0.27f)};
        shape_polygons(gfx, tail, COUNT_OF(tail), 1, color_fade(starlight, 0.6f));
        sprite_draw(gfx, sprite_find(gfx, "icons/star"), at,
                    (SpriteStyle){size, .angle = (float)i});
    }
}

static float side_of(int32_t star)
{
    return (float)star - (MAX_STARS - 1) / 2.0f;
}

static Rect star_box(Rect box, int32_t star)
{
    float side = side_of(star);
    float size = box.h * (0.93f - 0.26f * fabsf(side));
    Vec at = {rect_centre(box).x + 0.76f * box.h * side,
              box.y + box.h * (0.5f + 0.17f * fabsf(side))};
    return rect_around(at, size, size);
}

void celebration_draw_wreath(Gfx *gfx, Rect box, int32_t stars, float seconds)
{
    float flown = progress(seconds, star_gap * MAX_STARS + landing, 0.8f);
    if (stars == MAX_STARS && flown > 0) {
        draw_shooting_stars(gfx, box, flown);
    }
    for (int32_t i = 0; i < stars; i++) {
        Rect place = star_box(box, i);
        float burst = progress(seconds, star_gap * (float)(i + 1) + landing, 0.5f);
        draw_flash(gfx, rect_centre(place), place.w * (0.62f * burst + 0.3f * motion_arc(burst)),
                   side_of(i) * TURN / 24);
    }
    draw_laurels(gfx, box, seconds);
}

void celebration_draw_stars(Gfx *gfx, Rect box, int32_t stars, float seconds)
{
    for (int32_t i = 0; i < MAX_STARS; i++) {
        Rect place = star_box(box, i);
        Vec at = rect_centre(place);
        SpriteStyle style = {.size = place.w, .angle = side_of(i) * TURN / 24};
        float fallen = i < stars ? (seconds - star_gap * (float)(i + 1)) / landing : 0;
        if (fallen < 1) {
            sprite_draw(gfx, sprite_find(gfx, "ui/great_star_empty"), at, style);
        }
        if (fallen > 0) {
            at.y -= (at.y + place.h) * fmaxf(1 - fallen * fallen, 0);
            sprite_draw(gfx, sprite_find(gfx, "ui/great_star"), at, style);
        }
    }
}

void celebration_draw_confetti(Gfx *gfx, float seconds)
{
    Picture confetti = sprite_find(gfx, "ui/confetti");
    Rect all = gfx_bounds(gfx);
    Random random = {1};
    for (int32_t i = 0; i < CONFETTI; i++) {
        float start = 0.4f * motion_chance(&random);
        float fallen = sqrtf(progress(seconds, start, CELEBRATION_SECONDS - start));
        float depth = motion_chance(&random);
        float spin = 2 * fallen + motion_chance(&random);
        Vec at = {all.w * motion_chance(&random) + 14 * sinf(TURN * spin),
                  (all.h * depth * sqrtf(depth) + CONFETTI_SIZE) * fallen - CONFETTI_SIZE};
        int32_t frame = i % 7 == 0 ? SCRAPS + i % STREAMERS : i % SCRAPS;
        float angle = floorf(spin * CONFETTI_ANGLES) * TURN / CONFETTI_ANGLES;
        if (i % 13 == 0) {
            sprite_draw(gfx, sprite_find(gfx, "effects/twinkle"), at,
                        (SpriteStyle){.size = CONFETTI_SIZE});
        } else {
            sprite_draw(gfx, sprite_frame(gfx, confetti, frame, false), at,
                        (SpriteStyle){CONFETTI_SIZE, .angle = angle});
        }
    }
}
