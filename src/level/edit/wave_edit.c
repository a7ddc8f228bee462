#include "level/edit/wave_edit.h"

#include <stdio.h>
#include <string.h>

#include "level/edit/table_edit.h"
#include "parse/number.h"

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

// In thousandths, or `usual` if it is no number within the column's range.
static int64_t number_in(const WaveLine *line, WaveColumn column, int64_t usual)
{
    const Field *field = &wave_file_shape.fields[column];
    int64_t unit = field->type == FIELD_WHOLE || field->type == FIELD_OTHER ? MILLI : 1;
    Number number;
    bool fits = number_parse(span_of(line->cells[column]), &number) &&
                number.thousandths >= field->low * unit && number.thousandths <= field->high * unit;
    return fits ? number.thousandths : usual;
}

WaveSpan wave_edit_span(const WaveLine *line)
{
    WaveSpan span;
    if (wave_span_split(span_of(line->cells[WAVE_NUMBER]), &span)) {
        if (span.first < 1 || span.first > span.last || span.last > MAX_WAVES) {
            return (WaveSpan){0};
        }
    } else {
        span.first = span.last = (int32_t)(number_in(line, WAVE_NUMBER, 0) / MILLI);
    }
    int32_t until = (int32_t)(number_in(line, WAVE_UNTIL, 0) / MILLI);
    return (WaveSpan){span.first, span.first > 0 ? max32(span.last, until) : 0};
}

void wave_edit_set_span(WaveLine *line, WaveSpan span)
{
    WaveSpan old = wave_edit_span(line);
    WaveSpan run;
    bool is_run = wave_span_split(span_of(line->cells[WAVE_NUMBER]), &run);
    bool repeats = span.last > span.first;
    if (is_run && repeats) {
        snprintf(line->cells[WAVE_NUMBER], ID_SIZE, "%d-%d", span.first, span.last);
    } else if (is_run || span.first != old.first) {
        snprintf(line->cells[WAVE_NUMBER], ID_SIZE, "%d", span.first);
    }
    if (repeats && (!is_run || line->cells[WAVE_UNTIL][0])) {
        snprintf(line->cells[WAVE_UNTIL], ID_SIZE, "%d", span.last);
    } else {
        line->cells[WAVE_UNTIL][0] = '\0';
    }
    if (!repeats && old.last > old.first) {
        line->cells[WAVE_COUNT_GROWTH][0] = line->cells[WAVE_HEALTH_GROWTH][0] = '\0';
    }
}

static WaveGrowth growth_of(const WaveLine *line)
{
    return (WaveGrowth){(Milli)number_in(line, WAVE_COUNT_GROWTH, 0),
                        (Milli)number_in(line, WAVE_HEALTH_GROWTH, 0)};
}

int64_t wave_edit_count(const WaveLine *line, int32_t wave)
{
    return wave_growth_count((int32_t)(number_in(line, WAVE_COUNT, 0) / MILLI), growth_of(line),
                             wave - wave_edit_span(line).first);
}

int64_t wave_edit_health(const WaveLine *line, int32_t wave)
{
    return wave_growth_health((Milli)number_in(line, WAVE_HEALTH, MILLI), growth_of(line),
                              wave - wave_edit_span(line).first);
}

// A long cell was cut when it was read, so only those that differ from that reading are given.
char *wave_edit_write(const Source *source, const WaveLines *lines)
{
    WaveLines old = wave_edit_read(source);
    RowEdit *rows = mem_alloc((size_t)lines->count, sizeof *rows);
    const char *(*cells)[WAVE_COLUMN_COUNT] = mem_alloc((size_t)lines->count, sizeof *cells);
    for (int32_t i = 0, at = 0; i < lines->count; i++) {
        const WaveLine *line = &lines->items[i];
        while (at < old.count && old.items[at].line < line->line) {
            at++;
        }
        bool is_new = at == old.count || old.items[at].line != line->line;
        for (WaveColumn column = 0; column < WAVE_COLUMN_COUNT; column++) {
            if (is_new || strcmp(old.items[at].cells[column], line->cells[column]) != 0) {
                cells[i][column] = line->cells[column];
            }
        }
        rows[i] = (RowEdit){line->line, cells[i]};
    }
    char *text = table_edit_write(source, &wave_file_shape, rows, lines->count);
    free((void *)cells);
    free(rows);
    free(old.items);
    return text;
}
