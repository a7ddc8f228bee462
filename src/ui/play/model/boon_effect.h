// What a boon would do to the player's own towers, found by taking it in a copy of the game.
#pragma once

#include "base/translate.h"
#include "sim/query.h"

typedef struct {
    int32_t towers; // how many of those that stand would change
    Text changes;   // the kind with most gold in it, then a line for each figure; may be empty
} BoonEffect;

// It answers for one that is too dear as well. Free the text.
BoonEffect boon_effect_find(const Game *game, int32_t modifier, const Language *language);
// The modifiers that have been taken, each once and the earliest first. Returns how many.
int32_t boon_effect_list_taken(const State *state, int32_t taken[MAX_KINDS]);
