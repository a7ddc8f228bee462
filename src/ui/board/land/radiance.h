// Light that spreads from a point and fades with distance. It is made of shapes, so that no
// picture need be rasterised however large it is.
#pragma once

#include "ui/gfx/gfx.h"

void radiance_draw_glow(Gfx *gfx, Vec centre, float radius, Color color);
// Broad and narrow rays by turns. `angle` is that of the first.
void radiance_draw_rays(Gfx *gfx, Vec centre, float radius, float angle, Color color);
