#include "level/scenario.h"

#include "parse/lines.h"
#include "parse/text_file.h"

// The last fields of a line. They are counted from the end, since a map's name may hold spaces.
enum {
    START_X,
    START_Y,
    GOAL_X,
    GOAL_Y,
    LENGTH,
    KEPT_FIELDS,
    ALL_FIELDS = KEPT_FIELDS + 4,
};

enum {
    NUMBER_SIZE = 24
};

static bool read_coordinate(const Lines *lines, Span word, int32_t size, int32_t *coordinate,
                            Report *report)
{
    char digits[NUMBER_SIZE];
    int64_t number = 0;
    Place place = lines_place(lines, word.start);
    if (!span_copy(word, digits, sizeof digits) || !text_to_integer(digits, &number)) {
        report_error(report, place, "\"%s\" is not a coordinate; write a whole number", digits);
        return false;
    }
    if (number < 0 || number >= size) {
        report_error(report, place,
                     "%s is off the map, which goes from 0 to %d this way; check that the "
                     "scenario belongs to the map",
                     digits, size - 1);
        return false;
    }
    *coordinate = (int32_t)number;
    return true;
}

static void read_query(Scenario *scenario, const Lines *lines, const Map *map, Report *report)
{
    Span last[KEPT_FIELDS];
    int32_t count = 0;
    Span rest = lines->line;
    for (Span word = span_take_word(&rest); word.length > 0; word = span_take_word(&rest)) {
        last[count++ % KEPT_FIELDS] = word;
    }
    if (count < ALL_FIELDS) {
        report_error(report, lines_place(lines, span_end(lines->line)),
                     "a query has %d fields, not %d; write bucket, map, width, height, start x "
                     "and y, goal x and y, and length",
                     ALL_FIELDS, count);
        return;
    }
    int32_t values[LENGTH];
    for (int32_t i = START_X; i <= GOAL_Y; i++) {
        int32_t size = i == START_X || i == GOAL_X ? map->width : map->height;
        if (!read_coordinate(lines, last[(count + i) % KEPT_FIELDS], size, &values[i], report)) {
            return;
        }
    }
    LIST_PUSH(scenario, (ScenarioQuery){{values[START_X], values[START_Y]},
                                        {values[GOAL_X], values[GOAL_Y]}});
}

static bool next_filled_line(Lines *lines)
{
    while (lines_next(lines)) {
        if (span_trim(lines->line).length > 0) {
            return true;
        }
    }
    return false;
}

static bool parse(Scenario *scenario, const Source *source, const Map *map, Report *report)
{
    *scenario = (Scenario){0};
    int32_t errors = report->errors;
    Lines lines = lines_begin(source->path, source->text);
    Span first = next_filled_line(&lines) ? lines.line : span_of("");
    if (!span_is(span_take_word(&first), "version")) {
        report_error(report, (Place){source->path, max32(lines.number, 1), 1, NULL},
                     "this is not a Moving AI scenario; one begins with the line \"version 1\"");
        return false;
    }
    while (next_filled_line(&lines)) {
        read_query(scenario, &lines, map, report);
    }
    return report->errors == errors;
}

bool scenario_load(Scenario *scenario, const char *path, const Map *map, Report *report)
{
    *scenario = (Scenario){0};
    Source source = {text_duplicate(path), text_file_read(path, NULL, report)};
    bool is_good = source.text && parse(scenario, &source, map, report);
    free(source.path);
    free(source.text);
    return is_good;
}
