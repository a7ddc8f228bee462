// Large opaque pictures that code paints pixel by pixel, at any zoom. They are made a tile at a
// time and kept until they go unused.
//
// After a zoom, a pan or a resize, tiles are painted within each frame's allowance, from the middle
// of the view outward. Until then the picture as it was at an earlier zoom, or a small draft of it,
// is stretched over the gaps. A picture that is new, or that changes while it stands still, gets
// a longer allowance, so that it does not flicker, and a new one is hurried until it is sharp.
#pragma once

#include "ui/gfx/gfx.h"

// A part of a picture, in pixels from its top left corner.
typedef struct {
    float zoom; // pixels to one of the picture's own units
    SDL_Rect area;
} Tile;

// Stands for all that the tile's look depends on.
typedef uint64_t TileKey(const void *subject, Tile tile);
// The surface's pixels are 0x00rrggbb. It may use sprite_stamp, and is called again in a later
// frame if a stamp had to wait.
typedef void TilePainter(Gfx *gfx, const void *subject, Tile tile, SDL_Surface *surface);

typedef struct {
    uint64_t name; // the same from frame to frame; two that share one are only drawn less smoothly
    Vec size;      // in its own units
    Color blank;   // shown where there is not even a draft yet
    bool may_pan;  // so what lies just out of view is worth painting too
    TileKey *key;
    TilePainter *paint;
    const void *subject;
} TiledPicture;

// The part of it that is within the clip. `origin` is where its top left corner goes, in pixels.
void tile_draw_picture(Gfx *gfx, const TiledPicture *picture, float zoom, SDL_Point origin);
