// balance MAP...: plays each level in several ways, prints what happened as Markdown tables, and
// fails unless the campaign's criteria hold for those levels.
#include <stdio.h>

#include "balance/criteria.h"
#include "balance/parallel.h"
#include "balance/shopping.h"
#include "level/level_file.h"

static void print_outcome(Outcome outcome)
{
    printf(outcome.won ? " %d |" : " lost in %d |", outcome.won ? outcome.lives : outcome.wave);
}

static void print_name(const Level *level)
{
    if (level->map.order > 0) {
        printf("| %d %s |", level->map.order, level->map.name);
    } else {
        printf("| %s |", level->map.name);
    }
}

static void print_normal(const Measures *row)
{
    const Catalog *catalog = &row->level->catalog;
    print_name(row->level);
    print_outcome(row->normal);
    if (row->margin > 0) {
        printf(" %.2f | %.2f |", row->margin, row->margin / row->margin_before_last);
    } else {
        printf(" | |");
    }
    print_outcome(row->casual_easy);
    print_outcome(row->casual_normal);
    print_outcome(row->sensible);
    print_outcome(row->no_maze);
    printf(" %.1f |", measure_minutes(row));
    for (int32_t kind = 0; kind < catalog->towers.count; kind++) {
        if (row->wins_alone[kind]) {
            printf(" %s", catalog->towers.items[kind].id);
        }
    }
    printf(" | %s |\n", catalog->towers.items[row->usage.deadliest].id);
}

static void print_hard(const Measures *row)
{
    GameOptions hard = game_options_new(DIFFICULTY_HARD);
    print_name(row->level);
    printf(" %d%% |", level_health_scale(row->level, &(Group){.health = 100}, &hard));
    print_outcome(row->hard);
    print_outcome(row->hard_without_powers);
    print_outcome(row->normal_on_hard);
    print_outcome(row->list_hard);
    print_outcome(row->list_normal);
    puts("");
}

// Levels outside the campaign come last.
static int by_order(const void *a, const void *b)
{
    uint32_t first = (uint32_t)((const Measures *)a)->level->map.order - 1;
    uint32_t second = (uint32_t)((const Measures *)b)->level->map.order - 1;
    return (first > second) - (first < second);
}

static void measure(Measures *row, const void *unused)
{
    (void)unused;
    measure_level(row);
    fprintf(stderr, "played %s\n", row->level->map.name);
}

static bool judge(MeasuresList *rows)
{
    qsort(rows->items, (size_t)rows->count, sizeof *rows->items, by_order);
    parallel_for_levels(rows, measure, NULL);
    puts("| Level | Auto-player | Margin | Last wave | Casual, easy | Casual | Sensible | No maze "
         "| Minutes | Win alone | Deals most |\n|---|---|---|---|---|---|---|---|---|---|---|");
    UsageTotals totals = {0};
    for (int32_t i = 0; i < rows->count; i++) {
        print_normal(&rows->items[i]);
        usage_add(&totals, &rows->items[i].usage);
    }
    puts("");
    shopping_measure(rows);
    puts("| Level | Health on hard | Auto-player | Without its powers | Normal's solution "
         "| The list | The list, normal |\n|---|---|---|---|---|---|---|");
    for (int32_t i = 0; i < rows->count && rows->items[i].level->map.order > 0; i++) {
        print_hard(&rows->items[i]);
    }
    usage_print(&totals, &rows->items[0].level->catalog);
    puts("");
    return criteria_judge(rows, &totals);
}

int main(int argc, char **argv)
{
    MeasuresList rows = {0};
    Report report = {0};
    for (int i = 1; i < argc; i++) {
        LIST_PUSH(&rows, (Measures){.level = level_file_load(argv[i], &report)});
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
