// A canvas in memory, on the software renderer, for tests that look at pixels.
#pragma once

#include "ui/gfx/gfx.h"

typedef struct {
    SDL_Surface *surface;
    SDL_Renderer *renderer;
    Gfx *gfx;
} Easel;

// The size is in pixels. It starts as after easel_clear.
Easel easel_create(int32_t width, int32_t height, float scale);
void easel_free(Easel *easel);
// Begins a frame, all black.
void easel_clear(Easel *easel);

// For gfx_set_stopwatch. Whatever the machine, each piece of work seems to take a millisecond,
// which is more than a small easel's frame is allowed.
double easel_slow_stopwatch(void);

Color easel_pixel(Easel *easel, int32_t x, int32_t y);
// How many pixels' worth of red there is, which is the area of what was drawn in white.
double easel_area(Easel *easel);
// The smallest rectangle round all that is not black; empty if there is none.
SDL_Rect easel_extent(Easel *easel);
uint64_t easel_hash(Easel *easel);
