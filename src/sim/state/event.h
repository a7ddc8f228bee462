// What a command or a tick did, for the picture and the sound. The rules never read these.
#pragma once

#include "path/geometry.h"

typedef enum {
    EVENT_BUILT,         // at, kind (tower), amount (gold paid)
    EVENT_UPGRADED,      // at, kind (tower), amount (gold paid)
    EVENT_SOLD,          // at, kind (tower), amount (gold back)
    EVENT_REFUSED,       // at, amount (the Refusal)
    EVENT_WAVE,          // amount (the wave's number)
    EVENT_BONUS,         // amount (gold for calling a wave early)
    EVENT_FIRED,         // at (shooter), to (target, or the end of a piercing line), kind (tower)
    EVENT_CHAINED,       // at, to, kind (tower)
    EVENT_BURST,         // at, kind (tower), amount (radius of the splash or pulse)
    EVENT_HIT,           // at, enemy, kind (tower), amount (damage)
    EVENT_SPAWNED,       // at, enemy, kind (enemy)
    EVENT_KILLED,        // at, enemy, kind (enemy), amount (bounty)
    EVENT_LEAKED,        // at, enemy, kind (enemy), amount (lives; in a raid it may have none)
    EVENT_HEALED,        // at (healer), amount (radius)
    EVENT_JAMMED,        // at (jammer), enemy, kind (enemy), amount (radius)
    EVENT_WARDEN_DOWN,   // at
    EVENT_WARDEN_BACK,   // at
    EVENT_WARDEN_LEVEL,  // at, amount (its new level)
    EVENT_CAST,          // at, kind (power), amount (radius)
    EVENT_CAST_ENDED,    // at, kind (power)
    EVENT_POWER_HIT,     // at, enemy, kind (power), amount (damage)
    EVENT_TREES_CLEARED, // at, amount (gold paid)
    EVENT_WALL_BROKEN,   // at, enemy, kind (enemy)
    EVENT_TURNED_BACK,   // at, enemy, kind (enemy), amount (how often; it rages at TURNS_TO_RAGE)
    EVENT_PHASE,         // at, enemy, kind (enemy: the new phase)
    EVENT_PRIZE_TAKEN,   // at, enemy, kind (enemy), amount (lives)
    EVENT_PRIZE_DROPPED, // at, enemy, kind (enemy), amount (lives)
    EVENT_PRIZE_HOME,    // at, amount (lives)
    EVENT_WAVE_CLEARED,  // amount (the wave's number)
    EVENT_CHOSEN,        // kind (modifier), amount (gold paid, less any that it gave)
    EVENT_WON,
    EVENT_LOST,
} EventType;

typedef struct {
    EventType type;
    Point at;
    Point to;
    int32_t kind;
    int32_t enemy; // an id
    int64_t amount;
} Event;

typedef LIST(Event) EventList;
