#include "cli/new_command.h"

#include <stdio.h>

#include "level/edit/starter.h"
#include "level/level_list.h"
#include "parse/paths.h"

enum {
    USER
};

static const Option options[] = {
    [USER] = {"user", OPTION_FLAG, .help = "write it in your levels folder, which the menu shows"},
};

static void print_next_steps(const Sources *sources, const char *user_folder)
{
    const char *map = sources->of[SOURCE_MAP].path;
    printf("Wrote %s and %s.\n", map, sources->of[SOURCE_WAVES].path);
    printf("Play it with: longway play \"%s\"\n", map);
    printf("Saving either file applies it to the open game.\n");
    char id[NAME_SIZE];
    if (!level_list_id_of(map, id)) {
        printf("To see it in the menu, move both to %s\n", user_folder);
    }
}

static ExitStatus run(const Arguments *arguments)
{
    const char *name = arguments->operands.items[0];
    bool for_user = arguments->values[USER].given;
    if (paths_name(name)[0] == '\0' || paths_name(name)[0] == '.') {
        return cli_usage_error("new", "NAME must end in a file's name, such as 'canyon'");
    }
    if (for_user && !paths_stays_inside(name)) {
        return cli_usage_error("new", "with --user, NAME cannot lead out of your levels folder");
    }
    char *folder = level_list_user_folder();
    char *path = text_printf("%s%s%s%s", for_user ? folder : "", for_user ? "/" : "", name,
                             paths_has_extension(name, ".map") ? "" : ".map");
    Report report = {0};
    Sources sources;
    if (starter_sources(&sources, path, &report) && starter_write(&sources, &report)) {
        print_next_steps(&sources, folder);
    }
    sources_free(&sources);
    free(path);
    free(folder);
    return cli_flush_report(&report);
}

const Subcommand new_subcommand = {
    .name = "new",
    .operands = "NAME",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "write a starter map and wave table",
    .details = "Writes NAME.map and NAME.csv, or neither if one of them exists.\n",
    .options = options,
    .option_count = COUNT_OF(options),
    .run = run,
};
