// Finds and reads the files that a level is made from.
#pragma once

#include "level/tables/source_set.h"

// Reads a map and all that goes with it. `waves_path` replaces the map's own table unless NULL.
// Free the sources even if it fails.
bool sources_read(Sources *sources, const char *map_path, const char *waves_path, Report *report);
// The same, for sources that hold their map and nothing else.
bool sources_read_tables(Sources *sources, const char *waves_path, Report *report);
// The game's own tables of kinds, and those beside the map unless its path is NULL.
bool sources_read_catalog(Sources *sources, const char *map_path, Report *report);
// One of them, and its mod.
bool sources_read_table(Sources *sources, SourceRole table, const char *map_path, Report *report);
