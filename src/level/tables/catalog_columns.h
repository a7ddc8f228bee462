// The columns of the tower, enemy and power tables. Each has the name of its member in
// sim/level/catalog.h, and a range inside which the rules cannot overflow. A FIELD_OTHER
// names a row of its own table, or up to `high` of them. The editor has a box for each column that
// has a group and a label.
#pragma once

#include "level/tables/kind_table.h"
#include "sim/level/catalog.h"

// The columns that take more than field_read.
enum {
    COLUMN_PICTURE = COLUMN_ID + 1,
    COLUMN_UPGRADES,                // of towers
    COLUMN_SPLIT = COLUMN_UPGRADES, // of enemies, as are the rest
    COLUMN_SUMMON,
    COLUMN_BRINGS,
    COLUMN_NEXT_PHASE,
};

extern const TableShape catalog_columns_towers;
extern const TableShape catalog_columns_enemies;
extern const TableShape catalog_columns_powers;

// In the order of a form, up to a NULL.
extern const char *const catalog_columns_groups[];
