// Clearing trees for gold. Private to src/sim.
#pragma once

#include "sim/state/game_data.h"

Refusal clearing_order(Game *game, const Command *command, bool for_real);
// Tries it on the board, if there is anything to clear there.
void clearing_try(Game *game, Cell cell);
