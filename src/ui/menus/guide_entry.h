// One page of the guide: a kind's picture, words and stats.
#pragma once

#include "sim/level/catalog.h"
#include "ui/widgets/ui.h"

// Both draw from the top of an area, and return the height that they used.
float guide_entry_tower(Ui *ui, Rect area, const Catalog *catalog, int32_t kind);
float guide_entry_enemy(Ui *ui, Rect area, const Catalog *catalog, int32_t kind);
