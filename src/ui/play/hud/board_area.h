// The board, with what the hand, the hint and the lens add to it.
#pragma once

#include "ui/play/flow/play_state.h"

void board_area_draw(Play *play);
