// Light that comes and goes on water and lava. The caller clips to the camera's view.
#pragma once

#include "ui/board/land/camera.h"
#include "ui/gfx/gfx.h"

void draw_water(Gfx *gfx, const Camera *camera, const Map *map, float seconds);
