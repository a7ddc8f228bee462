// endless-runs SEED...: how far one game of the auto-player gets on each seed, and with what.
#include <stdio.h>

#include "bot/player/solver.h"
#include "level/endless.h"
#include "level/level_file.h"

static void print_run(uint64_t seed, const Level *level)
{
    Solver *solver = solver_create(
        level, (SolverOptions){game_options_new(DIFFICULTY_NORMAL), .seed = 1, .attempts = 1});
    while (solver_work(solver)) {
    }
    const Solution *run = solver_best(solver);
    printf("seed %llu: %s in wave %d;", (unsigned long long)seed, result_names[run->result],
           run->wave);
    for (int32_t i = 0; i < run->script.count; i++) {
        if (run->script.items[i].command.type == COMMAND_CHOOSE) {
            printf(" %s", run->script.items[i].command.modifier);
        }
    }
    puts("");
    fflush(stdout);
    solver_free(solver);
}

int main(int count, char **words)
{
    for (int i = 1; i < count; i++) {
        Sources sources = {0};
        Report report = {0};
        uint64_t seed = strtoull(words[i], NULL, 10);
        Level *level =
            endless_sources(&sources, seed, &report) ? level_file_parse(&sources, &report) : NULL;
        if (!level) {
            fprintf(stderr, "%s\n", report_first_error(&report));
            return 1;
        }
        print_run(seed, level);
        level_free(level);
        sources_free(&sources);
    }
    return 0;
}
