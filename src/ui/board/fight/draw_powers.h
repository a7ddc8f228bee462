// Powers while they last, and the lives that raiders have dropped.
#pragma once

#include "ui/board/fight/board_frame.h"

// What lies on the ground.
void draw_powers_ground(const BoardFrame *frame);
// What stands on it.
void draw_powers_standing(const BoardFrame *frame);
