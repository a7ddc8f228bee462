// A zip that the player has been sent: it is copied to the levels folder, so that its stars and its
// saves last, and then opened.
#pragma once

#include "ui/app/app.h"

// If another zip of its name is there already, the player is asked first.
void install_zip_open(App *app, const char *path);
