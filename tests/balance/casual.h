// A sensible player who works nothing out: the yardstick for what a newcomer can win.
//
// A quarter of its gold goes on straight fences, with a spire where that plainly turns the flyers.
// With the rest it buys each tower on offer in turn, for the cell that has most of the route in
// range, and once it has a few it makes every other purchase an upgrade. All it asks of the next
// waves is whether they fly or wear armour. It puts a gun where a wall was broken, calls a wave
// when the field is clear, and never sells, aims, boosts, casts, clears trees or moves the warden.
#pragma once

#include "sim/game.h"

enum {
    SHOPPING_ITEMS = 24
};

// Towers and upgrades to buy in this order, over and over. One that cannot be had is passed over.
typedef struct {
    int32_t kinds[SHOPPING_ITEMS];
} ShoppingList;

// How it departs from the above. All zeros is not at all.
typedef struct {
    const ShoppingList *list; // it buys just this, and never looks at the waves
    bool joins_in;            // it casts as the auto-player does, and posts the warden in its maze
} CasualHabits;

// Plays a new game to its end.
void casual_play(Game *game, CasualHabits habits);
