// Whether a well-formed map can be played: it has a spawn and a base, and a route from every spawn.
#pragma once

#include "level/map_file.h"

// The file must have a grid.
void map_check(const MapFile *file, Report *report);
