#include "cli/cli.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "platform/platform.h"

ExitStatus cli_usage_error(const char *subcommand, const char *format, ...)
{
    Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&message, format, arguments);
    va_end(arguments);

    // The message quotes what was typed, and a report keeps control characters off the terminal.
    char *program = text_printf("longway%s%s", *subcommand ? " " : "", subcommand);
    Report report = {0};
    report_error(&report, (Place){.file = program}, "%s", text_string(&message));
    cli_flush_report(&report);
    fprintf(stderr, "Try '%s --help'.\n", program);
    free(program);
    text_free(&message);
    return STATUS_USAGE;
}

ExitStatus cli_flush_report(Report *report)
{
    ExitStatus status = report->errors > 0 ? STATUS_FAILED : STATUS_OK;
    Text text = {0};
    report_describe(report, &text);
    fflush(stdout);
    fputs(text_string(&text), stderr);
    text_free(&text);
    report_free(report);
    return status;
}

static void add_synopsis(const Subcommand *subcommand, Text *text)
{
    text_format(text, "%s %s", subcommand->name, subcommand->operands);
    for (int32_t i = 0; i < subcommand->option_count; i++) {
        if (subcommand->options[i].required) {
            text_add(text, " ");
            options_add_synopsis(&subcommand->options[i], text);
        }
    }
}

static void print_overview(const Subcommand *const *subcommands)
{
    puts("Longway, a mazing tower defense: towers are the walls, so make the way long.\n\n"
         "Usage: longway [MAP]\n"
         "       longway COMMAND [OPTION]...\n\n"
         "Commands:");
    Text synopsis = {0};
    for (; *subcommands; subcommands++) {
        text_clear(&synopsis);
        add_synopsis(*subcommands, &synopsis);
        printf("  %-22s %s\n", text_string(&synopsis), (*subcommands)->summary);
    }
    text_free(&synopsis);
    puts("\nOptions:\n"
         "  --help                 show this help; after a command, show its own\n"
         "  --version              show the version\n\n"
         "Exit status: 0 for success, 1 for a bad file or a failed check, 2 for bad usage.");
}

static void print_help(const Subcommand *subcommand)
{
    Text text = {0};
    text_format(&text, "longway %s: %s\n\nUsage: longway ", subcommand->name, subcommand->summary);
    add_synopsis(subcommand, &text);
    text_add(&text, subcommand->option_count > 0 ? " [OPTION]...\n\n" : "\n\n");
    if (subcommand->details) {
        text_format(&text, "%s\n", subcommand->details);
    }
    text_add(&text, "Options:\n");
    options_describe(subcommand->options, subcommand->option_count, &text);
    fputs(text_string(&text), stdout);
    text_free(&text);
}

static ExitStatus run(const Subcommand *subcommand, char *const *words, int32_t count)
{
    Arguments arguments;
    Text error = {0};
    ExitStatus status = STATUS_OK;
    if (!options_parse(subcommand->options, subcommand->option_count, words, count, &arguments,
                       &error)) {
        status = cli_usage_error(subcommand->name, "%s", text_string(&error));
    } else if (arguments.wants_help) {
        print_help(subcommand);
    } else if (arguments.operands.count < subcommand->min_operands) {
        status = cli_usage_error(subcommand->name, "missing %s", subcommand->operands);
    } else if (arguments.operands.count > subcommand->max_operands) {
        status = cli_usage_error(subcommand->name, "unexpected '%s'",
                                 arguments.operands.items[subcommand->max_operands]);
    } else {
        status = subcommand->run(&arguments);
    }
    text_free(&error);
    options_free(&arguments);
    return status;
}

static const Subcommand *find(const Subcommand *const *subcommands, const char *name)
{
    while (*subcommands && strcmp((*subcommands)->name, name) != 0) {
        subcommands++;
    }
    return *subcommands;
}

static ExitStatus refuse_command(const Subcommand *const *subcommands, const char *word)
{
    LIST(const char *) names = {0};
    for (; *subcommands; subcommands++) {
        LIST_PUSH(&names, (*subcommands)->name);
    }
    const char *nearest = text_nearest(word, names.items, names.count);
    free(names.items);
    return nearest ? cli_usage_error("", "unknown command '%s'; did you mean %s?", word, nearest)
                   : cli_usage_error("", "'%s' is neither a command nor a file", word);
}

// A bare word that names no file is more likely a slip for a command than a map.
static bool is_meant_as_command(const char *word)
{
    return word[0] != '-' && !strpbrk(word, "./") && !platform_file_facts(word).exists;
}

static ExitStatus dispatch(const Subcommand *const *subcommands, char *const *words, int32_t count)
{
    const char *first = count > 0 ? words[0] : "--";
    if (strcmp(first, "--version") == 0) {
        puts("longway " LONGWAY_VERSION);
        return STATUS_OK;
    }
    if (strcmp(first, "--help") == 0 || strcmp(first, "-h") == 0 || strcmp(first, "help") == 0) {
        const Subcommand *topic = count > 1 ? find(subcommands, words[1]) : NULL;
        if (topic) {
            print_help(topic);
        } else {
            print_overview(subcommands);
        }
        return STATUS_OK;
    }
    const Subcommand *named = find(subcommands, first);
    if (named) {
        return run(named, words + 1, count - 1);
    }
    if (is_meant_as_command(first)) {
        return refuse_command(subcommands, first);
    }
    return run(subcommands[0], words, count);
}

ExitStatus cli_main(const Subcommand *const *subcommands, int argc, char *const *argv)
{
    ExitStatus status = dispatch(subcommands, argv + 1, argc - 1);
    bool flushed = fflush(stdout) == 0;
    if (!flushed || ferror(stdout)) {
        fprintf(stderr, "longway: the output could not be written: %s\n",
                flushed ? "some of it was lost" : strerror(errno));
        return status == STATUS_OK ? STATUS_FAILED : status;
    }
    return status;
}
