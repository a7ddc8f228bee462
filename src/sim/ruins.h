// What is left of an old maze, on a map with `ruins`: walls that cost nothing and sell for nothing.
// Private to src/sim.
#pragma once

#include "sim/state/game_data.h"

// In a game that has just been made.
void ruins_raise(Game *game);
