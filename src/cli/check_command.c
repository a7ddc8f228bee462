#include "cli/check_command.h"

#include <stdio.h>
#include <string.h>

#include "cli/checker.h"

enum {
    JSON
};

static const Option options[] = {
    [JSON] = {"json", OPTION_FLAG, .help = "print one JSON object a line"},
};

static void print_verdict(const char *path, const Text *summary, int32_t errors, bool as_json)
{
    Text line = {0};
    if (as_json) {
        text_add(&line, "{\"file\":");
        text_add_json(&line, path);
        text_format(&line, ",\"ok\":%s}", errors == 0 ? "true" : "false");
    } else {
        // A downloaded file's name must not steer the terminal.
        text_add_printable(&line, path, strlen(path));
        if (errors == 0) {
            text_format(&line, ": ok, %s", text_string(summary));
        } else {
            text_format(&line, ": %d error%s", errors, errors == 1 ? "" : "s");
        }
    }
    puts(text_string(&line));
    // Keeps each verdict under its errors when both go to one file.
    fflush(stdout);
    text_free(&line);
}

static ExitStatus run(const Arguments *arguments)
{
    ExitStatus status = STATUS_OK;
    for (int32_t i = 0; i < arguments->operands.count; i++) {
        const char *path = arguments->operands.items[i];
        Report report = {0};
        Text summary = {0};
        checker_check(path, &summary, &report);
        int32_t errors = report.errors;
        if (cli_flush_report(&report) != STATUS_OK) {
            status = STATUS_FAILED;
        }
        print_verdict(path, &summary, errors, arguments->values[JSON].given);
        text_free(&summary);
    }
    return status;
}

const Subcommand check_subcommand = {
    .name = "check",
    .operands = "FILE...",
    .min_operands = 1,
    .max_operands = INT32_MAX,
    .summary = "report every error in some files",
    .details = "Takes maps, tables, scripts, PO files, saves, replays, and folders or zips of\n"
               "levels. A map is checked with all its tables, and a replay is played through.\n",
    .options = options,
    .option_count = COUNT_OF(options),
    .run = run,
};
