// Enemies mending themselves and each other. Private to src/sim.
//
// A burning enemy cannot mend or be healed. A shield grows back only after a rest from being hit.
// Healers work once a second, and never on themselves.
#pragma once

#include "sim/state/game_data.h"

Healing *healing_create(void);
void healing_free(Healing *healing);

// One enemy's turn: it recovers, and is noted if it is due to heal others.
void healing_tick(Game *game, Enemy *enemy);
// Those that were noted heal.
void healing_finish(Game *game);
