// Which key stands for which tower. Keys go by the table's order, counting the towers that a level
// locks too, so a tower has the same key in every level.
#pragma once

#include "sim/level/catalog.h"

// `from` is the kind that would be upgraded, or NO_KIND for building. Keys count from 0.
int32_t tower_keys_key(const Catalog *catalog, int32_t from, int32_t kind);
// NO_KIND past the last. The kind may be locked.
int32_t tower_keys_kind(const Catalog *catalog, int32_t from, int32_t key);
