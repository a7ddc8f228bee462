// What support towers, powers and high ground give a tower. Private to src/sim.
//
// Of several boosts of one sort only the best counts, and a tower does not boost itself.
// The ground's comes on top.
#pragma once

#include "sim/state/game_data.h"

// Finds the support towers again, and sets every tower's boosts.
void boosts_refresh(Game *game);
// Sets the boosts of a weapon on that cell.
void boosts_apply(const Game *game, Weapon *weapon, Cell cell);
Firepower boosts_firepower(const Game *game, const Weapon *weapon);
