#include "parse/table.h"

#include <ctype.h>
#include <string.h>

#include "base/fixed.h"
#include "parse/number.h"

enum {
    LINES_SEARCHED = 50, // for the header, and again for the usual width of a row
    HEADING_SIZE = 48,
};

// A line that might be the header, when split in one way.
typedef struct {
    Lines lines;
    char separator;
    int32_t known; // columns
    bool complete; // it has all that are required
} Candidate;

static Candidate weigh(Table *table, Lines lines, char separator)
{
    const TableShape *shape = table->shape;
    Candidate candidate = {lines, separator, .complete = true};
    bool seen[MAX_FIELDS] = {0};
    table_row_split(&table->row, &lines, separator);
    for (int32_t i = 0; i < table->row.cells.count; i++) {
        int32_t field = field_find(table->row.cells.items[i].text, shape->fields, shape->count);
        if (field >= 0 && !seen[field]) {
            seen[field] = true;
            candidate.known++;
        }
    }
    for (int32_t i = 0; i < shape->required; i++) {
        candidate.complete = candidate.complete && seen[i];
    }
    return candidate;
}

// The first line with every required column, or else the one that comes closest.
static Candidate find_header(Table *table)
{
    char separators[] = ",;\t|";
    Candidate best = {0};
    Lines lines = table->lines;
    for (int32_t i = 0; i < LINES_SEARCHED && !best.complete && table_row_next_line(&lines); i++) {
        Span sep = {lines.line.start, min32(lines.line.length, (int32_t)strlen("sep="))};
        if (span_is(sep, "sep=") && ispunct((unsigned char)*span_end(sep)) &&
            *span_end(sep) != '"') {
            separators[sizeof separators - 2] = *span_end(sep);
        }
        for (const char *separator = separators; *separator; separator++) {
            Candidate candidate = weigh(table, lines, *separator);
            if (candidate.complete != best.complete ? candidate.complete
                                                    : candidate.known > best.known) {
                best = candidate;
            }
        }
    }
    return best;
}

static bool is_note_heading(const char *heading)
{
    static const char *const words[] = {"note", "comment", "remark", "description", "#"};
    char lower[HEADING_SIZE] = "";
    for (int32_t i = 0; heading[i]; i++) {
        lower[i] = (char)tolower((unsigned char)heading[i]);
    }
    for (int32_t i = 0; i < COUNT_OF(words); i++) {
        if (strstr(lower, words[i])) {
            return true;
        }
    }
    return heading[0] == '\0';
}

// Returns the field that the heading was taken to be a slip for, or -1.
static int32_t report_unknown_column(const Table *table, const Value *cell)
{
    char heading[HEADING_SIZE];
    span_copy(cell->text, heading, sizeof heading);
    if (is_note_heading(heading)) {
        return -1;
    }
    int32_t nearest = field_nearest(cell->text, table->shape->fields, table->shape->count);
    // A table that is older than that column opened then, and so it must now.
    if (nearest >= 0 && table->columns[nearest] < 0 && table->shape->fields[nearest].since > 0) {
        report_warning(table->report, cell->place, "unknown column '%s'; did you mean '%s'?",
                       heading, table->shape->fields[nearest].name);
        return -1;
    }
    if (nearest >= 0 && table->columns[nearest] < 0) {
        report_error(table->report, cell->place, "unknown column '%s'; did you mean '%s'?", heading,
                     table->shape->fields[nearest].name);
        return nearest;
    }
    report_warning(table->report, cell->place,
                   "the game does not read a column '%s'; put 'note' in its name if it is one",
                   heading);
    return -1;
}

// A mistyped column is an error, but is then read as what was meant, to find the other errors too.
static void match_columns(Table *table)
{
    const TableShape *shape = table->shape;
    const Value *cells = table->header.cells.items;
    for (int32_t i = 0; i < table->header.cells.count; i++) {
        int32_t field = field_find(cells[i].text, shape->fields, shape->count);
        if (field >= 0 && table->columns[field] >= 0) {
            report_error(table->report, cells[i].place, "a second '%s' column; keep only one",
                         shape->fields[field].name);
        } else if (field >= 0) {
            table->columns[field] = i;
        }
    }
    for (int32_t i = 0; i < table->header.cells.count; i++) {
        if (field_find(cells[i].text, shape->fields, shape->count) < 0) {
            int32_t meant = report_unknown_column(table, &cells[i]);
            if (meant >= 0) {
                table->columns[meant] = i;
            }
        }
    }
}

