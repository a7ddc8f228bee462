// One page of the guide: a picture, words and figures, and a boss's phases.
#pragma once

#include "ui/menus/guide_contents.h"

// Draws from the top of an area, and returns the height that it used. `seconds` moves its pictures.
float guide_entry_draw(Ui *ui, Rect area, const Level *level, GuideItem item, float seconds);
