// Reads pictures on a thread of its own. Even a small SVG takes as long to rasterise as a whole
// frame takes to draw, and that cannot be cut into pieces.
#pragma once

#include "ui/gfx/gallery.h"

typedef struct Loader Loader;

// The loader takes copies of the path, which may be NULL, and of the recipe's bytes.
typedef struct {
    uint64_t key;
    uint64_t subject; // the same for every size of one picture
    bool is_ahead;    // nobody has asked for it yet, so it comes after the rest
    SDL_Surface *(*read)(char *path, const void *recipe);
    char *path;
    void *recipe;
    size_t recipe_size;
} LoadOrder;

// NULL where there are no threads.
Loader *loader_create(void);
void loader_free(Loader *loader);

// Order it again in each frame until it comes, unless it is ahead.
void loader_order(Loader *loader, LoadOrder order);
// The same, for what gallery_read gives.
void loader_order_exhibit(Loader *loader, uint64_t key, const Exhibit *exhibit, int32_t size,
                          bool is_ahead);
// Call once a frame. Forgets the orders that were not given again, such as those of a zoom that has
// moved on.
void loader_renew(Loader *loader);
// Takes a picture that is ready, if any is. The picture is NULL if it could not be read.
bool loader_take(Loader *loader, uint64_t *key, SDL_Surface **image);
