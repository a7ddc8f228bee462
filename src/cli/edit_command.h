// longway edit [MAP]: the window, at the editor.
#pragma once

#include "cli/cli.h"

extern const Subcommand edit_subcommand;
