// How enemies get to the base. Private to src/sim.
//
// An enemy keeps no route. At the end of each step it asks the board for the next, so it cannot
// follow an old route through a new tower, and it cannot jump: a step once begun is finished.
// A flyer does the same from corner to corner, and turns at once when the sky changes.
#pragma once

#include "sim/state/game_data.h"

// Moves it for one tick. True if it has reached the end of its course.
bool travel_advance(Game *game, Enemy *enemy);
// Gives an enemy that stands on a spawn its first stretch.
void travel_set_out(Game *game, Enemy *enemy);
// Keeps the change that is being tried on the board, and turns the flyers if it is to the sky.
void travel_keep_change(Game *game);

// Whether the board as it is, or as it is being tried, would be the last straw: see juggling.h.
bool travel_would_rage(Game *game, const Enemy *enemy);
bool travel_can_finish(Game *game, const Enemy *enemy);
// In paces. In a raid it includes the way back.
int64_t travel_way_left(Game *game, const Enemy *enemy);
