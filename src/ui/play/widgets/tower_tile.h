// A tower as a card to press, with its picture and its price.
#pragma once

#include "sim/level/catalog.h"
#include "ui/widgets/ui.h"

typedef struct {
    const char *name; // of the widget
    const TowerKind *kind;
    int32_t price;
    int32_t gold;  // that the player has
    Action action; // whose key is shown; the caller answers it
    bool selected;
} TowerTile;

// A small one leaves out the name.
Touch tower_tile_frame(Ui *ui, Rect box, TowerTile tile);
// A coin and a figure, in the middle of a box.
void tower_tile_draw_price(Ui *ui, Rect box, const char *price, Color color);
