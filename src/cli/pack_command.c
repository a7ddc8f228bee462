#include "cli/pack_command.h"

#include <stdio.h>
#include <string.h>

#include "level/pack.h"
#include "ui/app/level_check.h"

static ExitStatus run(const Arguments *arguments)
{
    const char *folder = arguments->operands.items[0];
    Report report = {0};
    int32_t count = level_check_pack(folder, &report);
    ExitStatus status = cli_flush_report(&report);
    if (count > 0) {
        char *path = pack_zip_path(folder);
        Text name = {0};
        text_add_printable(&name, path, strlen(path));
        printf("Wrote %s, with %d level%s.\n", text_string(&name), count, count == 1 ? "" : "s");
        printf("It plays when it is dropped on the game's window.\n");
        text_free(&name);
        free(path);
    }
    return status;
}

const Subcommand pack_subcommand = {
    .name = "pack",
    .operands = "FOLDER",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "check a folder of levels and zip it",
    .details = "Writes FOLDER.zip, in place of any earlier one, unless the folder has errors.\n",
    .run = run,
};
