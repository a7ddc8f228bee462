// A sensible player who works nothing out: the yardstick for what a newcomer can win.
//
// A quarter of its gold goes on straight fences, with a spire where that plainly turns the flyers.
// With the rest it buys each tower on offer in turn, for the cell that has most of the route in
// range, and once it has a few it makes every other purchase an upgrade. All it asks of the next
// waves is whether they fly or wear armour. It puts a gun where a wall was broken, calls a wave
// when the field is clear, and never sells, aims, boosts, casts, clears trees or moves the warden.
#pragma once

#include "sim/game.h"

// Plays a new game to its end.
void casual_play(Game *game);
