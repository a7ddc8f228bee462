// The parchment card at the foot of the column, or the lens's panel in its place.
#pragma once

#include "ui/play/flow/play_state.h"

enum {
    DETAILS_COMPACT_WIDTH = 260
};

// Call after every widget that can be peeked at. Where the column has little left, details that the
// player has asked for may cover the rest of `at_most`.
void details_card_frame(Play *play, Rect column, Rect at_most);
// In a compact layout they would hide the map, so they come only when they are asked for, on the
// side of the field that is away from the pointer, and stay until the next press.
void details_card_compact_frame(Play *play, Rect field);
