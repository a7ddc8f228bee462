// Slows, cracks and burns: the effects that last on an enemy. Private to src/sim.
//
// Of two of one sort the stronger counts. The weaker waits under it, and counts again if it lasts
// longer, so that one more tower never does an enemy good.
#pragma once

#include "sim/state/game_data.h"

// The enemy's id is that of the effect. One with no strength does nothing.
void ailments_inflict(Game *game, Enemy *enemy, LastingEffect effect);
// At the start of a tick: brings out those that nothing hides any longer.
void ailments_tick(Game *game);
// Passes a dead enemy's contagious burns to those round it.
void ailments_spread(Game *game, const Enemy *dead);
// The order of the state's list.
int ailments_compare(const LastingEffect *a, const LastingEffect *b);
