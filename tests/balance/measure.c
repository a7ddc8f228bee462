#include "balance/measure.h"

static const double highest_margin = 5;
static const double widest_cliff = 1.45;

static void remove_casts(Script *script)
{
    int32_t kept = 0;
    for (int32_t i = 0; i < script->count; i++) {
        if (script->items[i].command.type != COMMAND_CAST) {
            script->items[kept++] = script->items[i];
        }
    }
    script->count = kept;
}

static void measure_best_games(Measures *measures, SolverOptions normal)
{
    const Level *level = measures->level;
    SolverOptions hard = normal;
    hard.game = game_options_new(DIFFICULTY_HARD);

    Script script = {0};
    measures->normal = trial_solve(level, normal, &script);
    usage_measure(&measures->usage, level, normal.game, &script);
    measures->normal_on_hard = trial_replay(level, hard.game, &script);

    script.count = 0;
    measures->hard = trial_solve(level, hard, level->map.order > 0 ? &script : NULL);
    remove_casts(&script);
    if (level->map.order > 0) {
        measures->hard_without_powers = trial_replay(level, hard.game, &script);
    }
    free(script.items);
}

static void measure_for_campaign(Measures *measures, SolverOptions normal)
{
    const Level *level = measures->level;
    int32_t waves = level->waves.count;
    if (measures->normal.won) {
        double margin = trial_margin(level, normal, waves, 1, highest_margin);
        measures->margin = margin;
        measures->margin_before_last =
            trial_margin(level, normal, max32(waves - 1, 1), margin, margin * widest_cliff);
    }
    const Catalog *catalog = &level->catalog;
    for (int32_t kind = 0; kind < catalog->towers.count; kind++) {
        if (catalog->towers.items[kind].tier == 1 && catalog_can_build(catalog, kind)) {
            measures->wins_alone[kind] = trial_solve_alone(level, normal, kind).won;
        }
    }
}

void measure_level(Measures *measures)
{
    const Level *level = measures->level;
    Blueprints blueprints = {0};
    SolverOptions normal = {game_options_new(DIFFICULTY_NORMAL), TRIAL_SEED, .shared = &blueprints};
    measure_best_games(measures, normal);
    measures->casual_easy = trial_casual(level, DIFFICULTY_EASY, (CasualHabits){0});
    measures->casual_normal = trial_casual(level, DIFFICULTY_NORMAL, (CasualHabits){0});
    measures->sensible = trial_casual(level, DIFFICULTY_NORMAL, (CasualHabits){.joins_in = true});
    measures->no_maze =
        trial_solve(level, (SolverOptions){normal.game, TRIAL_SEED, .no_maze = true}, NULL);
    if (level->map.order > 0) {
        measure_for_campaign(measures, normal);
    }
    for (int32_t i = 0; i < MAX_SHARED_BLUEPRINTS; i++) {
        blueprint_free(blueprints.of[i]);
    }
}

double measure_minutes(const Measures *measures)
{
    return measures->casual_easy.ticks / (60.0 * TICKS_PER_SECOND);
}
