// What stands on the ground and never moves: rocks, peaks, trees and flowers on the map, and the
// wild land round it. It is stamped into the ground's tiles.
#pragma once

#include "ui/board/land/camera.h"
#include "ui/board/land/ground.h"
#include "ui/gfx/gfx.h"

void furniture_stamp(Gfx *gfx, const Patch *patch, SDL_Surface *surface);
// The tops of a row's trees, rocks and peaks once more, over whatever has been drawn behind them.
void furniture_draw_tops(Gfx *gfx, const Camera *camera, const Map *map, int32_t row);
