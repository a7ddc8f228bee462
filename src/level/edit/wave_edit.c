#include "level/edit/wave_edit.h"

#include <ctype.h>
#include <string.h>

#include "parse/number.h"
#include "parse/splice.h"

typedef struct {
    Table table;
    Splice splice;
    char decimal_mark;
    int32_t old_width;
    int32_t width;                      // with the columns that are being added
    int32_t columns[WAVE_COLUMN_COUNT]; // likewise
} Writer;

static WaveLine read_line(const Table *table)
{
    WaveLine line = {.line = table->row.place.line};
    for (int32_t i = 0; i < WAVE_COLUMN_COUNT; i++) {
        Value value = table_value(table, i);
        span_copy(value.text, line.cells[i], ID_SIZE);
        line.columns[i] = value.place.column;
    }
    return line;
}

WaveLines wave_edit_read(const Source *source)
{
    WaveLines lines = {0};
    Report unheard = {0};
    Table table;
    for (bool opened = table_open(&table, source, &wave_file_shape, &unheard);
         opened && table_next(&table);) {
        LIST_PUSH(&lines, read_line(&table));
    }
    table_close(&table);
    report_free(&unheard);
    return lines;
}

// That of the table's first decimal, or else the one that goes with its separator.
static char find_decimal_mark(const Source *source, char separator)
{
    WaveLines lines = wave_edit_read(source);
    const char *mark = NULL;
    for (int32_t i = 0; i < lines.count && !mark; i++) {
        for (int32_t column = WAVE_COUNT; column < WAVE_RANK && !mark; column++) {
            mark = strpbrk(lines.items[i].cells[column], ".,");
        }
    }
    bool is_comma = mark ? *mark == ',' : separator == ';';
    free(lines.items);
    return (char)(is_comma ? ',' : '.');
}

static void add_number(Text *text, int64_t thousandths, char decimal_mark)
{
    text_add_milli(text, thousandths);
    Number written;
    number_parse(span_of(text->chars), &written);
    text_add(text, written.doubtful_mark ? "0" : "");
    char *point = strchr(text->chars, '.');
    if (point) {
        *point = decimal_mark;
    }
}

// Some spreadsheets take the full-width = + - and @ for the plain ones.
static bool is_full_width(const char *at)
{
    return strncmp(at, "\xef\xbc", 2) == 0;
}

static void add_id(Text *text, const char *id)
{
    for (size_t size = 0; *id; id += size) {
        size = (size_t)max32(text_character_size(id, strlen(id)), 1);
        bool may_lead =
            isalnum((unsigned char)*id) || *id == '_' || (size > 1 && !is_full_width(id));
        if (may_lead || (text->length > 0 && (*id == '-' || size > 1))) {
            text_add_bytes(text, id, size);
        }
    }
}

static void add_cell(Writer *writer, WaveColumn column, const char *value, bool quoted)
{
    Text cell = {0};
    Number number;
    if (column != WAVE_ENEMY && column < WAVE_RANK && number_parse(span_of(value), &number) &&
        number.thousandths >= 0) {
        add_number(&cell, number.thousandths, writer->decimal_mark);
    } else {
        add_id(&cell, value);
    }
    quoted = quoted || strchr(text_string(&cell), writer->table.separator);
    text_format(&writer->splice.text, quoted ? "\"%s\"" : "%s", text_string(&cell));
    text_free(&cell);
}

// Adds the cells from index `from` up to `to`, each after a separator unless it starts the row.
static void add_cells(Writer *writer, const WaveLine *line, int32_t from, int32_t to)
{
    for (int32_t index = from; index < to; index++) {
        text_add_bytes(&writer->splice.text, &writer->table.separator, index > 0);
        for (WaveColumn column = 0; column < WAVE_COLUMN_COUNT; column++) {
            if (writer->columns[column] == index) {
                add_cell(writer, column, line->cells[column], false);
            }
        }
    }
}

static void add_columns(Writer *writer, const WaveLines *lines)
{
    writer->old_width = writer->table.header.cells.count;
    writer->width = writer->old_width;
    splice_keep_to(&writer->splice, span_end(writer->table.header.raw));
    for (WaveColumn column = 0; column < WAVE_COLUMN_COUNT; column++) {
        writer->columns[column] = writer->table.columns[column];
        for (int32_t i = 0; i < lines->count && writer->columns[column] < 0; i++) {
            if (lines->items[i].cells[column][0]) {
                writer->columns[column] = writer->width++;
                text_format(&writer->splice.text, "%c%s", writer->table.separator,
                            wave_file_shape.fields[column].name);
            }
        }
    }
}

// A remark past the header's last column stays at the end.
static void change_row(Writer *writer, const WaveLine *line)
{
    const TableRow *row = &writer->table.row;
    WaveLine old = read_line(&writer->table);
    int32_t present = min32(row->cells.count, writer->old_width);
    bool must_grow = writer->width > writer->old_width;
    for (int32_t index = 0; index < writer->old_width; index++) {
        for (WaveColumn column = 0; column < WAVE_COLUMN_COUNT; column++) {
            if (writer->columns[column] != index ||
                strcmp(old.cells[column], line->cells[column]) == 0) {
                continue;
            }
            must_grow = must_grow || index >= present;
            if (index < present) {
                Span raw = span_trim(row->cells.items[index].raw);
                splice_cut(&writer->splice, raw);
                add_cell(writer, column, line->cells[column], raw.length > 0 && *raw.start == '"');
            }
        }
    }
    if (must_grow) {
        splice_keep_to(&writer->splice, span_end(row->cells.items[present - 1].raw));
        add_cells(writer, line, present, writer->width);
    }
    splice_keep_to(&writer->splice, span_end(row->raw));
}

// Adds the new rows from that index on, each after a newline, and returns the index that follows.
static int32_t add_new_rows(Writer *writer, const WaveLines *lines, int32_t next)
{
    for (; next < lines->count && lines->items[next].line == 0; next++) {
        text_add(&writer->splice.text, "\n");
        add_cells(writer, &lines->items[next], 0, writer->width);
    }
    return next;
}

static char *write_rows(Writer *writer, const Source *source, const WaveLines *lines)
{
    writer->splice = splice_begin(source->text);
    writer->decimal_mark = find_decimal_mark(source, writer->table.separator);
    add_columns(writer, lines);
    int32_t next = add_new_rows(writer, lines, 0);
    while (table_next(&writer->table)) {
        if (next < lines->count && lines->items[next].line == writer->table.row.place.line) {
            change_row(writer, &lines->items[next]);
            next = add_new_rows(writer, lines, next + 1);
        } else {
            splice_drop_line(&writer->splice, writer->table.row.raw);
        }
    }
    return splice_finish(&writer->splice);
}

// A table with no usable header is given one, and what it held is kept above that as comments.
static char *give_header(const char *old)
{
    Text text = {0};
    for (Lines lines = lines_begin("", old); lines_next(&lines);) {
        text_format(&text, "# %.*s\n", lines.line.length, lines.line.start);
    }
    text_add(&text, "wave,enemy,count\n");
    return text.chars;
}

char *wave_edit_write(const Source *source, const WaveLines *lines)
{
    Report unheard = {0};
    Writer writer = {0};
    Source headed = {source->path, NULL};
    if (!table_open(&writer.table, source, &wave_file_shape, &unheard)) {
        table_close(&writer.table);
        headed.text = give_header(source->text);
        source = &headed;
        table_open(&writer.table, source, &wave_file_shape, &unheard);
    }
    char *text = write_rows(&writer, source, lines);
    table_close(&writer.table);
    report_free(&unheard);
    free(headed.text);
    return text;
}
