// The modifier table. A row's `changes` are words such as damage*1.2, range+0.5 or selling=no.
#pragma once

#include "level/tables/kind_table.h"
#include "sim/level/catalog.h"

extern const TableShape modifier_file_shape;

// The columns that a change can name. Those of MODIFY_RULES are members of a Map.
const TableShape *modifier_file_columns(ModifiedTable table);
// The catalog's other tables must be in already.
void modifier_file_parse(Catalog *catalog, const Sources *sources, Report *report);
