// Solving a puzzle.
#pragma once

#include "puzzle/puzzle.h"
#include "ui/app/app.h"

// Opens the first of a run of puzzles, which has no errors; the player may go on to the others.
// They must outlive the screen, which fills in any `best` that they lack.
void puzzle_screen_open(App *app, Puzzle *puzzles, int32_t count);
