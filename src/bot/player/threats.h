// The next few waves as streams of like enemies, and the gold that they will bring.
#pragma once

#include "sim/game.h"

enum {
    HORIZON = 6, // waves
    MAX_THREATS = 48,
};

typedef struct {
    const EnemyKind *kind;
    int32_t lane;
    int32_t ahead; // its wave, counted from the first that is looked at
    double count;
    double duration; // seconds from the first setting out to the last
    double period;   // seconds for which it can have the towers to itself
    double health;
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

static inline double real(int64_t thousandths)
{
    return (double)thousandths / MILLI;
}
