// balance MAP...: plays each level in several ways, prints what happened as a Markdown table, and
// fails unless the campaign's criteria hold for those levels.
#include <stdio.h>

#include "balance/casual.h"
#include "balance/usage.h"
#include "bot/player/solver.h"
#include "level/level_file.h"

enum {
    SEED = 1, // as for `longway solve`
    FIRST_LEVEL_NEEDING_A_MAZE = 4,
};

typedef struct {
    bool won;
    int32_t lives;
    int32_t wave;
    Ticks ticks;
} Outcome;

typedef struct {
    Level *level;
    Outcome normal;
    Outcome hard;
    Outcome casual_easy;
    Outcome casual_normal;
    Outcome no_maze;
    Usage usage; // of the best game on normal
    bool wins_alone[MAX_KINDS];
} Row;

typedef LIST(Row) Rows;

static bool is_family(const Level *level, int32_t kind)
{
    return level->catalog.towers.items[kind].tier == 1;
}

// Every search has the solver's usual number of games. Unless `usage` is wanted, any win settles
// it.
static Outcome solve(const Level *level, SolverOptions options, Usage *usage)
{
    Solver *solver = solver_create(level, options);
    while (solver_work(solver) && (usage || solver_best(solver)->result != RESULT_WON)) {
    }
    const Solution *best = solver_best(solver);
    Outcome outcome = {best->result == RESULT_WON, best->lives, best->wave, best->ticks};
    if (usage) {
        usage_measure(usage, level, options.game, &best->script);
    }
    solver_free(solver);
    return outcome;
}

static Outcome play_casually(const Level *level, Difficulty difficulty)
{
    Game *game = game_create(level, game_options_new(difficulty));
    casual_play(game);
    const State *state = &game->state;
    Outcome outcome = {state->result == RESULT_WON, state->lives, state->wave, state->tick};
    game_free(game);
    return outcome;
}

static bool wins_alone(const Level *level, int32_t family, SolverOptions options)
{
    Level narrowed = *level;
    const Catalog *catalog = &level->catalog;
    TowerKind *kinds =
        mem_copy(catalog->towers.items, (size_t)catalog->towers.count, sizeof *kinds);
    for (int32_t i = 0; i < catalog->towers.count; i++) {
        kinds[i].locked = kinds[i].tier > 0 && kinds[i].family != family;
    }
    narrowed.catalog.towers.items = kinds;
    bool won = solve(&narrowed, options, NULL).won;
    free(kinds);
    return won;
}

static void measure(Row *row)
{
    const Level *level = row->level;
    Blueprints blueprints = {0};
    SolverOptions normal = {game_options_new(DIFFICULTY_NORMAL), SEED, .shared = &blueprints};
    SolverOptions hard = {game_options_new(DIFFICULTY_HARD), SEED, .shared = &blueprints};
    row->normal = solve(level, normal, &row->usage);
    row->hard = solve(level, hard, NULL);
    row->casual_easy = play_casually(level, DIFFICULTY_EASY);
    row->casual_normal = play_casually(level, DIFFICULTY_NORMAL);
    row->no_maze = solve(
        level, (SolverOptions){game_options_new(DIFFICULTY_NORMAL), SEED, .no_maze = true}, NULL);
    for (int32_t kind = 0; level->map.order > 0 && kind < level->catalog.towers.count; kind++) {
        if (is_family(level, kind) && catalog_can_build(&level->catalog, kind)) {
            row->wins_alone[kind] = wins_alone(level, kind, normal);
        }
    }
    for (int32_t i = 0; i < MAX_SHARED_BLUEPRINTS; i++) {
        blueprint_free(blueprints.of[i]);
    }
}

static void print_outcome(Outcome outcome)
{
    printf(outcome.won ? " %d |" : " lost in %d |", outcome.won ? outcome.lives : outcome.wave);
}

static void print_families(const Level *level, const bool *chosen)
{
    for (int32_t kind = 0; kind < level->catalog.towers.count; kind++) {
        if (is_family(level, kind) && chosen[kind]) {
            printf(" %s", level->catalog.towers.items[kind].id);
        }
    }
    printf(" |");
}

