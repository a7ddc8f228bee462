#include "cli/edit_command.h"

#include "cli/play_command.h"
#include "parse/paths.h"
#include "platform/platform.h"
#include "ui/editor/editor.h"
#include "ui/menus/menus.h"
#include "ui/screens.h"

// As with `new`, a name will do for its map.
static Document *open_named(const char *name, Report *report)
{
    bool is_path = paths_has_extension(name, ".map") || platform_file_facts(name).exists;
    char *path = text_printf("%s%s", name, is_path ? "" : ".map");
    Document *document = NULL;
    if (paths_has_extension(path, ".csv")) {
        report_error(report, (Place){.file = path},
                     "this is a table; name its map, and the editor opens both");
    } else {
        document = document_open(path, report);
    }
    free(path);
    return document;
}

static ExitStatus run(const Arguments *arguments)
{
    Report report = {0};
    Document *document = arguments->operands.count > 0
                             ? open_named(arguments->operands.items[0], &report)
                             : document_open(NULL, &report);
    Loop *loop = document ? loop_create(&screens_table, &report) : NULL;
    if (loop) {
        title_open(loop_app(loop));
        editor_open(loop_app(loop), document);
        play_run_loop(loop, &report);
    } else if (document) {
        document_free(document);
    }
    return cli_flush_report(&report);
}

const Subcommand edit_subcommand = {
    .name = "edit",
    .operands = "[MAP]",
    .max_operands = 1,
    .summary = "open the level editor",
    .details =
        "A MAP that does not exist yet starts as a small level, and is made when you save.\n",
    .run = run,
};
