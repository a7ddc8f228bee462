// The mouse, keys and controller on the board. Buttons answer their own keys where they are drawn.
#pragma once

#include "ui/play/flow/play_state.h"

// Call before the frame's first widget.
void controls_answer(Play *play);
