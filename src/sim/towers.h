// Building, upgrading, selling and retargeting. Private to src/sim.
//
// Money comes back in full if no enemy has been on the field since it was spent, else 70% does.
// A cell sold or broken with enemies about is rubble until those enemies are gone: walkable, but
// not buildable.
#pragma once

#include "sim/game.h"

// For a build or an upgrade. It is made if it is allowed and `for_real` is set.
Refusal towers_buy(Game *game, const Command *command, bool for_real);
Refusal towers_sell(Game *game, const Command *command, bool for_real);
Refusal towers_retarget(Game *game, const Command *command, bool for_real);

int32_t towers_refund(const Game *game, const Tower *tower);
void towers_clear_rubble(State *state);
