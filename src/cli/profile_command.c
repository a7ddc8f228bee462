#include "cli/profile_command.h"

#include <stdio.h>

#include "parse/paths.h"
#include "ui/app/profile_bundle.h"

static ExitStatus run(const Arguments *arguments)
{
    const char *name = arguments->operands.items[0];
    bool is_whole = paths_has_extension(name, PROFILE_BUNDLE_EXTENSION);
    char *path = text_printf("%s%s", name, is_whole ? "" : PROFILE_BUNDLE_EXTENSION);
    Report report = {0};
    if (profile_bundle_write(path, &report)) {
        printf("Wrote %s. Drop it on the game's window, here or in a browser.\n", path);
    }
    free(path);
    return cli_flush_report(&report);
}

const Subcommand profile_subcommand = {
    .name = "profile",
    .operands = "NAME",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "pack your progress, saves and levels as one file",
    .details = "Writes NAME.longway, in place of any earlier one. Opening it in another copy of\n"
               "the game brings it all in there.\n",
    .run = run,
};
