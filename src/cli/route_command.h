// `longway route`: the routes of a map, on foot or by air.
#pragma once

#include "cli/cli.h"

extern const Subcommand route_subcommand;
