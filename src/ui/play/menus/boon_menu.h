// The cards of boons over a game: a choice that is due, or else those that are for sale.
#pragma once

#include "ui/play/flow/play_state.h"

// It does nothing while the game cannot take a command.
void boon_menu_open(Play *play);
// Opens it once for each choice, as soon as the player's hand is free.
void boon_menu_prompt(Play *play);
