// Warnings, states such as "paused", and cards, over the board. They never take a click from it.
#pragma once

#include "ui/play/flow/play_state.h"

void notices_draw(Play *play);
