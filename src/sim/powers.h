// The player's powers. Private to src/sim.
//
// A power is taken by casting it, up to the level's limit. It strikes at once, so that it works
// while the game is paused, and what else it does lasts for its duration. It recharges only while
// enemies are on the field, so that waiting gains nothing.
#pragma once

#include "sim/fight/strike.h"

Refusal powers_cast(Game *game, const Command *command, bool for_real);
void powers_tick(Game *game);
// Puts the state's lasting casts on the board of a game that is being made.
void powers_derive(Game *game);

// NULL if it has not been taken.
const Cast *powers_find_cast(const Game *game, int32_t power);
// Tries on the board what it would put on a cell of the map.
void powers_try(Game *game, int32_t power, Cell cell);
bool powers_reach(const PowerKind *kind, Cell cell, Point point);
bool powers_strikes(const Game *game, int32_t power, Cell cell, const Enemy *enemy);
Hit powers_hit(const Game *game, int32_t power);
