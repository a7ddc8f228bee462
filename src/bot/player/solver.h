// The auto-player: plays a level again and again, learning from each game, and keeps the best.
// The same level and options give the same answer, however the work is spread over time.
#pragma once

#include "bot/maze/blueprint.h"
#include "bot/player/solution.h"

enum {
    MAX_SHARED_BLUEPRINTS = 5
};

// Planning takes most of a solver's time, so solvers with one seed, on one map and wave table, can
// share their first mazes. It changes no answer. Start with all zeros, and free each at the end.
typedef struct {
    Blueprint *of[MAX_SHARED_BLUEPRINTS];
} Blueprints;

typedef struct {
    GameOptions game;
    uint64_t seed;
    int32_t attempts;   // the most games to play; 0 for the usual number
    Blueprints *shared; // may be NULL
    bool no_maze;       // build only beside the starting route, and never lengthen it
} SolverOptions;

typedef struct {
    int32_t attempt; // from 1
    int32_t attempts;
    int32_t wave; // that this attempt has reached
} SolverProgress;

typedef struct Solver Solver;

// The level must outlive the solver.
Solver *solver_create(const Level *level, SolverOptions options);
// NULL is allowed. To cancel, just free it.
void solver_free(Solver *solver);

// Works for a few milliseconds. False once it has won without losing a life or is out of
// attempts.
bool solver_work(Solver *solver);
SolverProgress solver_progress(const Solver *solver);
// The best game so far, or the first one as far as it has got. Valid until the next solver_work.
const Solution *solver_best(const Solver *solver);
