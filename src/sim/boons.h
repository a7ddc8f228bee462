// Modifiers that are taken in play. Private to src/sim.
//
// Every so many waves cleared earn a choice among a few, which waits until it is made. Those with a
// price are for sale instead, again and again, each time for that much more.
#pragma once

#include "sim/query.h"

Refusal boons_choose(Game *game, const Command *command, bool for_real);

BoonOffer boons_offer(const Game *game);
int32_t boons_taken(const Game *game, int32_t modifier);
int32_t boons_price(const Game *game, int32_t modifier);
