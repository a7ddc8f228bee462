// One opaque picture as large as the window, such as a world map. It takes too long to read within
// a frame, so it is read on a thread of its own, and an earlier size is stretched meanwhile.
#pragma once

#include "ui/gfx/gfx.h"

// Stretches the file, which may be a stranger's, over the box, and carries the colour of its corner
// on to the window's edges. False, having drawn nothing, until it has been read.
bool backdrop_draw(Gfx *gfx, const char *path, Rect box);
