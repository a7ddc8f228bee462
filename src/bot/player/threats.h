// The next few waves as streams of like enemies, and the gold that they will bring. A boss is a
// stream for each of its phases, with the health that it loses in that phase.
#pragma once

#include "sim/game.h"

enum {
    HORIZON = 6, // waves
    MAX_THREATS = 64,
};

typedef struct {
    const EnemyKind *kind;
    int32_t kind_index;
    int32_t spawn;
    int32_t lane;  // left for the forecast to fill in
    int32_t ahead; // its wave, counted from the first that is looked at
    double count;
    double duration; // seconds from the first setting out to the last
    double period;   // seconds for which it can have the towers to itself
    double health;
    double mean_health; // that one of them has left, as it is fought
    double shield;
    double healing; // a second, for each of them
} Threat;

typedef struct {
    Threat of[MAX_THREATS]; // in order of wave
    int32_t count;
    int32_t first_wave;
} Threats;

void threats_gather(Threats *threats, const Game *game);
// The gold in hand and in towers.
double threats_wealth(const State *state);
// The gold for killing all of the waves from `first` to `last`.
double threats_bounty(const Level *level, int32_t first, int32_t last);

static inline double real(int64_t thousandths)
{
    return (double)thousandths / MILLI;
}
