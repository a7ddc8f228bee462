// A framed card that shows off one tower, large and in a burst of light.
#pragma once

#include "sim/level/catalog.h"
#include "ui/widgets/ui.h"

enum {
    SHOWCASE_WIDTH = 272,
    SHOWCASE_HEIGHT = 428, // it can do with less
};

// The title goes on its ribbon, and the note under what is said of the tower.
void showcase_draw(Ui *ui, Rect card, const char *title, const TowerKind *tower, const char *note);
