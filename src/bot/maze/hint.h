// The next few walls that would lengthen the route of a game in progress.
#pragma once

#include "sim/game.h"

typedef struct Hint Hint;

// Copies the board, so the game may go on; its level must outlive the hint. Barricades and mires
// will soon be gone, so it plans as if they were.
Hint *hint_create(const Game *game, int32_t walls);
// NULL is allowed.
void hint_free(Hint *hint);

// Thinks for about a millisecond. False once it has finished, after some hundred calls.
bool hint_work(Hint *hint);
// The best walls so far: no more than were asked for, and none if no wall helps. They can be built
// in any order, though a walker or a barricade may be in the way for a moment.
const CellList *hint_walls(const Hint *hint);
// What they add to the cost of the cheapest spawn's route.
int32_t hint_gain(const Hint *hint);
