// Loading, firing, and shots in flight. Private to src/sim.
//
// A weapon gains its rate in charge each tick and keeps what a shot leaves over, so it fires at
// exactly the rate in the table. A new one starts empty, so selling and buying again never saves
// a reload. A shot follows its target, and if that dies it lands where the target was last seen.
#pragma once

#include "sim/state/game_data.h"

void weapons_tick(Game *game);
