// The editor's screen for a folder's campaign: its title, its levels in order, their places on the
// world map, and packing it.
#pragma once

#include "ui/app/app.h"

// For the folder of that map. As it is left, `leave` gets the map that is to be edited next, or
// NULL for the same.
void campaign_screen_open(App *app, const char *map_path,
                          void (*leave)(void *owner, const char *map_path), void *owner);
