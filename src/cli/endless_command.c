#include "cli/endless_command.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "level/endless.h"
#include "platform/platform.h"

typedef struct {
    const char *extension;
    void (*make)(uint64_t seed, Text *text);
} Part;

static const Part parts[] = {
    {"map", endless_map},
    {"csv", endless_waves},
};

static void write_part(const Part *part, uint64_t seed, const char *path, Report *report)
{
    Text text = {0};
    part->make(seed, &text);
    if (platform_make_parents(path) &&
        platform_create_file(path, text_string(&text), (size_t)text.length)) {
        printf("wrote %s\n", path);
    } else {
        report_error(report, (Place){.file = path}, "cannot be written: %s", strerror(errno));
    }
    text_free(&text);
}

static ExitStatus run(const Arguments *arguments)
{
    int64_t seed = 0;
    if (!text_to_integer(arguments->operands.items[0], &seed) || seed < 0) {
        return cli_usage_error("endless", "SEED must be a whole number, 0 or more");
    }
    const char *folder = arguments->operands.count > 1 ? arguments->operands.items[1] : "";
    Report report = {0};
    char *paths[COUNT_OF(parts)];
    for (int32_t i = 0; i < COUNT_OF(parts); i++) {
        paths[i] = text_printf("%s/endless-%" PRId64 ".%s", *folder ? folder : ".", seed,
                               parts[i].extension);
        if (platform_file_facts(paths[i]).exists) {
            report_error(&report, (Place){.file = paths[i]},
                         "already exists; move it away, or name another folder");
        }
    }
    for (int32_t i = 0; i < COUNT_OF(parts); i++) {
        if (report.errors == 0) {
            write_part(&parts[i], (uint64_t)seed, paths[i], &report);
        }
        free(paths[i]);
    }
    return cli_flush_report(&report);
}

const Subcommand endless_subcommand = {
    .name = "endless",
    .operands = "SEED [FOLDER]",
    .min_operands = 1,
    .max_operands = 2,
    .summary = "write out the endless level of a seed",
    .details = "It writes endless-SEED.map and endless-SEED.csv, and never over a file.\n",
    .run = run,
};
