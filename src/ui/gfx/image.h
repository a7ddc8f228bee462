// Reads and transforms pictures in memory. Surfaces are ARGB8888, and the caller frees them.
#pragma once

#include <SDL.h>

#include "ui/gfx/theme.h"

typedef struct {
    int32_t size; // of the square that the picture fits in, before it is turned
    float angle;
    Color multiply;
    Color tint; // mixed in by its alpha
} ImageStyle;

// A PNG or an SVG, fit for image_render at that size, or NULL. It trusts the bytes: a level's
// pictures go through picture_file.h.
SDL_Surface *image_decode(const char *bytes, size_t length, int32_t size);
// The same for one of the game's own files.
SDL_Surface *image_load(const char *path, int32_t size);

// From left to right, in place.
void image_mirror(SDL_Surface *image);
bool image_is_blank(const SDL_Surface *image);
// The mean of its pixels, in which the vivid ones count most.
Color image_color(const SDL_Surface *image);

// The result is cropped to what shows, or NULL if nothing does. `corner` is set to its top left,
// from the picture's centre.
SDL_Surface *image_render(const SDL_Surface *source, ImageStyle style, SDL_Point *corner);
