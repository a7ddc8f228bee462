// One stage of a blueprint. The longest maze is seldom the deadliest: it sprawls, where a tower
// wants the route to come past again and again. So several are planned, most of them penned into a
// part of the map, and the one that gives towers most to shoot at is kept.
#pragma once

#include "sim/level/map.h"

typedef struct MazeExtension MazeExtension;

// The map and the board to add to must outlive it. `effort` is as for a MazeProblem.
MazeExtension *maze_extension_create(const Map *map, const Grid *ground, int32_t walls,
                                     int32_t effort, uint64_t seed);
// NULL is allowed.
void maze_extension_free(MazeExtension *extension);

// Plans for about a millisecond. False once it is finished.
bool maze_extension_work(MazeExtension *extension);
// None if no wall helps.
const CellList *maze_extension_walls(const MazeExtension *extension);
