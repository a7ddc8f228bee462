// Which enemies a weapon picks. Private to src/sim.
//
// "First" and "last" go by the way still to go, not by distance from the base. "Strongest" and
// "weakest" go by health and shield together. A tie goes to the enemy that appeared first.
#pragma once

#include "sim/state/game_data.h"

typedef struct {
    Enemy *enemy;
    int64_t rank; // lower is better
} Target;

// Best first.
typedef struct {
    Target items[MAX_TARGETS];
    int32_t count;
} Targets;

// Counts a shot in flight toward its target's end. Call once in each tick, before others aim.
void aim_note_shot(Game *game, const Shot *shot, const Enemy *target);
// It passes over those that the shots in flight will kill.
void aim_pick(Game *game, const Weapon *weapon, Point from, Milli range, Targets *targets);
