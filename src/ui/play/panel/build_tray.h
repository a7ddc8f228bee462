// The towers on offer, in a tray at the foot of the screen.
#pragma once

#include "ui/play/flow/play_state.h"

// It is as wide as it needs to be, and as near the middle of the window as the area lets it.
void build_tray_frame(Play *play, Rect area);
