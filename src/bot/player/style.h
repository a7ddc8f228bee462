// The leanings of one way to play. The solver searches among these; the rest of a game follows from
// them.
#pragma once

#include "base/random.h"
#include "sim/level/level.h"

typedef struct {
    double wall_share; // of all the gold so far
    double rent;       // added to the price of taking a new cell, which favours upgrades
    double haste;      // how much it minds saving up
    double foresight;  // the weight of each wave against the one before
    double detour; // the share by which a tall tower must lengthen the flights to be built blind
    double liking[MAX_KINDS];
    double thrift; // the share of a wave's health that a cast must be worth
    double power_liking[MAX_POWERS];
    double caution[MAX_WAVES]; // by wave, from 0: how much stronger than it looks it is taken to be
} Style;

void style_reset(Style *style);
// Changes a few things at random.
void style_vary(Style *style, const Catalog *catalog, Random *random);
// Learns from a wave that cost lives.
void style_fear(Style *style, int32_t wave);
