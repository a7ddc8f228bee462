// Finds the best maze on a small, bare map by breeding. It keeps a few good mazes that are unlike
// each other. A child is one of them with a part torn out, mended with another's walls or with
// fences, and then briefly annealed.
#pragma once

#include "sim/level/map.h"

typedef struct Breeder Breeder;

bool breeder_fits(const Map *map, int32_t walls);
// The map and the walls fit, and every spawn has a route.
Breeder *breeder_create(const Map *map, int32_t walls, uint64_t seed);
void breeder_free(Breeder *breeder);

// Raises one child, in about a millisecond.
void breeder_work(Breeder *breeder);
// The best maze so far, without the walls that add nothing. The caller frees the items.
CellList breeder_best(Breeder *breeder);
