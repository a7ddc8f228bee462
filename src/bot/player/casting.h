// When and where the auto-player casts a power.
//
// Every column of a power is reckoned in damage: what it deals, what it adds to towers, and what
// they fire in the time that it gains. A power is kept until the towers look unequal to the wave.
#pragma once

#include "bot/player/style.h"
#include "sim/game.h"

// A cast that the game will accept. False if none is worth making now.
bool casting_choose(Game *game, const Style *style, Command *command);
