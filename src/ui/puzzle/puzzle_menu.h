// The list of puzzles, with the medals won.
#pragma once

#include "ui/app/app.h"

void puzzle_menu_open(App *app);
