// Why a game was lost, as far as can be told from what got through.
#pragma once

#include "session/session.h"

// What went wrong with the road, before any question of towers.
typedef enum {
    FLAW_NONE,
    FLAW_SHORT,   // it is hardly longer than it was found
    FLAW_BROKEN,  // `cutter` breaks walls, and the rest of its wave follows
    FLAW_CLIMBED, // `cutter` got through, and has a much shorter way of its own
    FLAW_SWUM,
} RoadFlaw;

typedef struct {
    int32_t wave;  // that cost the most lives; 0 if none cost any
    int32_t enemy; // the kind that took the most, or NO_KIND
    int32_t tower; // of those on offer, the one that would hurt it most for its place, or NO_KIND
    RoadFlaw flaw;
    int32_t cutter; // a kind of enemy
} Defeat;

Defeat defeat_explain(const Session *session);
