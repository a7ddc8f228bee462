// The plaque at the top right: pause, the speeds and the menu.
#pragma once

#include "ui/play/flow/play_state.h"

void speed_bar_frame(Play *play, Rect area);
