#include "cli/replay_command.h"

#include "cli/play_command.h"

static ExitStatus run(const Arguments *arguments)
{
    Report report = {0};
    Opening opening = {.replay = replay_read(arguments->operands.items[0], &report)};
    return cli_flush_report(&report) == STATUS_OK ? play_run_window(&opening) : STATUS_FAILED;
}

const Subcommand replay_subcommand = {
    .name = "replay",
    .operands = "FILE",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "watch a recorded game",
    .details = "It can be paused, sped up, moved to any wave, and taken over.\n",
    .run = run,
};
