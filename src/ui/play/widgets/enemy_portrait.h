// An enemy's picture, with the badges of the rank and the trait that its wave gave it.
#pragma once

#include "sim/level/catalog.h"
#include "ui/gfx/gfx.h"

void enemy_portrait_draw(Gfx *gfx, const Catalog *catalog, int32_t kind, Rect box);
