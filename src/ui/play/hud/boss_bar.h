// The bosses on the field: a named bar for each, with its phases marked, and the omen of the next.
#pragma once

#include "ui/play/flow/play_state.h"

enum {
    LEAST_BOSS_BAR = 200 // its width
};

// The first bar goes in `title`, if that has any width; with no boss about, the level's name does.
// All else takes its room from the top of the column.
void boss_bar_frame(Play *play, Rect title, Rect field, Rect *column);
