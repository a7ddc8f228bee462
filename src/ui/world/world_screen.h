// A campaign's world map, from which its levels are started. The game's own also leads to the other
// ways of playing.
#pragma once

#include "ui/app/app.h"

// NULL for the game's own campaign.
void world_screen_open(App *app, const char *folder);
