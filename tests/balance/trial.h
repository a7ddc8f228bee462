// One level, played in one way.
#pragma once

#include "balance/casual.h"
#include "bot/player/solver.h"

enum {
    TRIAL_SEED = 1 // as for `longway solve`
};

typedef struct {
    bool won;
    int32_t lives;
    int32_t wave;
    Ticks ticks;
} Outcome;

// With the solver's usual number of games. Any win ends the search, unless `best` is given: that
// gets the commands of the best game, to free.
Outcome trial_solve(const Level *level, SolverOptions options, Script *best);
// The same, with walls and one family.
Outcome trial_solve_alone(const Level *level, SolverOptions options, int32_t family);
Outcome trial_casual(const Level *level, Difficulty difficulty, CasualHabits habits);
// A command that is refused is passed over.
Outcome trial_replay(const Level *level, GameOptions options, const Script *script);

// The highest health multiplier at which the auto-player wins the first `waves` waves, by bisection
// in steps of 5% from `least`, at which it is known to win, up to `most`.
double trial_margin(const Level *level, SolverOptions options, int32_t waves, double least,
                    double most);
