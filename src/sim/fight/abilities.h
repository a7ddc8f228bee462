// What enemies do besides travel, and what lingers on them. Private to src/sim.
#pragma once

#include "sim/state/game_data.h"

// False only if this tick can do nothing to or through the enemy, short of a shot.
bool abilities_at_work(const Game *game, const Enemy *enemy);
void abilities_tick(Game *game);
