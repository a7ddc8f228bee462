#include "balance/trial.h"

#include <math.h>

static const double margin_step = 1.05;

Outcome trial_solve(const Level *level, SolverOptions options, Script *best)
{
    Solver *solver = solver_create(level, options);
    while (solver_work(solver) && (best || solver_best(solver)->result != RESULT_WON)) {
    }
    const Solution *found = solver_best(solver);
    Outcome outcome = {found->result == RESULT_WON, found->lives, found->wave, found->ticks};
    for (int32_t i = 0; best && i < found->script.count; i++) {
        LIST_PUSH(best, found->script.items[i]);
    }
    solver_free(solver);
    return outcome;
}

Outcome trial_solve_alone(const Level *level, SolverOptions options, int32_t family)
{
    Level narrowed = *level;
    const Catalog *catalog = &level->catalog;
    TowerKind *kinds =
        mem_copy(catalog->towers.items, (size_t)catalog->towers.count, sizeof *kinds);
    for (int32_t i = 0; i < catalog->towers.count; i++) {
        kinds[i].locked = kinds[i].locked || (kinds[i].tier > 0 && kinds[i].family != family);
    }
    narrowed.catalog.towers.items = kinds;
    Outcome outcome = trial_solve(&narrowed, options, NULL);
    free(kinds);
    return outcome;
}

static Outcome close_game(Game *game)
{
    const State *state = &game->state;
    Outcome outcome = {state->result == RESULT_WON, state->lives, state->wave, state->tick};
    game_free(game);
    return outcome;
}

Outcome trial_casual(const Level *level, Difficulty difficulty, CasualHabits habits)
{
    Game *game = game_create(level, game_options_new(difficulty));
    casual_play(game, habits);
    return close_game(game);
}

Outcome trial_replay(const Level *level, GameOptions options, const Script *script)
{
    Game *game = game_create(level, options);
    int32_t next = 0;
    while (game->state.result == RESULT_RUNNING && game->state.tick < MAX_TICKS) {
        if (next < script->count && script->items[next].tick == game->state.tick) {
            game_apply(game, &script->items[next++].command);
        } else {
            game_step(game);
        }
    }
    return close_game(game);
}

static bool wins_at(const Level *level, SolverOptions options, int32_t waves, double multiplier)
{
    Level tougher = *level;
    Group *groups = mem_copy(level->groups.items, (size_t)level->groups.count, sizeof *groups);
    for (int32_t i = 0; i < level->groups.count; i++) {
        groups[i].health = (Milli)lround(groups[i].health * multiplier);
    }
    tougher.groups.items = groups;
    tougher.waves.count = waves;
    bool won = trial_solve(&tougher, options, NULL).won;
    free(groups);
    return won;
}

double trial_margin(const Level *level, SolverOptions options, int32_t waves, double least,
                    double most)
{
    int32_t won = 0;
    int32_t lost = 1 + (int32_t)(log(most / least) / log(margin_step));
    while (lost - won > 1) {
        int32_t steps = (won + lost) / 2;
        *(wins_at(level, options, waves, least * pow(margin_step, steps)) ? &won : &lost) = steps;
    }
    return least * pow(margin_step, won);
}
