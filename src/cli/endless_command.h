// `longway endless`: writes out the level that endless mode makes from a seed.
#pragma once

#include "cli/cli.h"

extern const Subcommand endless_subcommand;
