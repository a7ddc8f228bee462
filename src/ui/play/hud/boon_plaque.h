// On a level with boons: the way to their cards, and those that have been taken.
#pragma once

#include "ui/play/flow/play_state.h"

// It takes what it needs from the top of the column.
void boon_plaque_frame(Play *play, Rect *strip, Rect *column);
