// The tutorial on the screen: its banner, and the ring round the widget that it speaks of.
#pragma once

#include "ui/app/app.h"
#include "ui/play/model/tutorial.h"

// `steps` is the length of the route.
void lesson_draw(Ui *ui, const Tutorial *tutorial, const Game *game, int32_t steps, Rect box);
void lesson_point_at(const App *app, const Game *game, Rect widget);
