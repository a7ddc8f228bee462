// Reads pictures on a thread of its own. Even a small SVG takes as long to rasterise as a whole
// frame takes to draw, and that cannot be cut into pieces.
#pragma once

#include "ui/gfx/gallery.h"

typedef struct Loader Loader;

typedef struct {
    uint64_t key;
    int32_t size;
    bool is_ahead; // nobody has asked for it yet, so it comes after the rest
} LoadOrder;

// NULL where there are no threads.
Loader *loader_create(void);
void loader_free(Loader *loader);

// Order it again in each frame until it comes, unless it is ahead.
void loader_order(Loader *loader, const Exhibit *exhibit, LoadOrder order);
// Call once a frame. Forgets the orders that were not given again, such as those of a zoom that has
// moved on.
void loader_renew(Loader *loader);
// Takes a picture that is ready, if any is. It is as gallery_read gives it.
bool loader_take(Loader *loader, uint64_t *key, SDL_Surface **image);
