// Whether a tower or a barricade may stand on a cell. Private to src/sim.
//
// It may not land on anyone, cut a spawn off from any part of its course, or seal in an enemy that
// is already on its way. Spawns are judged by the ordinary walker, since every other can go where
// it can, and each living enemy by its own way of moving.
#pragma once

#include "sim/move/board.h"

// The refusals that need no search: outside, terrain, taken and rubble. A barricade may stand
// wherever walkers go, landmarks aside.
Refusal placement_check_ground(const Game *game, Cell cell, bool is_barricade);
// With a change to that cell being tried: occupied, blocks and traps.
Refusal placement_check_change(Game *game, Cell cell);
