// A power in hand: where it would fall, and whom it would touch.
#pragma once

#include "ui/board/fight/board_frame.h"
#include "ui/board/overlay.h"

// On the ground: its radius, its mud, and the ways to a lure.
void draw_aim_ground(const BoardFrame *frame, const Aim *aim);
// Over the enemies: the power itself, and a mark on all that it would touch.
void draw_aim_marks(const BoardFrame *frame, const Aim *aim);
