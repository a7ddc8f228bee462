// What a tower, an enemy or a power takes from the row that it is `based_on`: every column that it
// leaves empty, but for those that say who it is and where it stands among the others.
#pragma once

#include "level/tables/kind_table.h"

// Each is a KindTable's `inherit`, for a Catalog.
void inheritance_for_tower(void *owner, int32_t index, const Origins *origins, Report *report);
void inheritance_for_enemy(void *owner, int32_t index, const Origins *origins, Report *report);
void inheritance_for_power(void *owner, int32_t index, const Origins *origins, Report *report);
