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

// The layout follows the box: a wide one is a row, and a low one leaves out the name.
Touch tower_tile_frame(Ui *ui, Rect box, TowerTile tile);
