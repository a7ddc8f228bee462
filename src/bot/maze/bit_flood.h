// A small map as bitboards, on which a change to a maze is judged in a fraction of a microsecond.
//
// A course is a chain of legs: from the spawns, through each checkpoint, to the bases. Lengths are
// in steps, and a slow cell counts as two.
#pragma once

#include "base/random.h"
#include "bot/maze/bitboard.h"
#include "sim/level/map.h"

enum {
    MAX_LEGS = MAX_CHECKPOINTS + 1,
};

// One of the shortest ways along each leg.
typedef struct {
    Bitboard cells[MAX_LEGS];
    int32_t steps[MAX_LEGS];
    int32_t length;
} BitRoute;

typedef struct {
    bool sideways; // a tall map lies on its side
    bool has_slow;
    Bitboard ground; // can be walked on
    Bitboard buildable;
    Bitboard slow;
    int32_t legs;
    Bitboard stops[MAX_LEGS + 1];
    LIST(Spot) gates;                              // a spawn from each group of adjoining ones
    Bitboard fronts[MAX_LEGS][2 * BITBOARD_SPOTS]; // of each leg's last flood, step by step
} BitFlood;

// True if the map is small enough, has straight steps only, and its checkpoints have one order.
bool bit_flood_fits(const Map *map);
BitFlood *bit_flood_create(const Map *map);
void bit_flood_free(BitFlood *flood);

Spot bit_flood_spot(const BitFlood *flood, Cell cell);
Cell bit_flood_cell(const BitFlood *flood, Spot spot);

// Brings a trail up to date with the cells that are now open; all zeros is a trail not yet found.
// False, with the trail unchanged, if it would be shorter than `least` or a spawn is cut off.
bool bit_flood_reroute(BitFlood *flood, const Bitboard *open, int32_t least, BitRoute *route,
                       Random *random);
