// The sheet beside a puzzle: walls left, the route against the medals, and the buttons.
#pragma once

#include "ui/puzzle/puzzle_state.h"

// True if the player asks for the next puzzle.
bool puzzle_panel_frame(PuzzleScreen *screen, Rect panel);
// What the puzzle says of itself. A compact panel has no room for it.
void puzzle_panel_draw_words(const PuzzleScreen *screen, Rect box);
