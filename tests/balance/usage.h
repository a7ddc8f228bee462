// What a game was won with: which towers, powers and commands, and which tower dealt most.
#pragma once

#include "sim/game.h"

typedef struct {
    bool bought[MAX_KINDS];
    int32_t deadliest; // the kind of tower that dealt most damage
    int32_t casts[MAX_POWERS];
    int32_t commands[COMMAND_COUNT];
} Usage;

// Of several games, on levels with the same towers and powers.
typedef struct {
    int32_t bought[MAX_KINDS];
    int32_t deadliest[MAX_KINDS];
    int32_t casts[MAX_POWERS];
    int32_t commands[COMMAND_COUNT];
} UsageTotals;

// Plays a script to the end of its game. Start with all zeros.
void usage_measure(Usage *usage, const Level *level, GameOptions options, const Script *script);
void usage_add(UsageTotals *totals, const Usage *usage);
// As Markdown.
void usage_print(const UsageTotals *totals, const Catalog *catalog);
