// A copy of the whole canvas, to fade away over whatever takes its place.
#pragma once

#include "ui/gfx/gfx.h"

// Keeps what has been drawn so far in this frame.
void dissolve_take(Gfx *gfx);
// Draws nothing if the canvas has changed its size since.
void dissolve_draw(Gfx *gfx, float opacity);
