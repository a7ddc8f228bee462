// Joins the rows that are phases of one enemy, and fills in what the later ones leave empty.
#pragma once

#include "level/tables/kind_table.h"
#include "sim/level/catalog.h"

// Also sets every row's `original`.
void phases_link(Catalog *catalog, const Origins *origins, Report *report);
