// What the page's address names: ?puzzle=back-door, ?puzzle=daily-2031-12-24 or ?seed=77. The page
// hands these over as LONGWAY_PUZZLE and LONGWAY_SEED.
#pragma once

#include "puzzle/puzzle_list.h"
#include "ui/app/app.h"

// It must outlive the screens.
typedef struct {
    PuzzleList puzzles;
    Puzzle daily;
} Link;

// Opens that screen, or says that there is no such thing.
void link_follow(Link *link, App *app);
