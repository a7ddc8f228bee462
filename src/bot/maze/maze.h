// Finds where a number of walls make the cheapest of the spawns' routes dearest, by simulated
// annealing. It cools again and again, from a fresh start or from part of a good earlier maze.
#pragma once

#include "bot/maze/route_cost.h"
#include "sim/level/map.h"

typedef struct {
    const Map *map;        // must outlive the maze
    const Grid *ground;    // the board to add to, on which every spawn has a route; it is copied
    const CellList *avoid; // grass that must stay open; may be NULL
    int32_t walls;
    int32_t effort; // tries for each wall in each cooling
    uint64_t seed;
} MazeProblem;

typedef struct Maze Maze;

Maze *maze_create(const MazeProblem *problem);
// NULL is allowed.
void maze_free(Maze *maze);

// Anneals for about a millisecond, and returns how many coolings have been finished.
int32_t maze_anneal(Maze *maze);
// Goes on from walls that were found another way. They are on free grass and cut no spawn off.
void maze_adopt(Maze *maze, const CellList *walls);
// Looks at some of the best maze's walls, and drops those that add nothing. False when it has
// looked at them all.
bool maze_prune(Maze *maze);

// The best maze so far.
const CellList *maze_walls(const Maze *maze);
MazeScore maze_score(const Maze *maze);
