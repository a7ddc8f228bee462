// Tells an enemy that is being juggled from one whose maze is growing. Private to src/sim.
//
// When its way gets longer, so does the whole way from its spawn if the maze has grown ahead of it.
// Whatever it gains beyond that is ground that it must cover again. Building alone can cause this
// only so often, so it counts only if the player has also opened a way since the enemy was last
// turned back. Turned back twice, it rages, and goes over all that the player has put up.
#pragma once

#include "sim/state/game_data.h"

// Call whenever it chooses its way, with how much longer that has become and the whole way from its
// spawn. Both are in the units of Enemy.beyond. True if it has begun to rage, and must choose
// again.
bool juggling_judge(Game *game, Enemy *enemy, int64_t setback, int32_t whole_way);
// Whether that would make it rage, given that a way has been opened. It changes nothing.
bool juggling_is_last_straw(const Enemy *enemy, int64_t setback, int32_t whole_way);
