// The bar over the board: the menu, the level's name, lives, gold, wave and route, and the speed.
#pragma once

#include "ui/play/flow/play_state.h"

enum {
    BAR_HEIGHT = 36
};

float top_bar_height(float width);
void top_bar_frame(Play *play, Rect area);
