// All of the user's folder as one zip, to take from one copy of the game to another.
#pragma once

#include "ui/app/app.h"

#define PROFILE_BUNDLE_EXTENSION ".longway"

bool profile_bundle_write(const char *path, Report *report);
bool profile_bundle_is_sound(const char *path, Report *report);
// Asks the player, then merges the progress and takes the settings and every other file. One that
// is in the way is kept, as NAME.replaced-N.
void profile_bundle_offer(App *app, const char *path);
