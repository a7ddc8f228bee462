// The menus. Each function puts a screen on top of the stack.
#pragma once

#include "ui/app/app.h"

void title_open(App *app);
// The game's levels that are outside its campaign, or else the mods and the user's own.
void level_shelf_open(App *app, bool is_games);
void endless_screen_open(App *app);
void endless_screen_open_seed(App *app, int32_t seed);
void replays_open(App *app);
void settings_screen_open(App *app);
// The present keys and buttons, starting with those of that kind of screen.
void help_open(App *app, Context context);
// Of a level's tables, or with NULL the game's own. The level must outlive the screen.
void guide_open(App *app, const Level *level);
