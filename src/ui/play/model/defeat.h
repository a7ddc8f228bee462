// Why a game was lost, as far as can be told from what got through.
#pragma once

#include "sim/game.h"

typedef struct {
    int32_t wave;  // that cost the most lives; 0 if none cost any
    int32_t enemy; // the kind that took the most, or NO_KIND
    int32_t tower; // of those on offer, the one that hurts it most for the gold, or NO_KIND
} Defeat;

Defeat defeat_explain(const Game *game);
