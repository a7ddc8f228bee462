#include "session/script_file.h"

#include "parse/field.h"
#include "parse/text_file.h"

enum {
    MAX_WORDS = 3
};

static const Field tick = {FIELD_OF(TimedCommand, tick, FIELD_WHOLE), .high = MAX_TICKS};
// A cell that is off the map is for the rules to refuse.
static const Field x = {"X", FIELD_WHOLE, offsetof(Command, cell.x), .low = INT32_MIN,
                        .high = INT32_MAX};
static const Field y = {"Y", FIELD_WHOLE, offsetof(Command, cell.y), .low = INT32_MIN,
                        .high = INT32_MAX};
static const Field tower = {"TOWER", FIELD_ID, .offset = offsetof(Command, tower)};
static const Field power = {"POWER", FIELD_ID, .offset = offsetof(Command, power)};
static const Field modifier = {"MODIFIER", FIELD_ID, .offset = offsetof(Command, modifier)};
static const Field mode = {"MODE", FIELD_CHOICE, offsetof(Command, targeting),
                           .high = TARGET_COUNT - 1, .choices = targeting_names};

// The words that follow each command's name, up to a NULL.
static const Field *const grammar[COMMAND_COUNT][MAX_WORDS + 1] = {
    [COMMAND_BUILD] = {&tower, &x, &y},
    [COMMAND_SELL] = {&x, &y},
    [COMMAND_UPGRADE] = {&x, &y, &tower},
    [COMMAND_TARGET] = {&x, &y, &mode},
    [COMMAND_MOVE] = {&x, &y},
    [COMMAND_CAST] = {&power, &x, &y},
    [COMMAND_CLEAR] = {&x, &y},
    [COMMAND_CHOOSE] = {&modifier},
};

static Span without_comment(Span line)
{
    return span_trim(span_between(line.start, span_find(line, "#")));
}

static bool report_form(Place place, CommandType type, bool is_short, Report *report)
{
    Text form = {0};
    text_format(&form, "TICK %s", command_names[type]);
    for (const Field *const *word = grammar[type]; *word; word++) {
        text_format(&form, " %s", (*word)->name);
    }
    report_error(report, place,
                 is_short ? TRANSLATABLE("the command stops short; write '%s'")
                          : TRANSLATABLE("this word is one too many; write '%s'"),
                 text_string(&form));
    text_free(&form);
    return false;
}

static bool parse_command(Value *rest, Command *command, Report *report)
{
    Value word;
    if (!field_take_item(rest, &word)) {
        report_error(report, rest->place, "a command must follow the tick, as in '0 wave'");
        return false;
    }
    while (command->type < COMMAND_COUNT && !span_is(word.text, command_names[command->type])) {
        command->type++;
    }
    if (command->type == COMMAND_COUNT) {
        field_report_unknown(&word, "command", command_names, COMMAND_COUNT, report);
        return false;
    }
    for (const Field *const *field = grammar[command->type]; *field; field++) {
        if (!field_take_item(rest, &word)) {
            return report_form(rest->place, command->type, true, report);
        }
        if (!field_read(*field, &word, command, report)) {
            return false;
        }
    }
    return !field_take_item(rest, &word) || report_form(word.place, command->type, false, report);
}

bool script_file_parse_line(const Lines *lines, Span words, TimedCommand *timed, Report *report)
{
    *timed = (TimedCommand){0};
    Value rest = {.text = without_comment(words), .dot_may_group = true};
    rest.place = lines_place(lines, rest.text.start);
    Value word;
    if (!field_take_item(&rest, &word) ||
        span_find(word.text, "0123456789") == span_end(word.text)) {
        report_error(report, lines_place(lines, span_trim(words).start),
                     "a line must start with its tick, as in '0 wave'");
        return false;
    }
    return field_read(&tick, &word, timed, report) && parse_command(&rest, &timed->command, report);
}

// Commands of one tick keep the order in which they were written.
static int compare_times(const void *first, const void *second)
{
    const TimedCommand *a = *(const TimedCommand *const *)first;
    const TimedCommand *b = *(const TimedCommand *const *)second;
    return a->tick != b->tick ? a->tick - b->tick : (a > b) - (a < b);
}

static void sort_by_time(Script *script)
{
    size_t count = (size_t)script->count;
    TimedCommand *written = mem_copy(script->items, count, sizeof *written);
    const TimedCommand **order = mem_alloc(count, sizeof(void *));
    for (size_t i = 0; i < count; i++) {
        order[i] = &written[i];
    }
    qsort(order, count, sizeof(void *), compare_times);
    for (size_t i = 0; i < count; i++) {
        script->items[i] = *order[i];
    }
    free(order);
    free(written);
}

bool script_file_parse(Script *script, const char *path, const char *text, Report *report)
{
    int32_t errors = report->errors;
    bool in_order = true;
    Lines lines = lines_begin(path, text);
    while (report->errors - errors <= REPORT_MAX_PROBLEMS && lines_next(&lines)) {
        TimedCommand timed;
        Span words = without_comment(lines.line);
        if (words.length == 0 || !script_file_parse_line(&lines, words, &timed, report)) {
            continue;
        }
        if (in_order && script->count > 0 && timed.tick < script->items[script->count - 1].tick) {
            report_warning(
                report, lines_place(&lines, words.start),
                "this tick is earlier than the one above; commands run in order of time");
            in_order = false;
        }
        LIST_PUSH(script, timed);
    }
    if (!in_order) {
        sort_by_time(script);
    }
    return report->errors == errors;
}

bool script_file_read(Script *script, const char *path, Report *report)
{
    char *text = text_file_read(path, NULL, report);
    bool ok = text && script_file_parse(script, path, text, report);
    free(text);
    return ok;
}

void script_file_format_command(const Command *command, Text *text)
{
    text_add(text, command_names[command->type]);
    for (const Field *const *word = grammar[command->type]; *word; word++) {
        if ((*word)->type == FIELD_ID) {
            text_format(text, " %s", (const char *)command + (*word)->offset);
        } else if (*word == &mode) {
            text_format(text, " %s", targeting_names[command->targeting]);
        } else {
            text_format(text, " %d", *word == &x ? command->cell.x : command->cell.y);
        }
    }
}

void script_file_format(const Script *script, Text *text)
{
    for (int32_t i = 0; i < script->count; i++) {
        text_format(text, "%d ", script->items[i].tick);
        script_file_format_command(&script->items[i].command, text);
        text_add(text, "\n");
    }
}

bool script_file_write(const Script *script, const char *path, Report *report)
{
    Text text = {0};
    script_file_format(script, &text);
    bool ok = text_file_write(path, &text, report);
    text_free(&text);
    return ok;
}
