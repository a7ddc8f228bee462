// Stars that land one after another, and confetti. Both are placed by the time since they began.
#pragma once

#include "ui/gfx/gfx.h"

#define CELEBRATION_SECONDS 6.0f // after which nothing moves

void celebration_draw_stars(Gfx *gfx, Rect box, int32_t stars, float seconds);
// Over the whole canvas.
void celebration_draw_confetti(Gfx *gfx, float seconds);