static bool has_required_columns(const Table *table)
{
    bool complete = true;
    for (int32_t i = 0; i < table->shape->required; i++) {
        if (table->columns[i] < 0) {
            report_error(table->report, table->header.place,
                         "the header has no '%s' column; add it", table->shape->fields[i].name);
            complete = false;
        }
    }
    return complete;
}

// Such as 1-5.
static bool is_run(Span text)
{
    const char *dash = span_find(text, "-");
    Number number;
    return dash < span_end(text) && number_parse(span_between(text.start, dash), &number) &&
           number_parse(span_between(dash + 1, span_end(text)), &number);
}

// Whether a row that would be passed over has a number, and what each required column asks for.
static bool looks_like_data(const Table *table)
{
    bool has_number = false;
    for (int32_t i = 0; i < table->shape->count; i++) {
        Span text = table_value(table, i).text;
        Number number;
        bool is_number = number_parse(text, &number);
        Span rest = text;
        bool is_word = text.length > 0 && span_take_word(&rest).length == text.length;
        bool fits = table->shape->fields[i].low > 0 ? is_number || is_run(text) : is_word;
        if (i < table->shape->required && !fits) {
            return false;
        }
        has_number = has_number || is_number;
    }
    return has_number;
}

// Sorting a sheet can carry its header down among the rows.
static void check_titles(Table *table, Lines lines)
{
    while (table_row_next_line(&lines) && lines.number < table->header.place.line) {
        Lines title = lines;
        table_row_split(&table->row, &title, table->separator);
        if (looks_like_data(table)) {
            report_error(table->report, table->row.place,
                         "this row is above the header on line %d; move it below, or start it "
                         "with # if it is a title",
                         table->header.place.line);
        }
    }
}

// The width of most rows, by the Boyer-Moore vote; a tie goes to the header.
static int32_t find_usual_width(Table *table)
{
    int32_t width = table->header.cells.count;
    int32_t lead = 1;
    Lines lines = table->lines;
    for (int32_t i = 0; i < LINES_SEARCHED && table_row_next_line(&lines); i++) {
        table_row_split(&table->row, &lines, table->separator);
        width = lead == 0 ? table->row.cells.count : width;
        lead += table->row.cells.count == width ? 1 : -1;
    }
    return width;
}

static void report_no_header(const Table *table)
{
    Text names = {0};
    for (int32_t i = 0; i < table->shape->required; i++) {
        text_format(&names, "%s%s", i > 0 ? "," : "", table->shape->fields[i].name);
    }
    Lines lines = table->lines;
    bool has_rows = table_row_next_line(&lines);
    report_error(
        table->report,
        has_rows ? lines_place(&lines, lines.line.start) : (Place){lines.file, 1, 1, NULL},
        has_rows
            ? TRANSLATABLE("the table has no header; start it with a row that names the columns, "
                           "such as '%s'")
            : TRANSLATABLE(
                  "the table is empty; start it with a row that names the columns, such as '%s'"),
        text_string(&names));
    text_free(&names);
}

TableShape table_shape_at(const TableShape *shape, int32_t version)
{
    TableShape known = *shape;
    while (version > 0 && known.fields[known.count - 1].since > version) {
        known.count--;
    }
    return known;
}

bool table_open(Table *table, const Source *source, const TableShape *shape, Report *report)
{
    Lines top = lines_begin(source->path, source->text);
    *table = (Table){shape, report, report->errors, .lines = top};
    for (int32_t i = 0; i < MAX_FIELDS; i++) {
        table->columns[i] = -1;
    }
    Candidate header = find_header(table);
    if (header.known == 0) {
        report_no_header(table);
        return false;
    }
    table->lines = header.lines;
    table->separator = header.separator;
    if (table_row_split(&table->header, &table->lines, table->separator) != ROW_GOOD) {
        report_error(report, table->header.place, "this quote is never closed");
        return false;
    }
    match_columns(table);
    if (!has_required_columns(table)) {
        return false;
    }
    check_titles(table, top);
    table->usual_width = find_usual_width(table);
    return true;
}

void table_close(Table *table)
{
    table_row_free(&table->header);
    table_row_free(&table->row);
}

