// The first half of reading a map: its settings, and which lines are its rows.
#include "level/map_file.h"

#include <string.h>

#include "parse/paths.h"
#include "parse/setting.h"

enum {
    DEFAULT_GOLD = 100,
    DEFAULT_LIVES = 20,
    DEFAULT_REFUND = 700,
    DEFAULT_POWER_LIMIT = 3,
    DEFAULT_COUNTDOWN = 20 * TICKS_PER_SECOND,
};

static const char *const visit_names[] = {[VISIT_ORDERED] = "ordered", [VISIT_ANY] = "any"};
static const char *const moves_names[] = {[MOVES_4] = "4", [MOVES_8] = "8"};
static const char *const landscape_names[LANDSCAPE_COUNT] = {"meadow", "desert", "snow", "ash"};

const Field map_file_settings[MAP_SETTING_COUNT] = {
    [MAP_NAME] = {FIELD_OF(Map, name, FIELD_TEXT), .high = NAME_SIZE},
    [MAP_ABOUT] = {FIELD_OF(Map, about, FIELD_TEXT), .high = ABOUT_SIZE},
    [MAP_GOLD] = {FIELD_OF(Map, gold, FIELD_WHOLE), .high = MAX_GOLD},
    [MAP_LIVES] = {FIELD_OF(Map, lives, FIELD_WHOLE), .low = 1, .high = MAX_LIVES},
    [MAP_WAVES] = {.name = "waves"},
    [MAP_TOWERS] = {.name = "towers"},
    [MAP_COUNTDOWN] = {FIELD_OF(Map, countdown, FIELD_SECONDS), .high = MAX_DURATION},
    [MAP_VISIT] = {"visit", FIELD_CHOICE, offsetof(Map, course.visit), .high = VISIT_ANY,
                   .choices = visit_names},
    [MAP_MOVES] = {FIELD_OF(Map, moves, FIELD_CHOICE), .high = MOVES_8, .choices = moves_names},
    [MAP_LANDSCAPE] = {FIELD_OF(Map, landscape, FIELD_CHOICE), .high = LANDSCAPE_COUNT - 1,
                       .choices = landscape_names},
    [MAP_ORDER] = {FIELD_OF(Map, order, FIELD_WHOLE), .high = INT16_MAX},
    [MAP_TUTORIAL] = {FIELD_OF(Map, tutorial, FIELD_YES_NO)},
    [MAP_RAID] = {FIELD_OF(Map, raid, FIELD_YES_NO)},
    [MAP_POWERS] = {.name = "powers"},
    [MAP_MODIFIERS] = {.name = "modifiers"},
    [MAP_THIRD_TIERS] = {.name = "third_tiers"},
    [MAP_CHALLENGES] = {.name = "challenges"},
    [MAP_AUTHOR] = {FIELD_OF(Map, author, FIELD_TEXT), .high = NAME_SIZE},
    [MAP_INTRO] = {FIELD_OF(Map, intro, FIELD_TEXT), .high = STORY_SIZE},
    [MAP_OUTRO] = {FIELD_OF(Map, outro, FIELD_TEXT), .high = STORY_SIZE},
    [MAP_WORLD_X] = {FIELD_OF(Map, world_x, FIELD_SHARE), .high = MILLI},
    [MAP_WORLD_Y] = {FIELD_OF(Map, world_y, FIELD_SHARE), .high = MILLI},
    [MAP_HARD_HEALTH] = {FIELD_OF(Map, hard_health, FIELD_FACTOR), .low = MILLI,
                         .high = 100 * MILLI},
    [MAP_BOON_EVERY] = {FIELD_OF(Map, boon_every, FIELD_WHOLE), .high = MAX_WAVES},
    [MAP_BOON_SEED] = {FIELD_OF(Map, boon_seed, FIELD_WHOLE), .high = INT32_MAX},
    [MAP_WALLS] = {FIELD_OF(Map, walls, FIELD_WHOLE), .high = MAX_MAP_SIDE},
    [MAP_BEST] = {FIELD_OF(Map, best, FIELD_WHOLE), .high = COST_LONGEST_ROUTE / COST_STEP},
};

