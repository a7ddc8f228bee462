// The towers on offer, as a grid of tiles.
#pragma once

#include "ui/play/flow/play_state.h"

// It takes what it needs from the top of `rest`.
void build_grid_frame(Play *play, Rect *rest);
