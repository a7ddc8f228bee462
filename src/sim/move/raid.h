// Lives as things that are carried off. Private to src/sim.
//
// On a raid map a walker takes lives from the base, and they are lost only when it brings them to a
// spawn. If it dies they drift home, unless another walker picks them up on the way.
#pragma once

#include "sim/state/game_data.h"

// The lives that it would take from a base now.
int32_t raid_haul(const Game *game, const Enemy *enemy);
// A walker turns for a spawn with that many, which may be none.
void raid_carry(Game *game, Enemy *enemy, int32_t lives);
void raid_drop(Game *game, const Enemy *enemy);
// Moves a prize for one tick. False once it is home.
bool raid_drift(Game *game, Prize *prize);
