// The powers that the player has picked for a game. The rules know only those that have been cast,
// so the others can be swapped freely.
#pragma once

#include "sim/game.h"

// All zeros has picked none.
typedef struct {
    int32_t powers[MAX_POWERS_TAKEN];
    int32_t count;
} Loadout;

// Makes room for all that the game has cast, drops what it does not offer, and fills up with the
// first on offer. The others keep their slots.
void loadout_follow(Loadout *loadout, const Game *game);
// From 0, or -1.
int32_t loadout_slot_of(const Loadout *loadout, int32_t power);
// The powers that are on offer and not picked; NO_KIND past the last.
int32_t loadout_spare(const Loadout *loadout, const Game *game, int32_t index);
bool loadout_can_swap(const Loadout *loadout, const Game *game, int32_t slot);
