// The inside of a Gfx, for the files of ui/gfx alone.
#pragma once

#include "base/fixed.h"
#include "ui/font/fonts.h"
#include "ui/gfx/cache.h"
#include "ui/gfx/gallery.h"
#include "ui/gfx/gfx.h"
#include "ui/gfx/label.h"
#include "ui/gfx/loader.h"
#include "ui/gfx/raster.h"

// How a tiled picture has been drawn lately.
typedef struct {
    uint64_t name;
    uint64_t frame; // the last that it was drawn in, with that zoom and that part of it seen
    float zoom;
    SDL_Rect seen;
    bool is_catching_up;
    float sharp_zoom;  // the last at which all that was seen got painted; 0 if there is none
    float widest_zoom; // the last at which that was the whole picture
} TileHistory;

typedef struct {
    Cache textures; // one at most
    uint64_t key;
    SDL_Rect area; // empty while there is none
} Snapshot;

typedef struct {
    Cache textures; // one at most
    Color edge;
    Loader *loader; // made when it is first needed
} Backdrop;

typedef struct {
    SDL_Rect area;
    Backing backing;
} BackedArea;

enum {
    MOST_TILED_PICTURES = 64 // on the screen at once
};

struct Gfx {
    SDL_Renderer *renderer;
    const Theme *theme;
    float scale;
    SDL_Rect output;
    SDL_Rect clip;
    uint64_t frame; // how many have begun
    Allowance allowance;
    Raster raster;
    Fonts *fonts;
    uint32_t missing; // a character that was drawn as a box; 0 if none
    GfxLayer layer;
    LIST(BackedArea) backings; // of this frame, in the order drawn
    Gallery gallery;
    Loader *loader; // NULL if pictures are read on the spot
    Cache glyphs;
    Cache labels;
    Cache sprites;
    Cache tiles;
    Cache washes;
    Cache skins;
    Cache dissolving; // one texture at most
    TileHistory tile_histories[MOST_TILED_PICTURES];
    Snapshot snapshot;
    Backdrop backdrop;
    LabelWatcher watcher;
};

// The nearest whole pixel.
static inline int32_t canvas_pixel(const Gfx *gfx, float logical)
{
    // Shifted so that the cast rounds the same way on both sides of zero.
    const double limit = 1 << 24;
    double pixels = float_clamp(logical * gfx->scale, (float)-limit, (float)limit);
    return (int32_t)(pixels + limit + 0.5) - (int32_t)limit;
}

// At the start of a frame, if there is a loader: keeps what it has read.
void canvas_collect_pictures(Gfx *gfx);
SDL_Rect canvas_pixel_rect(const Gfx *gfx, Rect rect);
// Rectangles of pixels that do not overlap.
void canvas_fill(Gfx *gfx, const SDL_Rect *rects, int32_t count, Color color);
// Frees the surface, which may be NULL. `corner` is its top left, from the point it is drawn at.
Cached canvas_upload(Gfx *gfx, SDL_Surface *surface, SDL_Point corner);
void canvas_copy(Gfx *gfx, const Cached *item, SDL_Point at, uint8_t opacity);
