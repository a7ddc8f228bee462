// Plays a live game at a pace that is pleasant to watch, thinking a little in each tick.
#pragma once

#include "sim/game.h"

typedef struct Autopilot Autopilot;

// For a game that has just been created, and that must outlive it.
Autopilot *autopilot_create(Game *game, uint64_t seed);
// NULL is allowed.
void autopilot_free(Autopilot *autopilot);

// Call once before each game_step. If it returns true, apply the command first.
bool autopilot_next(Autopilot *autopilot, Command *command);
