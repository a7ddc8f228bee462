// A level's own pictures, which may come from a stranger: reading them, and saying what is wrong
// with them. `check` and the window both use this, so they agree. It needs no window.
#pragma once

#include <SDL.h>

#include "base/report.h"
#include "sim/level/catalog.h"

enum {
    MAX_IMAGE_SIDE = 2048,     // of a PNG
    MAX_SVG_BYTES = 256 << 10, // it is drawn again for every size
    MAX_BACKDROP_SVG_BYTES = 2 << 20,
};

// As image_decode. Warns of all that will not look as its author meant; NULL if it is unreadable.
SDL_Surface *picture_file_load(const char *path, int32_t size, Report *report);
SDL_Surface *picture_file_load_backdrop(const char *path, int32_t size, Report *report);
// Warns of each picture of a catalog that is missing, unreadable, blank or drawn only in part.
// They are looked for beside the file at `path`.
void picture_file_check(const Catalog *catalog, const char *path, Report *report);
// The name of a picture's frame, which counts from 0. The caller frees it.
char *picture_file_frame_name(const char *picture, int32_t frame);
