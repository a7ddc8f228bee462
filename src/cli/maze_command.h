// `longway maze`: the longest route that a number of walls can make.
#pragma once

#include "cli/cli.h"

extern const Subcommand maze_subcommand;
