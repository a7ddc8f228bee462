// longway [play] [MAP]: the window, at the menu or at a level.
#pragma once

#include "cli/cli.h"
#include "ui/app/launch.h"
#include "ui/app/loop.h"

extern const Subcommand play_subcommand;

// Runs the window until the player quits, starting at the menu if `opening` is NULL.
ExitStatus play_run_window(Opening *opening);
// Runs a loop to its end and frees it. Whatever could not be saved by then is in the report.
void play_run_loop(Loop *loop, Report *report);
