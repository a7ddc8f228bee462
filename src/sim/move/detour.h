// What draws a walker off its route: a lure, or the warden. Private to src/sim.
//
// A lure works on each walker once, and a hunter's patience never comes back, so no detour can
// stall a wave.
#pragma once

#include "sim/state/game_data.h"

// Begins a step of a detour. False if the walker is on none.
bool detour_step(Game *game, Enemy *enemy);
// Its way to a lure on that cell, or NULL if that would not draw it.
Router *detour_to_lure(Game *game, const Enemy *enemy, Cell lure, Milli radius);
