// The shade of clouds, snow that falls and embers that rise. Each is placed by the clock alone, and
// so needs no state.
#pragma once

#include "ui/board/fight/board_frame.h"

void draw_weather(const BoardFrame *frame);
