// The bot playing one level after another, as a backdrop.
#pragma once

#include "ui/gfx/gfx.h"

typedef struct Demo Demo;

// It loads nothing until it is first advanced.
Demo *demo_create(void);
void demo_free(Demo *demo);

// Whether it is still hurrying through the first waves of a game.
bool demo_is_preparing(const Demo *demo);
// Does a few milliseconds of that work, or else plays on by that much time.
void demo_advance(Demo *demo, float seconds);
// Fills the area, cutting off what does not fit. A still one shows no hurrying and no fading.
void demo_draw(Demo *demo, Gfx *gfx, Rect area, bool still);
