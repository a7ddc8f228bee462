#include "cli/check_command.h"
#include "cli/cli.h"
#include "cli/edit_command.h"
#include "cli/endless_command.h"
#include "cli/maze_command.h"
#include "cli/new_command.h"
#include "cli/pack_command.h"
#include "cli/play_command.h"
#include "cli/profile_command.h"
#include "cli/replay_command.h"
#include "cli/route_command.h"
#include "cli/sim_command.h"
#include "cli/solve_command.h"

int main(int argc, char **argv)
{
    // In the order of the help. The first is the one that runs when none is named.
    static const Subcommand *const subcommands[] = {
        &play_subcommand,
        &edit_subcommand,
        &replay_subcommand,
        &new_subcommand,
        &check_subcommand,
        &pack_subcommand,
        &route_subcommand,
        &sim_subcommand,
        &maze_subcommand,
        &solve_subcommand,
        &endless_subcommand,
        &profile_subcommand,
        NULL, // ends the table
    };
    return (int)cli_main(subcommands, argc, argv);
}
