// A small real game that shows one tower, enemy or power at work, by the tables as they are being
// edited. It has no screen: whoever shows it calls trial_step for each tick.
#pragma once

#include "level/edit/kind_edit.h"
#include "sim/game.h"

typedef struct {
    Level *level;
    Game *game;
    KindSort sort;
    int32_t index;
    Cell cell;    // where the tower stands
    Milli health; // of the enemies; a strong one is weakened so that its end is seen
    bool has_cast;
    Ticks quiet; // since the game was decided
} Trial;

// NULL if the tables have errors, or no such row.
Trial *trial_create(const Sources *sources, KindSort sort, const char *id);
// NULL is allowed.
void trial_free(Trial *trial);

// Does one thing, whose events are then the game's: a cast, or else a tick. True for a tick.
bool trial_step(Trial *trial);
// It has shown what it can.
bool trial_is_over(const Trial *trial);
