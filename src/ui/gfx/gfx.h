// A canvas on an SDL renderer. Everything is given in logical units and made at the real pixel
// size, so it is sharp at any scale. shape.h, label.h and sprite.h draw on it; what they cache is
// bounded, and made again when it is missing.
#pragma once

#include <SDL.h>

#include "ui/gfx/allowance.h"
#include "ui/gfx/rect.h"
#include "ui/gfx/theme.h"

typedef struct Gfx Gfx;

// NULL if the fonts cannot be opened; SDL_GetError says why. Free it before the renderer.
Gfx *gfx_create(SDL_Renderer *renderer);
void gfx_free(Gfx *gfx);
// Call on SDL_RENDER_DEVICE_RESET. A resize needs nothing.
void gfx_drop_caches(Gfx *gfx);

// Starts a frame and clears it, with `scale` pixels to a logical unit. The caller presents it.
void gfx_begin(Gfx *gfx, float scale);
float gfx_scale(const Gfx *gfx);
// The whole canvas, as of gfx_begin.
Rect gfx_bounds(const Gfx *gfx);

// With a stopwatch, each frame spends only so long on making tiles and sprites, and stretches older
// ones in place of the rest. Without, as at first, everything is made when it is drawn.
void gfx_set_stopwatch(Gfx *gfx, Stopwatch *stopwatch);
// Gives the next frame longer, since it shows something new: a short wait is better than a blur.
void gfx_allow_longer(Gfx *gfx);
// Whether this frame has put work off, so that another must follow even if nothing moves.
bool gfx_is_behind(const Gfx *gfx);

const Theme *gfx_theme(const Gfx *gfx);
void gfx_set_theme(Gfx *gfx, const Theme *theme);

// Draws only where `rect` and the present clip overlap. Pass the result to gfx_unclip.
Rect gfx_clip(Gfx *gfx, Rect rect);
void gfx_unclip(Gfx *gfx, Rect previous);
