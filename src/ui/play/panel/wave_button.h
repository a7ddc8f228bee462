// The button that calls the next wave, under the time left until it comes by itself.
#pragma once

#include "ui/play/flow/play_state.h"

void wave_button_frame(Play *play, Rect area);
