// What stands on the ground and never moves: rocks, peaks, trees and flowers on the map, and the
// wild land round it. It is stamped into the ground's tiles.
#pragma once

#include "ui/board/land/ground.h"
#include "ui/gfx/gfx.h"

void furniture_stamp(Gfx *gfx, const Patch *patch, SDL_Surface *surface);
