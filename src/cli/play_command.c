#include "cli/play_command.h"

#include "cli/game_flags.h"
#include "ui/menus/menus.h"
#include "ui/screens.h"

enum {
    DIFFICULTY,
    MODIFIERS,
};

static const Option options[] = {
    [DIFFICULTY] = {"difficulty", OPTION_CHOICE, .help = "of the level given",
                    .choices = difficulty_names, .choice_count = DIFFICULTY_COUNT,
                    .fallback = "normal"},
    [MODIFIERS] = GAME_FLAG_MODIFIERS,
};

void play_run_loop(Loop *loop, Report *report)
{
    Profile *profile = loop_app(loop)->profile;
    profile->losses = report;
    loop_run(loop);
    profile_finish(profile, report);
    loop_free(loop);
}

ExitStatus play_run_window(Opening *opening)
{
    Report report = {0};
    Loop *loop = loop_create(&screens_table, &report);
    if (loop) {
        title_open(loop_app(loop));
        if (opening) {
            launch_open(loop_app(loop), opening);
        }
        play_run_loop(loop, &report);
    } else if (opening) {
        launch_discard(opening);
    }
    return cli_flush_report(&report);
}

static ExitStatus run(const Arguments *arguments)
{
    if (arguments->operands.count == 0) {
        return play_run_window(NULL);
    }
    Opening opening;
    Report report = {0};
    launch_read(&opening, arguments->operands.items[0], &report);
    opening.options =
        game_flags_read(&arguments->values[DIFFICULTY], &arguments->values[MODIFIERS]);
    return cli_flush_report(&report) == STATUS_OK ? play_run_window(&opening) : STATUS_FAILED;
}

const Subcommand play_subcommand = {
    .name = "play",
    .operands = "[MAP]",
    .max_operands = 1,
    .summary = "open the menu, or play that level",
    .details = "A saved game, a replay or a zip of levels may be given in place of MAP.\n",
    .options = options,
    .option_count = COUNT_OF(options),
    .run = run,
};
