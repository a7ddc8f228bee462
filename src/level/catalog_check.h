// What the rules assume of a catalog beyond each cell's range: that the columns of a row agree, and
// that nothing upgrades or breeds in a circle.
#pragma once

#include "base/report.h"
#include "sim/level/catalog.h"

// Where the towers or the enemies were read.
typedef struct {
    const char *base_file;  // the game's own table, as against a mod's
    Place rows[MAX_KINDS];  // the last to change each kind
    bool faulty[MAX_KINDS]; // it has a bad cell, so what it lacks is no news
} Origins;

void catalog_check_towers(const Catalog *catalog, const Origins *origins, Report *report);
void catalog_check_enemies(const Catalog *catalog, const Origins *origins, Report *report);
