// The stonework that joins each tower and wall to its neighbours, so that a maze looks like one.
#pragma once

#include "ui/board/fight/board_frame.h"

// Where what is built on a cell stands: higher up, on high ground.
Vec rampart_footing(const BoardFrame *frame, Cell cell);
// Under and between these towers, which go from the back to the front.
void rampart_draw(const BoardFrame *frame, const Tower *towers, int32_t count);
