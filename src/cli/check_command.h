// longway check: reports every error in maps, tables, scripts, saves and replays.
#pragma once

#include "cli/cli.h"

extern const Subcommand check_subcommand;
