// A puzzle's board: placing and lifting walls, and what each would do to the route.
#pragma once

#include "ui/puzzle/puzzle_state.h"

// Call it before any widget of the frame.
void puzzle_board_frame(PuzzleScreen *screen, Rect room);
