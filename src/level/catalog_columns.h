// The columns of the tower and enemy tables. Each has the name of its member in
// sim/level/catalog.h, and a range inside which the rules cannot overflow.
#pragma once

#include "level/kind_table.h"

// The columns that take more than field_read.
enum {
    COLUMN_PICTURE = COLUMN_ID + 1,
    COLUMN_UPGRADES,                // of towers
    COLUMN_SPLIT = COLUMN_UPGRADES, // of enemies, as is the next
    COLUMN_SUMMON,
};

extern const TableShape catalog_columns_towers;
extern const TableShape catalog_columns_enemies;