static void print_row(const Row *row)
{
    printf("| %s |", row->level->map.name);
    print_outcome(row->normal);
    print_outcome(row->hard);
    print_outcome(row->casual_easy);
    print_outcome(row->casual_normal);
    print_outcome(row->no_maze);
    printf(" %.1f |", row->casual_easy.ticks / (60.0 * TICKS_PER_SECOND));
    print_families(row->level, row->wins_alone);
    print_families(row->level, row->usage.bought);
    puts("");
    fflush(stdout);
}

static bool verdict(bool holds, const char *criterion)
{
    printf("%s  %s\n", holds ? "ok  " : "FAIL", criterion);
    return holds;
}

static bool judge_levels(const Rows *rows, int32_t campaign)
{
    bool solved = true;
    bool easy = true;
    bool early = true;
    bool mazes = true;
    for (const Row *row = rows->items; row < rows->items + rows->count; row++) {
        int32_t order = row->level->map.order;
        bool in_first_third = order > 0 && 3 * (order - 1) < campaign;
        bool needs_maze = order == 0 || order >= FIRST_LEVEL_NEEDING_A_MAZE;
        solved = solved && row->normal.won && row->hard.won;
        easy = easy && row->casual_easy.won;
        early = early && (row->casual_normal.won || !in_first_third);
        mazes = mazes && !(row->no_maze.won && needs_maze);
    }
    bool holds = verdict(solved, "the auto-player wins every level on normal and on hard");
    holds &= verdict(easy, "the casual player wins every level on easy");
    holds &= verdict(early, "the casual player wins the first third of the campaign on normal");
    holds &= verdict(mazes, "from the fourth level on, it takes a maze to win on normal");
    return holds;
}

static bool judge_families(const Rows *rows, int32_t campaign)
{
    const Level *first = rows->items[0].level;
    bool none_rules = true;
    bool all_used = true;
    puts("\n| Family | Levels won alone | Best games that use it |\n|---|---|---|");
    for (int32_t kind = 0; kind < first->catalog.towers.count; kind++) {
        int32_t wins = 0;
        int32_t uses = 0;
        for (int32_t i = 0; i < rows->count; i++) {
            wins += rows->items[i].wins_alone[kind];
            uses += rows->items[i].usage.bought[kind];
        }
        if (is_family(first, kind)) {
            printf("| %s | %d | %d |\n", first->catalog.towers.items[kind].id, wins, uses);
            none_rules = none_rules && 2 * wins <= campaign;
            all_used = all_used && uses > 0;
        }
    }
    puts("");
    bool holds = verdict(none_rules, "no family wins more than half of the campaign alone");
    holds &= verdict(all_used, "every family is in the best game of some level");
    return holds;
}

// Levels outside the campaign come last.
static int by_order(const void *a, const void *b)
{
    uint32_t first = (uint32_t)((const Row *)a)->level->map.order - 1;
    uint32_t second = (uint32_t)((const Row *)b)->level->map.order - 1;
    return (first > second) - (first < second);
}

static bool judge(Rows *rows)
{
    qsort(rows->items, (size_t)rows->count, sizeof *rows->items, by_order);
    puts("| Level | Normal | Hard | Casual, easy | Casual, normal | No maze | Minutes | Win alone "
         "| In the best game |\n|---|---|---|---|---|---|---|---|---|");
    int32_t campaign = 0;
    for (int32_t i = 0; i < rows->count; i++) {
        measure(&rows->items[i]);
        print_row(&rows->items[i]);
        campaign += rows->items[i].level->map.order > 0;
    }
    UsageTotals totals = {0};
    for (int32_t i = 0; i < rows->count; i++) {
        usage_add(&totals, &rows->items[i].usage);
    }
    usage_print(&totals, &rows->items[0].level->catalog);
    bool holds = judge_families(rows, campaign);
    holds &= judge_levels(rows, campaign);
    return holds;
}

int main(int argc, char **argv)
{
    Rows rows = {0};
    Report report = {0};
    for (int i = 1; i < argc; i++) {
        LIST_PUSH(&rows, (Row){.level = level_file_load(argv[i], &report)});
    }
    bool holds = false;
    if (report.errors > 0 || rows.count == 0) {
        fprintf(stderr, "%s\n", rows.count > 0 ? report_first_error(&report) : "no level named");
    } else {
        holds = judge(&rows);
    }
    for (int32_t i = 0; i < rows.count; i++) {
        level_free(rows.items[i].level);
    }
    free(rows.items);
    report_free(&report);
    return holds ? EXIT_SUCCESS : EXIT_FAILURE;
}
