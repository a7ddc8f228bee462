// What a shot or a power does when it lands. Private to src/sim.
//
// Damage goes to the shield first. What passes it is cut by armour, though a little always gets
// through. An enemy that has been stunned cannot be again for twice as long, so nothing holds it
// still for ever.
#pragma once

#include "sim/state/game_data.h"

typedef struct {
    int32_t source;
    BigMilli damage;
    Milli boost;    // of its burn and its reaping
    bool is_splash; // the enemy is not the one that was aimed at
} Hit;

static inline Hit strike_hit_of(const Shot *shot, bool is_splash)
{
    return (Hit){shot->kind, shot->damage, shot->boost, is_splash};
}

// A shot lands: on its target if that still lives (else NULL), then by splash and by chain.
void strike_land(Game *game, const Shot *shot, Enemy *target);
// One enemy takes a hit's damage and effects.
void strike_hit(Game *game, Hit hit, Enemy *enemy);
// The harm that it would do to shield and health together.
BigMilli strike_harm(const Game *game, Hit hit, const Enemy *enemy);
// The least that it can do, whatever lands before it.
BigMilli strike_least_harm(const Game *game, Hit hit, const Enemy *enemy);
// A tick of the burn that is on it.
void strike_burn(Game *game, Enemy *enemy);
