// What can be done with the selection, on a panel that opens beside it: upgrading, targeting and
// selling a tower, or clearing trees.
#pragma once

#include "ui/play/flow/play_state.h"

// It stays within the field, and draws nothing without a selection.
void tower_orders_frame(Play *play, Rect field);
// Gives the focus to the first of the orders.
void tower_orders_focus(Ui *ui, const Hand *hand);
