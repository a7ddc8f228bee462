// What one tower can do to one stream of enemies, estimated from the columns of their rows alone.
// These are rough rules, good for comparing towers; only a played game says who wins.
#pragma once

#include "bot/player/lanes.h"
#include "bot/player/threats.h"
#include "sim/query.h"

// The state of a stream at each step of its lane.
typedef struct {
    double slow[MAX_LANE_STEPS]; // as felt
    double stun[MAX_LANE_STEPS]; // the share of the time, on top of the slowing
    double brittle[MAX_LANE_STEPS];
    double burn[MAX_LANE_STEPS];
    double silence[MAX_LANE_STEPS];   // the share of the time
    double clock[MAX_LANE_STEPS + 1]; // seconds until an enemy gets there
    double armour;
    double finish; // the share of health that need not be dealt
} March;

typedef struct {
    const TowerKind *kind;
    Firepower power;
    bool warded;
    const Cover *cover;
} Shooter;

// Whether a kind changes a march, and so what other towers can do.
bool damage_model_afflicts(const TowerKind *kind);

// Begin a march, let every shooter afflict it, and end it; the rest can then be asked.
void damage_model_begin(March *march, const Threat *threat, const Lane *lane);
void damage_model_afflict(March *march, const Threat *threat, const Lane *lane,
                          const Shooter *shooter);
void damage_model_end(March *march, const Threat *threat, const Lane *lane);

// How many enemies' worth of damage its shots deal, if the stream never ran out.
double damage_model_kills(const March *march, const Threat *threat, const Shooter *shooter);
// The same for all the burning along the lane.
double damage_model_burnt(const March *march, const Threat *threat, const Lane *lane);
// How many enemies' worth must be dealt, healing included.
double damage_model_burden(const March *march, const Threat *threat, const Lane *lane);
