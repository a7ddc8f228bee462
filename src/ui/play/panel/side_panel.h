// The panel beside the board. It chooses which of the parts in this folder to show.
#pragma once

#include "ui/play/flow/play_state.h"

void side_panel_frame(Play *play, Rect area);
