// The menus. Each function puts a screen on top of the stack.
#pragma once

#include "ui/app/app.h"

void title_open(App *app);
void levels_open(App *app);
void replays_open(App *app);
void settings_screen_open(App *app);
// The present keys and buttons, starting with those of that kind of screen.
void help_open(App *app, Context context);
// A level's catalog, which must outlive the screen, or NULL for the game's own.
void guide_open(App *app, const Catalog *catalog);
