// A bare map. It is cached in tiles by what they show, so a map may be edited freely between
// frames and only the tiles that changed are painted again.
#pragma once

#include "ui/board/land/camera.h"
#include "ui/gfx/gfx.h"

// The ground, and the wild land beyond it to the edges of the camera's view.
void draw_terrain_ground(Gfx *gfx, const Camera *camera, const Map *map);
// That, then the landmarks.
void draw_terrain(Gfx *gfx, const Camera *camera, const Map *map);
// The whole map, as large as fits in the middle of a box.
void draw_terrain_thumbnail(Gfx *gfx, const Map *map, Rect box);
