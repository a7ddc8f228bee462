#include "parse/table_row.h"

#include <csv.h>

// libcsv tells what each cell holds but not where it is, so it is fed up to one separator at a
// time, and this follows along.
typedef struct {
    TableRow *row;
    char separator;
    const char *cell_start;
    Place cell_place;
    const char *fed_to; // the separator or line end that was fed last
    Place next_place;   // of what follows it
    bool ended;
} Splitter;

// A spreadsheet's #REF! or #N/A is a cell gone wrong, and "#," starts a header of numbered rows.
bool table_row_is_comment(Span line)
{
    static const char *const cells[] = {"#REF!", "#N/A", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!"};
    line = span_trim(line);
    if (line.length > 0 && line.start[0] == '"') {
        line = (Span){line.start + 1, line.length - 1};
    }
    Span first = span_between(line.start, span_find(line, "\",;\t"));
    for (int32_t i = 0; i < COUNT_OF(cells); i++) {
        if (span_is(first, cells[i])) {
            return false;
        }
    }
    return first.length > 0 && first.start[0] == '#' && (first.length > 1 || line.length == 1);
}

bool table_row_next_line(Lines *lines)
{
    while (lines_next(lines)) {
        if (span_trim(lines->line).length > 0 && !table_row_is_comment(lines->line)) {
            return true;
        }
    }
    return false;
}

static int is_padding(unsigned char byte)
{
    return byte == ' ';
}

static void on_cell(void *bytes, size_t size, void *context)
{
    Splitter *splitter = context;
    Span text = span_trim((Span){bytes, (int32_t)size});
    text_add_bytes(&splitter->row->unquoted, text.start, (size_t)text.length);
    Value cell = {
        .text.length = text.length,
        .raw = span_between(splitter->cell_start, splitter->fed_to),
        .place = splitter->cell_place,
        .dot_may_group = splitter->separator == ';',
    };
    if (text.length > 0) {
        const char *first = span_trim(cell.raw).start;
        cell.place.column += span_count_characters(span_between(cell.raw.start, first));
        cell.place.column += *first == '"';
    }
    LIST_PUSH(&splitter->row->cells, cell);
    splitter->cell_start = splitter->fed_to + 1;
    splitter->cell_place = splitter->next_place;
}

static void on_row_end(int last_byte, void *context)
{
    (void)last_byte;
    ((Splitter *)context)->ended = true;
}

static void feed_line(struct csv_parser *parser, Splitter *splitter, const Lines *lines)
{
    const char separators[] = {splitter->separator, '\0'};
    const char *end = span_end(lines->line);
    splitter->next_place = lines_place(lines, lines->line.start);
    for (const char *at = lines->line.start; at <= end; at = splitter->fed_to + 1) {
        splitter->fed_to = span_find(span_between(at, end), separators);
        Span piece = span_between(at, splitter->fed_to);
        splitter->next_place.column += span_count_characters(piece) + 1;
        csv_parse(parser, piece.start, (size_t)piece.length, on_cell, on_row_end, splitter);
        const char *stop = splitter->fed_to < end ? separators : "\n";
        csv_parse(parser, stop, 1, on_cell, on_row_end, splitter);
    }
}

// A cell that rightly goes on to the next line leaves an odd number of quotes behind it.
static bool has_odd_quotes(Span span)
{
    bool odd = false;
    for (int32_t i = 0; i < span.length; i++) {
        odd = odd != (span.start[i] == '"');
    }
    return odd;
}

static RowStatus feed_row(struct csv_parser *parser, Splitter *splitter, Lines *lines)
{
    TableRow *row = splitter->row;
    bool odd = false;
    do {
        row->raw = span_between(row->raw.start, span_end(lines->line));
        if (row->raw.length > MAX_ROW_SIZE) {
            return odd ? ROW_OPEN_QUOTE : ROW_TOO_LONG;
        }
        feed_line(parser, splitter, lines);
        odd = odd != has_odd_quotes(lines->line);
    } while (!splitter->ended && odd && lines_next(lines));
    return splitter->ended ? ROW_GOOD : ROW_OPEN_QUOTE;
}

RowStatus table_row_split(TableRow *row, Lines *lines, char separator)
{
    row->raw = lines->line;
    row->place = lines_place(lines, lines->line.start);
    row->cells.count = 0;
    text_clear(&row->unquoted);

    struct csv_parser parser;
    csv_init(&parser, CSV_REPALL_NL);
    csv_set_delim(&parser, (unsigned char)separator);
    csv_set_space_func(&parser, is_padding);
    Splitter splitter = {row, separator, .cell_start = row->raw.start, .cell_place = row->place};
    Lines ahead = *lines;
    RowStatus status = feed_row(&parser, &splitter, &ahead);
    csv_free(&parser);
    if (status == ROW_GOOD) {
        *lines = ahead;
    } else {
        row->place = splitter.cell_place;
    }

    // The texts have stopped moving, so they can be pointed at.
    const char *text = text_string(&row->unquoted);
    for (int32_t i = 0; i < row->cells.count; i++) {
        row->cells.items[i].text.start = text;
        text += row->cells.items[i].text.length;
    }
    return status;
}

void table_row_free(TableRow *row)
{
    free(row->cells.items);
    text_free(&row->unquoted);
    *row = (TableRow){0};
}
