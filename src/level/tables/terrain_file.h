// The terrain table: what each character of a map stands for.
#pragma once

#include "level/tables/kind_table.h"
#include "sim/level/terrain.h"

extern const TableShape terrain_file_shape;

// Fills an empty list with the table's rows, and then the landmarks. It has grass even if there are
// errors, so that a map can still be read.
bool terrain_file_parse(TerrainList *terrains, const Sources *sources, Report *report);
