// A bare map. It is cached in tiles by what they show, so a map may be edited freely between
// frames and only the tiles that changed are painted again.
#pragma once

#include "ui/board/camera.h"
#include "ui/gfx/gfx.h"

// The ground, then the landmarks.
void draw_terrain(Gfx *gfx, const Camera *camera, const Map *map);
// The whole map, as large as fits in the middle of a box. Returns the area it covers.
Rect draw_terrain_thumbnail(Gfx *gfx, const Map *map, Rect box);

// The two halves, for drawing routes between them. Landmarks are the spawns, bases, checkpoints and
// the warden's post; `seconds` animates them. The caller clips those to the camera's view.
void draw_terrain_ground(Gfx *gfx, const Camera *camera, const Map *map);
void draw_terrain_landmarks(Gfx *gfx, const Camera *camera, const Map *map, float seconds);
