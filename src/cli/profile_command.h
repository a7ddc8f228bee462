// longway profile: all that the player has, as one file.
#pragma once

#include "cli/cli.h"

extern const Subcommand profile_subcommand;
