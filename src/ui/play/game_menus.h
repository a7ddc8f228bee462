// The screens that open over a game.
#pragma once

#include "ui/play/play_state.h"

void pause_menu_open(Play *play);
// Won or lost, with the game's figures.
void end_screen_open(Play *play);
// The waves so far, to go back to one. It needs at least one.
void timeline_open(Play *play);
