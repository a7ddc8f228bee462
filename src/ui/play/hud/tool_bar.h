// The row of tools: undo and redo, rewind, the hint, and a menu that holds the lens and the step.
#pragma once

#include "ui/play/flow/play_state.h"

// It takes what it needs from the top of the column.
// In a compact layout they go in `rail`, whose top left is the speed's.
void tool_bar_frame(Play *play, Rect rail, Rect *column);
// The menu hangs over the column, so it is drawn after all else there. Its keys work while it is
// shut.
void tool_bar_menu_frame(Play *play, Rect column);
