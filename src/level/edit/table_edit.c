#include "level/edit/table_edit.h"

#include <ctype.h>
#include <string.h>

#include "base/fixed.h"
#include "parse/number.h"
#include "parse/splice.h"

typedef struct {
    Table table;
    Splice splice;
    char decimal_mark;
    int32_t old_width;
    int32_t width;               // with the columns that are being added
    int32_t columns[MAX_FIELDS]; // likewise
} Writer;

// One that its reader deals with is a number if it has a least value.
static bool takes_number(const Field *field)
{
    return field->type >= FIELD_WHOLE || (field->type == FIELD_OTHER && field->low > 0);
}

// That of the table's first decimal, or else the one that goes with its separator.
static char find_decimal_mark(const Source *source, const TableShape *shape)
{
    Report unheard = {0};
    Table table;
    char mark = '\0';
    for (table_open(&table, source, shape, &unheard); !mark && table_next(&table);) {
        for (int32_t i = 0; i < shape->count && !mark; i++) {
            Span text = table_value(&table, i).text;
            const char *at = span_find(text, ".,");
            mark = (char)(shape->fields[i].type >= FIELD_WHOLE && at < span_end(text) ? *at : 0);
        }
    }
    bool is_comma = mark ? mark == ',' : table.separator == ';';
    table_close(&table);
    report_free(&unheard);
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

static void add_ids(Text *text, const char *ids)
{
    for (Span rest = span_of(ids); rest.length > 0;) {
        char item[ID_SIZE];
        span_copy(span_take_item(&rest), item, sizeof item);
        Text id = {0};
        add_id(&id, item);
        text_format(text, "%s%s", text->length > 0 && id.length > 0 ? " " : "", text_string(&id));
        text_free(&id);
    }
}

size_t table_edit_unsafe_start(const char *words)
{
    static const char *const signs[] = {"=", "+", "-", "@", "#", "＝", "＋", "－", "＠"};
    Span rest = span_trim(span_of(words));
    for (int32_t i = 0; i < COUNT_OF(signs); i++) {
        if (strncmp(rest.start, signs[i], strlen(signs[i])) == 0) {
            size_t size = (size_t)(rest.start - words) + strlen(signs[i]);
            return size + table_edit_unsafe_start(words + size);
        }
    }
    return 0;
}

static void add_words(Text *text, const char *words)
{
    Span safe = span_trim(span_of(words + table_edit_unsafe_start(words)));
    text_add_printable(text, safe.start, (size_t)safe.length);
}

static void add_cell(Writer *writer, int32_t column, const char *value, bool quoted)
{
    const Field *field = &writer->table.shape->fields[column];
    Text cell = {0};
    Number number;
    if (takes_number(field) && number_parse(span_of(value), &number) && number.thousandths >= 0) {
        add_number(&cell, number.thousandths, writer->decimal_mark);
    } else if (field->type == FIELD_TEXT) {
        add_words(&cell, value);
        // A spreadsheet may be told to split at any of these.
        quoted = quoted || strpbrk(text_string(&cell), "\",;|");
    } else if (field->type == FIELD_OTHER && !takes_number(field) && field->high > 1) {
        add_ids(&cell, value);
    } else {
        add_id(&cell, value);
    }
    quoted = quoted || strchr(text_string(&cell), writer->table.separator);
    Text *text = &writer->splice.text;
    text_add(text, quoted ? "\"" : "");
    for (int32_t i = 0; i < cell.length; i++) {
        text_add_bytes(text, cell.chars[i] == '"' ? "\"\"" : &cell.chars[i],
                       cell.chars[i] == '"' ? 2 : 1);
    }
    text_add(text, quoted ? "\"" : "");
    text_free(&cell);
}

static const char *cell_of(const RowEdit *row, int32_t column)
{
    return row->cells && column >= 0 ? row->cells[column] : NULL;
}

// The field at that index of a row, or -1.
static int32_t column_at(const Writer *writer, int32_t index)
{
    int32_t column = writer->table.shape->count - 1;
    while (column >= 0 && writer->columns[column] != index) {
        column--;
    }
    return column;
}

// Adds the cells from index `from` on, each after a separator unless it starts the row.
static void add_cells(Writer *writer, const RowEdit *row, int32_t from)
{
    for (int32_t index = from; index < writer->width; index++) {
        text_add_bytes(&writer->splice.text, &writer->table.separator, index > 0);
        int32_t column = column_at(writer, index);
        if (cell_of(row, column)) {
            add_cell(writer, column, cell_of(row, column), false);
        }
    }
}

static void add_columns(Writer *writer, const RowEdit *rows, int32_t count)
{
    const TableShape *shape = writer->table.shape;
    writer->old_width = writer->table.header.cells.count;
    writer->width = writer->old_width;
    splice_keep_to(&writer->splice, span_end(writer->table.header.raw));
    for (int32_t column = 0; column < shape->count; column++) {
        writer->columns[column] = writer->table.columns[column];
        for (int32_t i = 0; i < count && writer->columns[column] < 0; i++) {
            if (cell_of(&rows[i], column) && cell_of(&rows[i], column)[0]) {
                writer->columns[column] = writer->width++;
                text_format(&writer->splice.text, "%c%s", writer->table.separator,
                            shape->fields[column].name);
            }
        }
    }
}

static bool is_new_value(const Table *table, int32_t column, const char *value)
{
    Span old = table_value(table, column).text;
    return (size_t)old.length != strlen(value) || memcmp(old.start, value, strlen(value)) != 0;
}

// A remark past the header's last column stays at the end.
static void change_row(Writer *writer, const RowEdit *edit)
{
    const TableRow *row = &writer->table.row;
    int32_t present = min32(row->cells.count, writer->old_width);
    bool must_grow = writer->width > writer->old_width;
    for (int32_t index = 0; edit->cells && index < writer->old_width; index++) {
        int32_t column = column_at(writer, index);
        const char *value = cell_of(edit, column);
        if (!value || !is_new_value(&writer->table, column, value)) {
            continue;
        }
        must_grow = must_grow || index >= present;
        if (index < present) {
            Span raw = span_trim(row->cells.items[index].raw);
            splice_cut(&writer->splice, raw);
            add_cell(writer, column, value, raw.length > 0 && *raw.start == '"');
        }
    }
    if (must_grow) {
        splice_keep_to(&writer->splice, span_end(row->cells.items[present - 1].raw));
        add_cells(writer, edit, present);
    }
    splice_keep_to(&writer->splice, span_end(row->raw));
}

// Adds the new rows from that index on, each after a newline, and returns the index that follows.
static int32_t add_new_rows(Writer *writer, const RowEdit *rows, int32_t count, int32_t next)
{
    for (; next < count && rows[next].line == 0; next++) {
        text_add(&writer->splice.text, "\n");
        add_cells(writer, &rows[next], 0);
    }
    return next;
}

static char *write_rows(Writer *writer, const Source *source, const RowEdit *rows, int32_t count)
{
    writer->splice = splice_begin(source->text);
    writer->decimal_mark = find_decimal_mark(source, writer->table.shape);
    add_columns(writer, rows, count);
    int32_t next = add_new_rows(writer, rows, count, 0);
    while (table_next(&writer->table)) {
        if (next < count && rows[next].line == writer->table.row.place.line) {
            change_row(writer, &rows[next]);
            next = add_new_rows(writer, rows, count, next + 1);
        } else {
            splice_drop_line(&writer->splice, writer->table.row.raw);
        }
    }
    return splice_finish(&writer->splice);
}

// A table with no usable header is given one, and what it held is kept above that as comments.
static char *give_header(const char *old, const TableShape *shape)
{
    Text text = {0};
    for (Lines lines = lines_begin("", old); lines_next(&lines);) {
        text_format(&text, "# %.*s\n", lines.line.length, lines.line.start);
    }
    for (int32_t i = 0; i < shape->required; i++) {
        text_format(&text, "%s%c", shape->fields[i].name, i + 1 < shape->required ? ',' : '\n');
    }
    return text.chars;
}

char *table_edit_write(const Source *source, const TableShape *shape, const RowEdit *rows,
                       int32_t count)
{
    Report unheard = {0};
    Writer writer = {0};
    Source headed = {source->path, NULL};
    if (!source->text || !table_open(&writer.table, source, shape, &unheard)) {
        table_close(&writer.table);
        headed.text = give_header(source->text ? source->text : "", shape);
        source = &headed;
        table_open(&writer.table, source, shape, &unheard);
    }
    char *text = write_rows(&writer, source, rows, count);
    table_close(&writer.table);
    report_free(&unheard);
    free(headed.text);
    return text;
}
