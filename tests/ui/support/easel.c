#include "ui/support/easel.h"

#include "base/hash.h"
#include "support/unit.h"
#include "ui/gfx/shape.h"

Easel easel_create(int32_t width, int32_t height, float scale)
{
    Easel easel = {.surface =
                       SDL_CreateRGBSurfaceWithFormat(0, width, height, 0, SDL_PIXELFORMAT_RGB888)};
    easel.renderer = SDL_CreateSoftwareRenderer(easel.surface);
    easel.gfx = gfx_create(easel.renderer);
    assert_non_null(easel.gfx);
    gfx_begin(easel.gfx, scale);
    easel_clear(&easel);
    return easel;
}

void easel_free(Easel *easel)
{
    gfx_free(easel->gfx);
    SDL_DestroyRenderer(easel->renderer);
    SDL_FreeSurface(easel->surface);
}

void easel_clear(Easel *easel)
{
    gfx_begin(easel->gfx, gfx_scale(easel->gfx));
    shape_rect(easel->gfx, gfx_bounds(easel->gfx), COLOR_BLACK);
}

double easel_slow_stopwatch(void)
{
    static int64_t readings;
    return 0.001 * (double)readings++;
}

// The unused byte holds whatever the last blitter left there.
static uint32_t rgb_at(const Easel *easel, int32_t index)
{
    return ((const uint32_t *)easel->surface->pixels)[index] & 0xffffff;
}

// Finishes drawing, and returns how many pixels there are.
static int32_t settle(Easel *easel)
{
    SDL_RenderFlush(easel->renderer);
    return easel->surface->w * easel->surface->h;
}

Color easel_pixel(Easel *easel, int32_t x, int32_t y)
{
    settle(easel);
    uint32_t rgb = rgb_at(easel, y * easel->surface->w + x);
    return (Color){(uint8_t)(rgb >> 16), (uint8_t)(rgb >> 8), (uint8_t)rgb, SDL_ALPHA_OPAQUE};
}

double easel_area(Easel *easel)
{
    int64_t red = 0;
    for (int32_t i = settle(easel) - 1; i >= 0; i--) {
        red += rgb_at(easel, i) >> 16;
    }
    return (double)red / UINT8_MAX;
}

SDL_Rect easel_extent(Easel *easel)
{
    SDL_Rect extent = {0};
    for (int32_t i = settle(easel) - 1; i >= 0; i--) {
        if (rgb_at(easel, i) != 0) {
            SDL_Rect pixel = {i % easel->surface->w, i / easel->surface->w, 1, 1};
            SDL_UnionRect(&extent, &pixel, &extent);
        }
    }
    return extent;
}

uint64_t easel_hash(Easel *easel)
{
    uint64_t hash = HASH_START;
    for (int32_t i = settle(easel) - 1; i >= 0; i--) {
        uint32_t rgb = rgb_at(easel, i);
        hash = hash_bytes(hash, &rgb, sizeof rgb);
    }
    return hash;
}
