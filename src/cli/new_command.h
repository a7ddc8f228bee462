// longway new: writes a starter map and wave table.
#pragma once

#include "cli/cli.h"

extern const Subcommand new_subcommand;
