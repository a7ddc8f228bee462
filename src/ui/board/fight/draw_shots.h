// Projectiles in flight.
#pragma once

#include "ui/board/fight/board_frame.h"

void draw_shots(const BoardFrame *frame);