typedef struct {
    MapFile *file;
    Lines lines;
    Span line; // trimmed, and never empty
    Report *report;
    int32_t errors_before;
} Outliner;

static bool next_line(Outliner *outliner)
{
    while (outliner->report->errors - outliner->errors_before <= REPORT_MAX_PROBLEMS &&
           lines_next(&outliner->lines)) {
        outliner->line = span_trim(outliner->lines.line);
        if (outliner->line.length > 0) {
            return true;
        }
    }
    return false;
}

static Place line_place(const Outliner *outliner)
{
    return lines_place(&outliner->lines, outliner->line.start);
}

static bool is_grid_mark(Span line)
{
    if (line.start[0] != '[') {
        return false;
    }
    line = setting_without_comment(line);
    return line.length > 2 && span_end(line)[-1] == ']' &&
           span_is(span_trim((Span){line.start + 1, line.length - 2}), "grid");
}

static bool has_grid_mark(Outliner outliner)
{
    while (next_line(&outliner)) {
        if (is_grid_mark(outliner.line)) {
            return true;
        }
    }
    return false;
}

// By the first symbols alone, so that no new terrain turns a comment of an old map into a row.
static int32_t count_non_cells(Span text)
{
    int32_t count = 0;
    for (int32_t i = 0; i < text.length; i++) {
        count += !strchr(" ._%#~^SBHsbh123456", text.start[i]);
    }
    return count;
}

// Where rows may stand, `#` is also a rock. "# words", "#words" and "#" are comments. But "#..x.#",
// "#...# words" and any one word of a row's width are rows, which must not be dropped for a
// mistake.
static bool is_comment_among_rows(Span line, int32_t row_width)
{
    if (line.start[0] != '#') {
        return false;
    }
    Span first = span_take_word(&line);
    if (line.length == 0 && span_count_characters(first) == row_width) {
        return false;
    }
    if (line.length == 0 && first.length == 1) {
        return true;
    }
    if (span_is(first, "#") || span_is(first, "##")) {
        return count_non_cells(line) > 0;
    }
    return count_non_cells(first) * 2 >= first.length;
}

// The end of the key, if the line starts with a word and has a `=` or `:`; else NULL.
static const char *find_key_end(Span line)
{
    const char *sign = span_find(line, "=:");
    bool is_row = span_find((Span){line.start, 1}, "._%#~^") == line.start;
    return sign < span_end(line) && !is_row ? sign : NULL;
}

static void read_setting(const Outliner *outliner, const char *sign)
{
    SettingSet set = {map_file_settings, MAP_SETTING_COUNT, outliner->file->settings,
                      &outliner->file->map};
    setting_read(&set, &outliner->lines, sign, outliner->report);
}

// False if the grid is past the limits, so that there is no point in reading on.
static bool add_row(const Outliner *outliner)
{
    bool too_wide = span_count_characters(outliner->line) > MAX_MAP_SIDE;
    if (too_wide || outliner->file->rows.count == MAX_MAP_SIDE) {
        report_error(outliner->report, line_place(outliner),
                     too_wide ? TRANSLATABLE("the map is too wide: the limit is %dx%d cells")
                              : TRANSLATABLE("the map is too tall: the limit is %dx%d cells"),
                     MAX_MAP_SIDE, MAX_MAP_SIDE);
        outliner->file->rows.count = 0;
        return false;
    }
    LIST_PUSH(&outliner->file->rows, (MapRow){outliner->line, line_place(outliner)});
    return true;
}

static void read_marked_head(Outliner *outliner)
{
    while (next_line(outliner)) {
        if (is_grid_mark(outliner->line)) {
            outliner->file->grid_mark = outliner->line;
            return;
        }
        const char *sign = find_key_end(outliner->line);
        if (sign) {
            read_setting(outliner, sign);
        } else if (outliner->line.start[0] != '#') {
            report_error(outliner->report, line_place(outliner),
                         "a line above [grid] is a setting, as in 'gold = 60', or starts with #");
        }
    }
}

