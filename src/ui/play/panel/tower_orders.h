// What can be done with the selected tower: upgrading, targeting and selling.
#pragma once

#include "ui/play/model/hand.h"
#include "ui/play/model/peek.h"
#include "ui/widgets/ui.h"

// It takes what it needs from the bottom of `rest`. True if the player chose to sell.
bool tower_orders_frame(Ui *ui, Rect *rest, Hand *hand, Peek *peek);
// Gives the focus to the first of the orders.
void tower_orders_focus(Ui *ui, const Hand *hand);
