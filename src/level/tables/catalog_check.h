// What the rules assume of a catalog beyond each cell's range: that the columns of a row agree, and
// that nothing upgrades or breeds in a circle.
#pragma once

#include "level/tables/kind_table.h"
#include "sim/level/catalog.h"

void catalog_check_towers(const Catalog *catalog, const Origins *origins, Report *report);
void catalog_check_enemies(const Catalog *catalog, const Origins *origins, Report *report);
void catalog_check_powers(const Catalog *catalog, const Origins *origins, Report *report);
