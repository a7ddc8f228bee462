// A framed card that shows off one tower, power or enemy, large and in a burst of light.
#pragma once

#include "ui/play/widgets/novelty_view.h"

enum {
    SHOWCASE_WIDTH = 272,
    SHOWCASE_HEIGHT = 428, // it can do with less
};

// The title goes on its ribbon, and the note under what is said of the thing.
void showcase_draw(Ui *ui, Rect card, const char *title, const Catalog *catalog,
                   const Novelty *shown, const char *note);
// The framed burst of light alone, for the caller to stand something in.
void showcase_draw_stage(Gfx *gfx, Rect box, Color sky);
