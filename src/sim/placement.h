// Whether a tower may stand on a cell. Private to src/sim.
//
// It may not land on anyone, cut a spawn off from any part of its course, or seal in an enemy that
// is already on its way. One search answers for the spawns and for every enemy. A tall tower is
// judged against the flyers too; it cannot cut a spawn off from the sky, since wherever a walker
// can go a flyer can.
#pragma once

#include "sim/move/board.h"

// The refusals that need no search: outside, terrain, taken and rubble.
Refusal placement_check_ground(const Game *game, Cell cell);
// With the change being tried: occupied, blocks and traps.
Refusal placement_check_change(Game *game, BoardChange change);
