// A puzzle: a map, and a number of walls with which to make the shortest route as long as can be.
//
// It is held as a level in which a wall costs one gold and the purse is that number, so the game's
// own rules refuse a wall, and its own board shows the route. No wave is ever called.
#pragma once

#include "parse/text_file.h"
#include "sim/level/level.h"

typedef enum {
    MEDAL_NONE,
    MEDAL_BRONZE,
    MEDAL_SILVER,
    MEDAL_GOLD,
    MEDAL_COUNT,
} Medal;

// Lengths are in steps.
typedef struct {
    char id[NAME_SIZE]; // the key for progress
    char name[NAME_SIZE];
    Level *level;  // NULL if it has errors
    Report report; // those errors, for one that is listed
    int32_t bare;  // the route with no walls
    int32_t best;  // that earns gold; 0 until the planner has found it, if the map does not say
} Puzzle;

// A map that has a file takes the tables beside it. Free the puzzle even if it has errors.
Puzzle puzzle_parse(const char *id, const Source *map, bool has_file, Report *report);
void puzzle_free(Puzzle *puzzle);

// These two need its `best`.
int32_t puzzle_medal_length(const Puzzle *puzzle, Medal medal);
Medal puzzle_medal_for(const Puzzle *puzzle, int32_t length);
