#include "ui/gfx/lettering.h"

#include "base/fixed.h"
#include "ui/gfx/rect.h"

#define OUTLINE_SHARE 0.055f // of the font's size
#define THINNEST_OUTLINE 0.6f
#define DROP_SHARE 0.04f // how much thicker it is below, where it stands for a shadow

static uint32_t *row_of(const SDL_Surface *surface, int32_t y)
{
    return (uint32_t *)surface->pixels + (size_t)y * (size_t)surface->pitch / sizeof(uint32_t);
}

static uint32_t rgb_of(Color color)
{
    return (uint32_t)(color.r << 16 | color.g << 8 | color.b);
}

void lettering_gild(SDL_Surface *letters, int32_t top, int32_t baseline)
{
    const Color cream = COLOR_HEX(0xfff0b8);
    const Color gold = COLOR_HEX(0xffc23c);
    for (int32_t y = 0; y < letters->h; y++) {
        float down = 2 * (float)(y - top) / (float)max32(baseline - top, 1);
        uint32_t rgb = rgb_of(down < 1 ? color_mix(COLOR_WHITE, cream, down)
                                       : color_mix(cream, gold, down - 1));
        uint32_t *row = row_of(letters, y);
        for (int32_t x = 0; x < letters->w; x++) {
            row[x] = (row[x] & 0xff000000) | rgb;
        }
    }
}

// A pixel with ink on all four sides adds nothing to what its neighbours spread.
static bool is_enclosed(const SDL_Surface *letters, int32_t x, int32_t y)
{
    if (x == 0 || y == 0 || x == letters->w - 1 || y == letters->h - 1) {
        return false;
    }
    const uint32_t *row = row_of(letters, y);
    uint32_t all = row[x - 1] & row[x + 1] & row_of(letters, y - 1)[x] & row_of(letters, y + 1)[x];
    return all >> 24 == SDL_ALPHA_OPAQUE;
}

// A round nib, drawn down by `drop`. A pixel that is partly inked reaches that much less far.
static void dab(SDL_Surface *outline, SDL_Point at, float radius, int32_t drop, uint32_t alpha)
{
    float reach = radius + (float)alpha / SDL_ALPHA_OPAQUE;
    int32_t side = (int32_t)reach;
    for (int32_t y = -side; y <= side + drop; y++) {
        uint32_t *row = row_of(outline, at.y + y) + at.x;
        float down = (float)(y < 0 ? y : max32(y - drop, 0));
        for (int32_t x = -side; x <= side; x++) {
            if (row[x] < SDL_ALPHA_OPAQUE) {
                float cover = float_clamp(reach - vec_length((Vec){(float)x, down}), 0, 1);
                row[x] = SDL_max(row[x], (uint32_t)(cover * SDL_ALPHA_OPAQUE));
            }
        }
    }
}

SDL_Surface *lettering_outline(SDL_Surface *letters, int32_t font_pixels, Color color,
                               int32_t *margin)
{
    float radius = THINNEST_OUTLINE + (float)font_pixels * OUTLINE_SHARE;
    int32_t drop = (int32_t)lrintf((float)font_pixels * DROP_SHARE);
    *margin = (int32_t)radius + 1 + drop;
    SDL_Surface *whole = SDL_CreateRGBSurfaceWithFormat(
        0, letters->w + 2 * *margin, letters->h + 2 * *margin, 0, SDL_PIXELFORMAT_ARGB8888);
    if (whole == NULL) {
        SDL_FreeSurface(letters);
        return NULL;
    }
    // At first each pixel holds only how much of it is covered.
    for (int32_t y = 0; y < letters->h; y++) {
        for (int32_t x = 0; x < letters->w; x++) {
            uint32_t alpha = row_of(letters, y)[x] >> 24;
            if (alpha > 0) {
                bool inner = is_enclosed(letters, x, y);
                dab(whole, (SDL_Point){x + *margin, y + *margin}, inner ? 0 : radius,
                    inner ? 0 : drop, alpha);
            }
        }
    }
    for (int32_t y = 0; y < whole->h; y++) {
        uint32_t *row = row_of(whole, y);
        for (int32_t x = 0; x < whole->w; x++) {
            row[x] = row[x] * color.a / SDL_ALPHA_OPAQUE << 24 | rgb_of(color);
        }
    }
    SDL_BlitSurface(letters, NULL, whole, &(SDL_Rect){*margin, *margin, 0, 0});
    SDL_FreeSurface(letters);
    return whole;
}
