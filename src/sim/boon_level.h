// A level as a game's boons have changed it. Private to src/sim.
//
// It has a catalog and settings of its own, and shares the ground and the waves with the plain
// level, which must outlive it.
#pragma once

#include "sim/state/state.h"

Level *boon_level_create(const Level *plain, const State *state);
// NULL is allowed.
void boon_level_free(Level *level);

void boon_level_add(Level *level, int32_t modifier);
// Both are of one plain level. No row moves.
void boon_level_assign(Level *level, const Level *source);
