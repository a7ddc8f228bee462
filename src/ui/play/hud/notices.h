// Warnings over the board, and in the column states such as "paused", and cards.
#pragma once

#include "ui/play/flow/play_state.h"

// They take what they need from the top of the column.
void notices_draw(Play *play, Rect field, Rect *column);
