// Powers while they last, and the lives that raiders have dropped.
#pragma once

#include "ui/board/fight/board_frame.h"

// What lies on the ground.
void draw_powers_ground(const BoardFrame *frame);
// What stands on one row of it.
void draw_powers_standing(const BoardFrame *frame, int32_t row);
// Over all else: how long each has left, and the dropped lives.
void draw_powers_marks(const BoardFrame *frame);

// The cells in view that a power's mud would cover, if it were cast there. The caller frees them.
CellList draw_powers_mud_cells(const BoardFrame *frame, const PowerKind *kind, Cell centre);
