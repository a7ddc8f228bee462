// The plaque at the top left: lives, gold, the wave and the length of the route.
#pragma once

#include "ui/play/flow/play_state.h"

void status_bar_frame(Play *play, Rect area);
