#include "cli/solve_command.h"

#include <stdio.h>

#include "bot/player/solver.h"
#include "cli/game_flags.h"
#include "level/level_file.h"
#include "platform/platform.h"
#include "session/script_file.h"

enum {
    SCRIPT_OUT,
    DIFFICULTY,
    MODIFIERS,
    SECONDS,
    SEED,
    JSON,
};

enum {
    MAX_SECONDS = 86400
};

static const double seconds_between_progress = 0.1;
static const char erase_line[] = "\r\033[K";

static const Option options[] = {
    [SCRIPT_OUT] = {"script-out", OPTION_TEXT, .help = "write its best game as a script",
                    .value_name = "FILE"},
    [DIFFICULTY] = {"difficulty", OPTION_CHOICE, .help = "how strong the enemies are",
                    .choices = difficulty_names, .choice_count = DIFFICULTY_COUNT,
                    .fallback = "normal"},
    [MODIFIERS] = GAME_FLAG_MODIFIERS,
    [SECONDS] = {"seconds", OPTION_SECONDS, .help = "try for this long, not a set number of games",
                 .high = MAX_SECONDS},
    [SEED] = {"seed", OPTION_NUMBER, .help = "of its random numbers", .fallback = "1",
              .high = INT64_MAX},
    [JSON] = {"json", OPTION_FLAG, .help = "print the result as JSON"},
};

static void show_progress(const Solver *solver, const Level *level)
{
    SolverProgress progress = solver_progress(solver);
    const Solution *best = solver_best(solver);
    fprintf(stderr, "%sgame %d, wave %d of %d; best so far: wave %d with %d lives", erase_line,
            progress.attempt, progress.wave, level->waves.count, best->wave, best->lives);
}

static void work(Solver *solver, const Level *level, const OptionValue *seconds)
{
    bool on_terminal = platform_stderr_is_terminal();
    double start = platform_seconds();
    double shown = start;
    while (solver_work(solver)) {
        double now = platform_seconds();
        if (seconds->given && now - start >= seconds->seconds) {
            break;
        }
        if (on_terminal && now - shown >= seconds_between_progress) {
            show_progress(solver, level);
            shown = now;
        }
    }
    if (on_terminal) {
        fputs(erase_line, stderr);
    }
}

static void print_table(const Solution *solution, const Level *level, Difficulty difficulty)
{
    puts("wave  lives   gold  route  enemies got");
    for (int32_t i = 0; i < solution->waves.count; i++) {
        const WaveOutcome *wave = &solution->waves.items[i];
        printf("%4d %6d %6d %6d  %3d%% of the way\n", i + 1, wave->lives, wave->gold, wave->steps,
               wave->reach * 100 / MILLI);
    }
    if (solution->result == RESULT_WON) {
        printf("\nwon on %s with %d of %d lives\n", difficulty_names[difficulty], solution->lives,
               level->map.lives);
    } else {
        printf("\nno win found on %s: its best game %s in wave %d of %d\n",
               difficulty_names[difficulty],
               solution->result == RESULT_LOST ? "was lost" : "ran out of time", solution->wave,
               level->waves.count);
    }
}

static ExitStatus run(const Arguments *arguments)
{
    const OptionValue *values = arguments->values;
    Report report = {0};
    Level *level = level_file_load(arguments->operands.items[0], &report);
    GameOptions game = game_flags_read(&values[DIFFICULTY], &values[MODIFIERS]);
    if (level) {
        level_file_apply_options(level, &game, arguments->operands.items[0], &report);
    }
    if (cli_flush_report(&report) != STATUS_OK || !level) {
        level_free(level);
        return STATUS_FAILED;
    }
    SolverOptions chosen = {
        .game = game,
        .seed = (uint64_t)values[SEED].number,
        .attempts = values[SECONDS].given ? INT32_MAX : 0,
    };
    Solver *solver = solver_create(level, chosen);
    work(solver, level, &values[SECONDS]);
    const Solution *best = solver_best(solver);
    if (values[JSON].given) {
        printf("{\"result\":\"%s\",\"lives\":%d,\"wave\":%d}\n", result_names[best->result],
               best->lives, best->wave);
    } else {
        print_table(best, level, chosen.game.difficulty);
    }
    if (values[SCRIPT_OUT].given) {
        script_file_write(&best->script, values[SCRIPT_OUT].text, &report);
    }
    solver_free(solver);
    level_free(level);
    return cli_flush_report(&report);
}

const Subcommand solve_subcommand = {
    .name = "solve",
    .operands = "MAP",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "let the auto-player try a level",
    .details = "It plays until it wins without losing a life, or is out of games or time, and\n"
               "reports its best game. A level that it does not win may still be winnable.\n",
    .options = options,
    .option_count = COUNT_OF(options),
    .run = run,
};
