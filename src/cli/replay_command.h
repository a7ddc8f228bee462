// longway replay FILE: the window, playing a recorded game.
#pragma once

#include "cli/cli.h"

extern const Subcommand replay_subcommand;
