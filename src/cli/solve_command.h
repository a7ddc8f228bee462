// `longway solve`: the auto-player tries a level.
#pragma once

#include "cli/cli.h"

extern const Subcommand solve_subcommand;
