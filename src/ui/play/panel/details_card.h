// The parchment card at the foot of the column, or the lens's panel in its place.
#pragma once

#include "ui/play/flow/play_state.h"

// Call after every widget that can be peeked at. Where the column has little left, details that the
// player has asked for may cover the rest of `at_most`.
void details_card_frame(Play *play, Rect column, Rect at_most);
