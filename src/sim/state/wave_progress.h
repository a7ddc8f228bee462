// Counts what is left of each wave, to tell when it is cleared. Private to src/sim.
#pragma once

#include "sim/state/game_data.h"

// Counts from the state, for a game that is being made.
void wave_progress_derive(Game *game);
// An enemy, or a group that is setting out.
void wave_progress_add(Game *game, int32_t wave);
// With the last of a wave, the bonus for calling it scores.
void wave_progress_remove(Game *game, int32_t wave);