// The width of the first line to come that can only be a row. With none, a lone `#` is one.
static int32_t find_row_width(Outliner outliner)
{
    while (next_line(&outliner)) {
        if (!find_key_end(outliner.line) && !is_comment_among_rows(outliner.line, 0)) {
            return span_count_characters(outliner.line);
        }
    }
    return 1;
}

static bool read_grid(Outliner *outliner)
{
    MapFile *file = outliner->file;
    int32_t row_width = find_row_width(*outliner);
    while (next_line(outliner)) {
        const char *sign = find_key_end(outliner->line);
        if (sign && !file->grid_mark.start && file->rows.count == 0) {
            read_setting(outliner, sign);
        } else if (sign) {
            report_error(outliner->report, line_place(outliner),
                         "this setting is in the grid; move it to the top, above a [grid] line");
        } else if (outliner->line.start[0] == '[') {
            report_error(outliner->report, line_place(outliner),
                         "the only heading is [grid], once, above the rows");
        } else if (!is_comment_among_rows(outliner->line, row_width) && !add_row(outliner)) {
            return false;
        }
    }
    return true;
}

static bool is_moving_ai(Outliner outliner)
{
    return next_line(&outliner) && outliner.line.length <= LONGEST_SETTING &&
           span_is(span_take_word(&outliner.line), "type") &&
           span_is(span_take_word(&outliner.line), "octile");
}

static bool read_moving_ai(Outliner *outliner)
{
    static const Field sizes[] = {
        {FIELD_OF(Map, width, FIELD_WHOLE), .low = 1, .high = MAX_MAP_SIDE},
        {FIELD_OF(Map, height, FIELD_WHOLE), .low = 1, .high = MAX_MAP_SIDE},
    };
    Map *map = &outliner->file->map;
    next_line(outliner);
    while (next_line(outliner) && !span_is(outliner->line, "map")) {
        Span rest = outliner->line;
        int32_t size = field_find(span_take_word(&rest), sizes, COUNT_OF(sizes));
        if (size < 0) {
            report_error(outliner->report, line_place(outliner),
                         "a Moving AI map has 'height H', 'width W' and 'map' before its rows");
            return false;
        }
        Value value = setting_value(&outliner->lines, span_trim(rest));
        if (!field_read(&sizes[size], &value, map, outliner->report)) {
            return false;
        }
    }
    Place mark = lines_place(&outliner->lines, outliner->lines.line.start);
    while (next_line(outliner)) {
        if (!add_row(outliner)) {
            return false;
        }
    }
    if (map->height != outliner->file->rows.count) {
        report_plural_error(outliner->report, mark, PROBLEM_OTHER, outliner->file->rows.count,
                            "the height is given as %d, but %d row follows",
                            "the height is given as %d, but %d rows follow", map->height,
                            outliner->file->rows.count);
    }
    return true;
}

static Map default_map(const char *path)
{
    Map map = {
        .gold = DEFAULT_GOLD,
        .lives = DEFAULT_LIVES,
        .countdown = DEFAULT_COUNTDOWN,
        .moves = MOVES_4,
        .selling = true,
        .refund = DEFAULT_REFUND,
        .power_limit = DEFAULT_POWER_LIMIT,
    };
    span_copy_printable(paths_stem(path), map.name, sizeof map.name);
    return map;
}

bool map_file_outline(MapFile *file, const Source *source, Report *report)
{
    *file = (MapFile){.map = default_map(source->path)};
    Outliner outliner = {file, lines_begin(source->path, source->text), .report = report,
                         .errors_before = report->errors};
    file->is_moving_ai = is_moving_ai(outliner);
    if (!file->is_moving_ai && has_grid_mark(outliner)) {
        read_marked_head(&outliner);
    }
    bool read_through = file->is_moving_ai ? read_moving_ai(&outliner) : read_grid(&outliner);
    if (read_through && file->rows.count == 0) {
        Place end = {source->path, max32(outliner.lines.number, 1), 1, NULL};
        report_error(report, end, "the map has no grid; add rows of cells, such as 'S....B'");
    }
    return report->errors == outliner.errors_before;
}
