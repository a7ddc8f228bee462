// Finishes for a rendered line of text, which is ARGB8888.
#pragma once

#include <SDL.h>

#include "ui/gfx/theme.h"

// Paints it from white at the row `top` down to gold at the baseline.
void lettering_gild(SDL_Surface *letters, int32_t top, int32_t baseline);
// Frees the letters, and returns them outlined to suit a font of that many pixels, or NULL. The
// result is larger by `margin` on every side.
SDL_Surface *lettering_outline(SDL_Surface *letters, int32_t font_pixels, Color color,
                               int32_t *margin);
