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
// From now on, sprites that would hold up a frame are read on another thread, if there can be one.
void gfx_start_loader(Gfx *gfx);
// Gives the next frame longer, since it shows something new: a short wait is better than a blur.
void gfx_allow_longer(Gfx *gfx);
// Whether this frame has put work off, so that another must follow even if nothing moves.
bool gfx_is_behind(const Gfx *gfx);

const Theme *gfx_theme(const Gfx *gfx);
void gfx_set_theme(Gfx *gfx, const Theme *theme);

// What lies behind a place, which decides the ink that can be read there.
typedef enum {
    BACKING_NONE,
    BACKING_DARK,
    BACKING_LIGHT,
} Backing;

// Notes what has been drawn there, for the rest of the frame. Skins do this for themselves.
void gfx_mark_backing(Gfx *gfx, Rect rect, Backing backing);
// The latest that holds all of the rectangle that is within the clip.
Backing gfx_backing(const Gfx *gfx, Rect rect);
// The colour as it should be drawn there. Labels, icons and shapes do this for themselves.
Color gfx_ink(const Gfx *gfx, Rect rect, Color color);

// How all that is drawn is moved and faded.
typedef struct {
    SDL_Point offset;
    uint8_t opacity;
} GfxLayer;

// Moves and fades what is drawn until the result is passed to gfx_end_layer. Layers nest.
GfxLayer gfx_begin_layer(Gfx *gfx, Vec offset, float opacity);
void gfx_end_layer(Gfx *gfx, GfxLayer outer);

// Draws only where `rect` and the present clip overlap. Pass the result to gfx_unclip.
Rect gfx_clip(Gfx *gfx, Rect rect);
void gfx_unclip(Gfx *gfx, Rect previous);
