// The pomp of a victory: rays, laurels, stars that land one after another, and confetti. All are
// placed by the time since they began.
#pragma once

#include "ui/gfx/gfx.h"

#define CELEBRATION_SECONDS 6.0f // after which nothing moves

void celebration_draw_light(Gfx *gfx, Vec centre, float radius, Color color, float seconds);
// The stars stand on the bottom of the box, as large as its height allows. The wreath is all that
// goes behind them.
void celebration_draw_wreath(Gfx *gfx, Rect box, int32_t stars, float seconds);
void celebration_draw_stars(Gfx *gfx, Rect box, int32_t stars, float seconds);
// Over the whole canvas. It slows as it falls, and is left hanging.
void celebration_draw_confetti(Gfx *gfx, float seconds);
