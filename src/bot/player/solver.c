#include "bot/player/solver.h"

#include "bot/player/player.h"
#include "sim/query.h"

enum {
    USUAL_ATTEMPTS = 12,
    TICKS_PER_SLICE = 300,
    NEW_MAZE_EVERY = 3, // attempts
    SMALLEST_STAGE = 20,
    LARGEST_STAGE = 48,
    EFFORT = 120,
};

// The search is a climb: each attempt varies the style of the best game so far, and some try a new
// maze as well.
struct Solver {
    const Level *level;
    SolverOptions options;
    Random random;
    Random maze_random;
    int32_t borrowed; // shared blueprints
    int32_t attempt;
    bool finished;

    Style style;
    Blueprint *blueprint;
    Game *game; // NULL while the blueprint is being planned
    Player *player;
    Solution current;

    Style best_style;
    Blueprint *best_blueprint; // may be the same as `blueprint`; NULL until a game has ended
    Solution best;
};

static Blueprint *plan(const Solver *solver, uint64_t seed)
{
    Random random = {seed};
    BlueprintOptions options = {
        .walls = solver->options.no_maze ? 0 : player_wall_budget(solver->level),
        .effort = EFFORT,
    };
    options.first_stage = random_between(&random, SMALLEST_STAGE, LARGEST_STAGE);
    options.later_stages = random_between(&random, SMALLEST_STAGE, LARGEST_STAGE);
    options.seed = random_next(&random);
    Game *start = game_create(solver->level, solver->options.game);
    options.ground = query_ground(start);
    Blueprint *blueprint = blueprint_create(&solver->level->map, options);
    game_free(start);
    return blueprint;
}

static Blueprint *new_blueprint(Solver *solver)
{
    uint64_t seed = random_next(&solver->maze_random);
    Blueprints *shared = solver->options.shared;
    if (!shared || solver->options.no_maze || solver->borrowed == MAX_SHARED_BLUEPRINTS) {
        return plan(solver, seed);
    }
    Blueprint **slot = &shared->of[solver->borrowed++];
    if (!*slot) {
        *slot = plan(solver, seed);
    }
    return *slot;
}

static void release(const Solver *solver, Blueprint *blueprint)
{
    for (int32_t i = 0; i < solver->borrowed; i++) {
        if (solver->options.shared->of[i] == blueprint) {
            return;
        }
    }
    blueprint_free(blueprint);
}

Solver *solver_create(const Level *level, SolverOptions options)
{
    Solver *solver = mem_alloc(1, sizeof *solver);
    solver->level = level;
    solver->options = options;
    if (options.attempts == 0) {
        solver->options.attempts = USUAL_ATTEMPTS;
    }
    solver->random.state = options.seed;
    solver->maze_random.state = random_next(&solver->random);
    solver->attempt = 1;
    solver->current.lives = level->map.lives;
    style_reset(&solver->style);
    solver->blueprint = new_blueprint(solver);
    return solver;
}

static void clear_attempt(Solver *solver)
{
    player_free(solver->player);
    if (solver->game) {
        game_free(solver->game);
    }
    if (solver->blueprint != solver->best_blueprint) {
        release(solver, solver->blueprint);
    }
    solution_free(&solver->current);
    solver->player = NULL;
    solver->game = NULL;
    solver->blueprint = NULL;
}

void solver_free(Solver *solver)
{
    if (solver) {
        clear_attempt(solver);
        release(solver, solver->best_blueprint);
        solution_free(&solver->best);
        free(solver);
    }
}

static void keep_as_best(Solver *solver)
{
    if (solver->best_blueprint != solver->blueprint) {
        release(solver, solver->best_blueprint);
    }
    solution_free(&solver->best);
    solver->best_blueprint = solver->blueprint;
    solver->best_style = solver->style;
    solver->best = solver->current;
    solver->current = (Solution){0};
    const Tally *leaks = &solver->game->state.leaks;
    for (int32_t i = 0; i < leaks->count; i++) {
        style_fear(&solver->best_style, leaks->items[i].key);
    }
}

static void end_attempt(Solver *solver)
{
    if (!solver->best_blueprint || solution_is_better(&solver->current, &solver->best)) {
        keep_as_best(solver);
    }
    clear_attempt(solver);
    bool flawless =
        solver->best.result == RESULT_WON && solver->best.lives == solver->level->map.lives;
    solver->finished = flawless || solver->attempt == solver->options.attempts;
    if (solver->finished) {
        return;
    }
    solver->attempt++;
    solver->style = solver->best_style;
    style_vary(&solver->style, &solver->level->catalog, &solver->random);
    bool new_maze = solver->attempt % NEW_MAZE_EVERY == 2;
    solver->blueprint = new_maze ? new_blueprint(solver) : solver->best_blueprint;
}

// A slice ends at a command, since choosing the next one takes the most time.
static void play_slice(Solver *solver)
{
    Game *game = solver->game;
    for (int32_t i = 0; i < TICKS_PER_SLICE && game->state.result == RESULT_RUNNING; i++) {
        TimedCommand timed = {.tick = game->state.tick};
        if (player_next(solver->player, &timed.command)) {
            game_apply(game, &timed.command);
            LIST_PUSH(&solver->current.script, timed);
            solution_observe(&solver->current, game);
            return;
        }
        game_step(game);
        solution_observe(&solver->current, game);
    }
}

bool solver_work(Solver *solver)
{
    if (solver->finished) {
        return false;
    }
    if (!solver->game) {
        if (!blueprint_work(solver->blueprint)) {
            solver->game = game_create(solver->level, solver->options.game);
            solver->player = player_create(solver->game, solver->blueprint, &solver->style);
        }
        return true;
    }
    play_slice(solver);
    if (solver->game->state.result != RESULT_RUNNING || solver->game->state.tick >= MAX_TICKS) {
        end_attempt(solver);
    }
    return !solver->finished;
}

SolverProgress solver_progress(const Solver *solver)
{
    return (SolverProgress){solver->attempt, solver->options.attempts, solver->current.wave};
}

const Solution *solver_best(const Solver *solver)
{
    return solver->best_blueprint ? &solver->best : &solver->current;
}
