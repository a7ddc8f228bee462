// The row of tools: the warden, undo and redo, rewind, the hint and the lens.
#pragma once

#include "ui/play/flow/play_state.h"

// It takes what it needs from the right of `rest`.
void tool_bar_frame(Play *play, Rect *rest);
