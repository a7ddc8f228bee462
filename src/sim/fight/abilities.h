// What enemies do besides travel, and what lingers on them. Private to src/sim.
//
// A burning enemy cannot mend itself or be healed. A shield grows back only after a rest from
// being hit. Healers work once a second, and never on themselves.
#pragma once

#include "sim/state/game_data.h"

// False only if this tick can do nothing to or through the enemy, short of a shot.
bool abilities_at_work(const Game *game, const Enemy *enemy);
void abilities_tick(Game *game);
