// What a shot does when it lands. Private to src/sim.
//
// Damage goes to the shield first. What passes it is cut by armour, though a little always gets
// through. Of two slows, burns or cracks on one enemy the stronger counts, and an enemy that has
// been stunned cannot be again for twice as long, so nothing holds it still for ever.
#pragma once

#include "sim/state/game_data.h"

// A shot lands: on its target if that still lives (else NULL), then by splash and by chain.
void strike_land(Game *game, const Shot *shot, Enemy *target);
// One enemy takes a shot's damage and effects.
void strike_hit(Game *game, const Shot *shot, Enemy *enemy);
// A tick of the burn that is on it.
void strike_burn(Game *game, Enemy *enemy);
