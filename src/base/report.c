#include "base/report.h"

#include <string.h>

#include "base/fixed.h"

enum {
    EXCERPT_WIDTH = 100,
    MESSAGE_SIZE = 600,
};

static const char *skip_characters(const char *at, const char *end, int32_t count)
{
    for (; at < end && count > 0; count--) {
        at += max32(text_character_size(at, (size_t)(end - at)), 1);
    }
    return at;
}

// Adds `count` characters of a line after its first `skip`.
static void add_part(Text *text, const char *line, size_t size, int32_t skip, int32_t count)
{
    const char *start = skip_characters(line, line + size, skip);
    const char *stop = skip_characters(start, line + size, count);
    text_add_printable(text, start, (size_t)(stop - start));
}

static char *make_excerpt(Place place)
{
    Text text = {0};
    text_add(&text, "");
    if (place.quote) {
        int32_t before_caret = max32(place.column, 1) - 1;
        int32_t skip = before_caret < EXCERPT_WIDTH ? 0 : before_caret - EXCERPT_WIDTH / 2;
        text_add(&text, "    ");
        add_part(&text, place.quote, strcspn(place.quote, "\r\n"), skip, EXCERPT_WIDTH);
        text_format(&text, "\n    %*s^\n", before_caret - skip, "");
    }
    return text.chars;
}

void problem_translate(const Problem *problem, const Language *language, Text *text)
{
    Text message = {0};
    message_translate(&problem->message, language, &message);
    add_part(text, text_string(&message), (size_t)message.length, 0, MESSAGE_SIZE);
    text_free(&message);
}

void problem_translate_headline(const Problem *problem, const Language *language, Text *text)
{
    Text place = {0};
    Text message = {0};
    text_add_printable(&place, problem->file, strlen(problem->file));
    if (problem->line > 0) {
        text_format(&place, ":%d:%d", problem->line, problem->column);
    }
    problem_translate(problem, language, &message);
    if (problem->is_warning) {
        // TRANSLATORS: a place in a file, and what is doubtful there
        translate_add(text, language, "%s: warning: %s", text_string(&place),
                      text_string(&message));
    } else {
        // TRANSLATORS: a place in a file, and what is wrong there
        translate_add(text, language, "%s: %s", text_string(&place), text_string(&message));
    }
    text_free(&message);
    text_free(&place);
}

// Counts a problem, and says whether it is kept. Asked first, so that the rest cost nothing.
static bool admit(Report *report, bool is_warning)
{
    // However many warnings came before it, the first error must be seen.
    bool is_first_error = !is_warning && report->errors == 0;
    bool is_kept = report->problems.count < REPORT_MAX_PROBLEMS || is_first_error;
    report->errors += !is_warning;
    report->omitted += !is_kept;
    return is_kept;
}

static void keep(Report *report, Place place, Problem problem)
{
    problem.file = text_duplicate(place.file);
    problem.line = place.line;
    problem.column = place.line > 0 ? max32(place.column, 1) : 0;
    problem.excerpt = make_excerpt(place);
    Text headline = {0};
    problem_translate_headline(&problem, NULL, &headline);
    problem.headline = headline.chars;
    LIST_PUSH(&report->problems, problem);
}

void report_error(Report *report, Place place, const char *format, ...)
{
    if (admit(report, false)) {
        va_list arguments;
        va_start(arguments, format);
        keep(report, place, (Problem){.message = message_create(1, format, format, arguments)});
        va_end(arguments);
    }
}

void report_warning(Report *report, Place place, const char *format, ...)
{
    if (admit(report, true)) {
        va_list arguments;
        va_start(arguments, format);
        Message message = message_create(1, format, format, arguments);
        va_end(arguments);
        keep(report, place, (Problem){.is_warning = true, .message = message});
    }
}

void report_coded_error(Report *report, Place place, ProblemCode code, const char *format, ...)
{
    if (admit(report, false)) {
        va_list arguments;
        va_start(arguments, format);
        Message message = message_create(1, format, format, arguments);
        va_end(arguments);
        keep(report, place, (Problem){.code = code, .message = message});
    }
}

void report_plural_error(Report *report, Place place, ProblemCode code, int64_t count,
                         const char *one, const char *many, ...)
{
    if (admit(report, false)) {
        va_list arguments;
        va_start(arguments, many);
        Message message = message_create(count, one, many, arguments);
        va_end(arguments);
        keep(report, place, (Problem){.code = code, .message = message});
    }
}

void report_message(Report *report, Place place, Message message)
{
    if (admit(report, false)) {
        keep(report, place, (Problem){.message = message});
    } else {
        message_free(&message);
    }
}

const Problem *report_find_error(const Report *report)
{
    for (int32_t i = 0; i < report->problems.count; i++) {
        if (!report->problems.items[i].is_warning) {
            return &report->problems.items[i];
        }
    }
    return NULL;
}

const char *report_first_error(const Report *report)
{
    const Problem *error = report_find_error(report);
    return error ? error->headline : "";
}

void report_describe(const Report *report, Text *text)
{
    for (int32_t i = 0; i < report->problems.count; i++) {
        const Problem *problem = &report->problems.items[i];
        text_format(text, "%s\n%s", problem->headline, problem->excerpt);
    }
    if (report->omitted > 0) {
        text_format(text, "and %d more; mend these first\n", report->omitted);
    }
}

static void free_problem(Problem *problem)
{
    free(problem->file);
    message_free(&problem->message);
    free(problem->headline);
    free(problem->excerpt);
}

static bool has_headline(const Report *report, const char *headline)
{
    for (int32_t i = 0; i < report->problems.count; i++) {
        if (strcmp(report->problems.items[i].headline, headline) == 0) {
            return true;
        }
    }
    return false;
}

static void rename_file(Problem *problem, const char *old_start, const char *new_start)
{
    if (!old_start || strncmp(problem->file, old_start, strlen(old_start)) != 0) {
        return;
    }
    char *file = text_printf("%s%s", new_start, problem->file + strlen(old_start));
    free(problem->file);
    free(problem->headline);
    problem->file = file;
    Text headline = {0};
    problem_translate_headline(problem, NULL, &headline);
    problem->headline = headline.chars;
}

void report_merge(Report *report, Report *other, const char *old_start, const char *new_start)
{
    int32_t unlisted_errors = other->errors;
    for (int32_t i = 0; i < other->problems.count; i++) {
        Problem *problem = &other->problems.items[i];
        unlisted_errors -= !problem->is_warning;
        rename_file(problem, old_start, new_start);
        if (!has_headline(report, problem->headline) && admit(report, problem->is_warning)) {
            LIST_PUSH(&report->problems, *problem);
        } else {
            free_problem(problem);
        }
    }
    report->errors += unlisted_errors;
    report->omitted += other->omitted;
    free(other->problems.items);
    *other = (Report){0};
}

void report_free(Report *report)
{
    for (int32_t i = 0; i < report->problems.count; i++) {
        free_problem(&report->problems.items[i]);
    }
    free(report->problems.items);
    *report = (Report){0};
}
