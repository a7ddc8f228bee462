// The horn that calls the next wave, with its countdown, beside what that wave brings.
#pragma once

#include "ui/play/flow/play_state.h"

// The waves after that take their room from the foot of the column.
void wave_horn_frame(Play *play, Rect area, Rect *column);
