// The tower, enemy, power and modifier tables: the game's own, and then a mod's, which add rows or
// change cells.
#pragma once

#include "level/tables/source_set.h"
#include "parse/field.h"
#include "sim/level/catalog.h"

// The catalog is linked only if this succeeds, but holds every readable id. Free it either way.
bool catalog_file_parse(Catalog *catalog, const Sources *sources, Report *report);

// The kind that a value names. NO_KIND if it is empty, or unknown, which is reported.
int32_t catalog_file_tower(const Catalog *catalog, const Value *value, Report *report);
int32_t catalog_file_enemy(const Catalog *catalog, const Value *value, Report *report);
