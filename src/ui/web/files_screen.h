// The way in and out of a web page for files: a button to open one, and the player's to download.
#pragma once

#include "ui/app/app.h"

void files_screen_open(App *app);