// A row with nothing but notes is as good as empty, and joined files repeat their header.
static bool has_data(const Table *table)
{
    for (int32_t i = 0; i < table->shape->count; i++) {
        Span text = table_value(table, i).text;
        if (text.length > 0 && field_find(text, &table->shape->fields[i], 1) < 0) {
            return true;
        }
    }
    return false;
}

// Whether a short row just stops after what it needs. A longer one may have lost a separator.
static bool holds_only_required(const Table *table)
{
    int32_t given = 0;
    for (int32_t i = 0; i < table->shape->required; i++) {
        given += table_value(table, i).text.length > 0;
    }
    return given == table->row.cells.count;
}

static bool check_width(const Table *table)
{
    const TableRow *row = &table->row;
    int32_t width = table->header.cells.count;
    for (int32_t i = width; i < row->cells.count; i++) {
        const Value *extra = &row->cells.items[i];
        if (extra->text.length > 0 && extra->text.start[0] == '#') {
            return true;
        }
        if (extra->text.length > 0) {
            report_error(
                table->report, extra->place,
                table->separator == ','
                    ? TRANSLATABLE(
                          "ragged row: it has %d cells and the header has %d; write decimals "
                          "with a point, and put quotes round text with commas")
                    : TRANSLATABLE("ragged row: it has %d cells and the header has %d; look for a "
                                   "separator too many"),
                row->cells.count, width);
            return false;
        }
    }
    if (row->cells.count != width && row->cells.count != table->usual_width &&
        !holds_only_required(table)) {
        report_warning(table->report, row->place,
                       "ragged row: it has %d cells and the header has %d; check that each is "
                       "in its column",
                       row->cells.count, width);
    }
    return true;
}

// Where notes are the first column, a note that starts with # makes a comment of its whole row.
static void check_comment(Table *table)
{
    for (int32_t i = 0; i < table->shape->count; i++) {
        if (table->columns[i] == 0) {
            return;
        }
    }
    Lines lines = table->lines;
    table_row_split(&table->row, &lines, table->separator);
    if (looks_like_data(table)) {
        report_warning(table->report, table->row.place,
                       "this row is left out, since it starts with #");
    }
}

static bool read_row(Table *table)
{
    if (span_trim(table->lines.line).length == 0) {
        return false;
    }
    if (table_row_is_comment(table->lines.line)) {
        check_comment(table);
        return false;
    }
    RowStatus status = table_row_split(&table->row, &table->lines, table->separator);
    if (status == ROW_TOO_LONG) {
        report_error(table->report, table->row.place, "this row is over the limit of %d bytes",
                     MAX_ROW_SIZE);
    } else if (status == ROW_OPEN_QUOTE) {
        report_error(table->report, table->row.place,
                     "this quote is not closed at the end of its cell; inside one, write it twice");
    }
    return status == ROW_GOOD && has_data(table) && check_width(table);
}

bool table_next(Table *table)
{
    while (lines_next(&table->lines)) {
        int32_t errors = table->report->errors;
        if (errors - table->errors_before > REPORT_MAX_PROBLEMS) {
            table->rows_lost++;
            break;
        }
        if (read_row(table)) {
            return true;
        }
        table->rows_lost += table->report->errors > errors;
    }
    return false;
}

Value table_value(const Table *table, int32_t field)
{
    int32_t column = table->columns[field];
    if (column < 0 || column >= table->row.cells.count) {
        return (Value){.text = {"", 0}, .place = table->row.place};
    }
    return table->row.cells.items[column];
}

bool table_read_row(const Table *table, void *record)
{
    int32_t errors = table->report->errors;
    for (int32_t i = 0; i < table->shape->count; i++) {
        const Field *field = &table->shape->fields[i];
        Value value = table_value(table, i);
        if (i < table->shape->required && value.text.length == 0) {
            report_error(table->report, value.place,
                         "%s is empty, but every row needs it, even under a merged cell",
                         field->name);
        }
        field_read(field, &value, record, table->report);
    }
    return table->report->errors == errors;
}

int32_t table_likeness(const Source *source, const TableShape *shape)
{
    Table table = {shape, .lines = lines_begin(source->path, source->text)};
    int32_t known = find_header(&table).known;
    table_close(&table);
    return known;
}
