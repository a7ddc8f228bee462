// A maze on a plot, and the random changes that improve it. A change that cuts a spawn off is never
// kept.
#pragma once

#include "bot/maze/bit_flood.h"

enum {
    MAX_LAYOUT_WALLS = 32,
};

typedef struct {
    Bitboard open;
    Spot walls[MAX_LAYOUT_WALLS];
    int32_t count;
} WallLayout;

typedef struct {
    BitFlood *flood;
    Random random;
    int32_t limit; // of walls; at least 1
    WallLayout layout;
    BitRoute route;
    Spot trodden[BITBOARD_SPOTS]; // the grass on the trail, listed when it is first needed
    int32_t trodden_count;
} SmallMaze;

// These take a wall away, and return where it stood. There must be one.
Spot wall_layout_lift(WallLayout *layout, int32_t wall);
Spot wall_layout_lift_nearest(WallLayout *layout, Spot to);

// Back to the bare plot. It is the first thing to call.
void small_maze_clear(SmallMaze *maze);
// The caller frees the items.
CellList small_maze_walls(const SmallMaze *maze);
// Changes to a layout, unless its route is shorter than `least` steps.
bool small_maze_adopt(SmallMaze *maze, const WallLayout *layout, int32_t least);
// Adds a wall, if one may stand there. There must be one to spare.
void small_maze_add_wall(SmallMaze *maze, Spot spot);
// Tries some fences across the route, and adds the one that gains most for its walls.
void small_maze_add_fence(SmallMaze *maze, int32_t samples);
// One step of annealing. A change that loses `heat` steps is kept about one time in three.
void small_maze_try_change(SmallMaze *maze, double heat);
