// The powers that the player has picked, with their recharge, and the list from which one that has
// not been cast can be swapped.
#pragma once

#include "ui/play/flow/play_state.h"

void power_bar_frame(Play *play, Rect area);
// The list opens over the board, above the bar, so it is drawn after all else there.
void power_bar_picker_frame(Play *play, Rect bar);
// Gives the focus to the power in hand, or to the button that swaps it.
void power_bar_focus(Play *play);
