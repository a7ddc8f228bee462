// Where each tower stands in the guide's trees of upgrades.
#pragma once

#include "sim/level/catalog.h"

typedef struct {
    bool placed; // false for an upgrade that nothing leads to
    float row;   // midway between its first and last upgrades'
    int32_t column;
    int32_t parent; // or NO_KIND
} Branch;

typedef struct {
    Branch *branches; // by kind; free it when done
    int32_t rows;
    int32_t columns;
} TowerTrees;

TowerTrees guide_tree_lay_out(const Catalog *catalog);
