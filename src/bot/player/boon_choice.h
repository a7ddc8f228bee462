// Choosing and buying boons. Each is tried on a copy of the game, and judged by a rough measure of
// what the towers that stand there can do against the waves to come.
#pragma once

#include "sim/game.h"

// False if there is no choice to make, and nothing for sale that is better value than more towers.
bool boon_choice_next(Game *game, Command *command);
