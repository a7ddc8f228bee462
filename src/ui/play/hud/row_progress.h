// A row that is still being built: marks on the cells that wait, a meter, and a button to stop it.
#pragma once

#include "ui/play/flow/play_state.h"

// Draws nothing if there is no such row. The meter takes its room from the top of `area`.
void row_progress_frame(Play *play, Rect *area);
