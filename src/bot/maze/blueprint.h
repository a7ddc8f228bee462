// A maze for a whole game, with its walls in the order in which to build them. It is planned in
// stages, each on top of the last, so that it is a fair maze long before it is finished.
#pragma once

#include "sim/level/map.h"

typedef struct {
    int32_t walls; // at most
    int32_t first_stage;
    int32_t later_stages;
    int32_t effort; // as for a MazeProblem
    uint64_t seed;
    const Grid *ground; // with the walls that stand at the start; NULL for the bare map
} BlueprintOptions;

typedef struct Blueprint Blueprint;

// The map must outlive it; the ground need not.
Blueprint *blueprint_create(const Map *map, BlueprintOptions options);
// NULL is allowed.
void blueprint_free(Blueprint *blueprint);
// Plans for about a millisecond. False once it is finished; the rest is for after that.
bool blueprint_work(Blueprint *blueprint);

const CellList *blueprint_walls(const Blueprint *blueprint);
// How many walls to build if there is gold for `most`: no barrier is left with a gap in it.
int32_t blueprint_worth_building(const Blueprint *blueprint, int32_t most);
// Whether a finished route runs over a cell. A tower on any other does the maze no harm.
bool blueprint_is_path(const Blueprint *blueprint, Cell cell);
