// The guide's pictures. `seconds` moves those that move.
#pragma once

#include "ui/menus/guide_contents.h"

// Fills the largest square in the middle of a box.
void guide_picture_draw(Ui *ui, const Level *level, GuideItem item, Rect box, float seconds);
// The plate at the head of a page: the same, in a landscape.
void guide_picture_draw_plate(Ui *ui, const Level *level, GuideItem item, Rect box, float seconds);
// Whether `seconds` changes it.
bool guide_picture_moves(GuideItem item);
