// Finds the length that earns gold, for a puzzle that does not say. It does a fixed amount of work,
// so a slow machine finds the same as a fast one.
#pragma once

#include "sim/level/map.h"

typedef struct PuzzlePlanner PuzzlePlanner;

// The map is a puzzle's, and must outlive it.
PuzzlePlanner *puzzle_planner_create(const Map *map, uint64_t seed);
// NULL is allowed.
void puzzle_planner_free(PuzzlePlanner *planner);

// Works for about a millisecond. False once it has finished.
bool puzzle_planner_work(PuzzlePlanner *planner);
// In steps, once it has finished.
int32_t puzzle_planner_length(const PuzzlePlanner *planner);
