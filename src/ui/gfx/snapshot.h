// One copy of a part of the canvas, to stand in for drawing all of it again. The part is the
// present clip, and `key` stands for all that its look depends on.
#pragma once

#include "ui/gfx/gfx.h"

// Reads the pixels back, which is slow on a GPU: take one only of what is likely to stay. None
// is taken in a frame that has put work off, since it may show stand-ins.
void snapshot_take(Gfx *gfx, uint64_t key);
// False, with nothing drawn, unless the last one taken was of this.
bool snapshot_draw(Gfx *gfx, uint64_t key);
