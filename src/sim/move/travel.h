// How enemies get to the base. Private to src/sim.
//
// An enemy keeps no route. At the end of each step it asks the board for the next, so it cannot
// follow an old route through a new tower, and it cannot jump: a step once begun is finished.
// A flyer does the same from corner to corner, and turns at once when the sky changes.
// A hunter steps toward the warden instead, while the warden is up and within reach and its own
// patience lasts. Patience never comes back, so no chase can stall a wave.
#pragma once

#include "sim/state/game_data.h"

// Moves it for one tick. True if it has reached a base.
bool travel_advance(Game *game, Enemy *enemy);
// Gives an enemy that stands on a spawn its first stretch.
void travel_set_out(Game *game, Enemy *enemy);
void travel_replan_flights(Game *game);

bool travel_can_finish(Game *game, const Enemy *enemy);
// In paces.
int64_t travel_way_left(Game *game, const Enemy *enemy);
