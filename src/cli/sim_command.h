// longway sim: plays a level from a script, without a window.
#pragma once

#include "cli/cli.h"

extern const Subcommand sim_subcommand;
