// Enemies coming onto the field and leaving it. Private to src/sim.
//
// One that reaches a base costs lives and pays nothing. One that dies pays its bounty and may
// leave offspring, who go on from where it fell.
#pragma once

#include "sim/state/game_data.h"

bool enemies_have_room(const Game *game);
// There must be room.
void enemies_spawn(Game *game, const Spawner *spawner, int32_t spawn);
// Works out the derived fields.
void enemies_derive(Game *game, Enemy *enemy);
// An amount of health from the table, as its group and the difficulty scale it for this enemy.
BigMilli enemies_scale(const Game *game, const Enemy *enemy, BigMilli amount);

// Moves them all, and removes those that arrive.
void enemies_march(Game *game);
// Dropped lives are picked up, or drift home.
void enemies_contest_prizes(Game *game);
// Removes the dead, begins new phases, and adds offspring.
void enemies_turn_over(Game *game);
