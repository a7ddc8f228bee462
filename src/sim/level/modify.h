// Makes a modifier's changes: to a whole level, or to the enemies of one group.
//
// A result that would leave a column's range stops at its end.
#pragma once

#include "sim/level/level.h"

// One that is in force already is passed over.
void modify_level(Level *level, int32_t modifier);
// The kind that is that enemy with a rank and a trait, which may each be NO_KIND, and its offspring
// and phases likewise. NO_KIND if the catalog has no room for them.
int32_t modify_enemy(Catalog *catalog, int32_t enemy, int32_t rank, int32_t trait);
