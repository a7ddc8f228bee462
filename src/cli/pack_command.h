// `longway pack`: a folder of levels as one zip.
#pragma once

#include "cli/cli.h"

extern const Subcommand pack_subcommand;
