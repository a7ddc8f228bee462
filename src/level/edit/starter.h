// A small commented level, for an author to start from.
#pragma once

#include "level/sources.h"

// Its map, which is named after its file, its waves beside it and any tables that are there
// already. Nothing is written. Free the sources even if it fails.
bool starter_sources(Sources *sources, const char *map_path, Report *report);
// Writes the map and the waves, or neither if one of them exists.
bool starter_write(const Sources *sources, Report *report);
