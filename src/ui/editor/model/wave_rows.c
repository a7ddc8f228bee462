#include "ui/editor/model/wave_rows.h"

#include <string.h>

enum {
    TOUGHER = 1150, // the health of an added wave, in thousandths of its model's
    HEALTH_ROUNDING = 50,
};

// Writes the rows as they now stand, which may not be quite how they read back.
static void commit(Document *document)
{
    const Source *source = &document->editable.sources.of[SOURCE_WAVES];
    if (!document_change(document, SOURCE_WAVES, wave_edit_write(source, &document->lines),
                         false)) {
        free(document->lines.items);
        document->lines = wave_edit_read(source);
    }
}

static bool set_span(WaveLine *line, WaveColumn column, const char *value, Report *report)
{
    WaveSpan span = wave_edit_span(line);
    if (column == WAVE_NUMBER) {
        span = wave_span_read(&(Value){span_of(value), .place.file = "", .dot_may_group = true},
                              report);
    } else if (span.first > 0) {
        Field until = {"until", FIELD_WHOLE, .low = span.first, .high = MAX_WAVES};
        span.last = span.first;
        if (!document_read_typed(&until, value, &span.last, report)) {
            return false;
        }
    }
    if (span.first > 0) {
        wave_edit_set_span(line, span);
    }
    return span.first > 0;
}

bool wave_rows_set_cell(Document *document, int32_t row, WaveColumn column, const char *value,
                        Report *report)
{
    const Field *field = &wave_file_shape.fields[column];
    WaveLine *line = &document->lines.items[row];
    char trimmed[ID_SIZE];
    span_copy(span_trim(span_of(value)), trimmed, sizeof trimmed);
    if (!trimmed[0] && (int32_t)column < wave_file_shape.required) {
        report_error(report, (Place){.file = ""}, "every row needs a value for '%s'", field->name);
        return false;
    }
    if (column == WAVE_NUMBER || column == WAVE_UNTIL) {
        if (!set_span(line, column, trimmed, report)) {
            return false;
        }
    } else if (strcmp(line->cells[column], trimmed) != 0) {
        if (!document_is_readable(*field, value, report)) {
            return false;
        }
        text_copy(line->cells[column], ID_SIZE, trimmed);
    }
    commit(document);
    return true;
}

static void insert_line(WaveLines *lines, int32_t index, WaveLine line)
{
    line.line = 0;
    LIST_PUSH(lines, line);
    memmove(lines->items + index + 1, lines->items + index,
            (size_t)(lines->count - 1 - index) * sizeof line);
    lines->items[index] = line;
}

static void remove_line(WaveLines *lines, int32_t index)
{
    memmove(lines->items + index, lines->items + index + 1,
            (size_t)(--lines->count - index) * sizeof *lines->items);
}

// A row that stays where it is keeps its spelling.
static void move_line(WaveLine *line, WaveSpan to)
{
    WaveSpan from = wave_edit_span(line);
    if (from.first != to.first || from.last != to.last) {
        wave_edit_set_span(line, to);
    }
}

// Takes the marked waves out of every row, and drops the rows that are left with none.
static void close_up(WaveLines *lines, const bool *goes)
{
    int32_t *gone = mem_alloc(MAX_WAVES + 1, sizeof *gone); // up to and with each wave
    for (int32_t wave = 1; wave <= MAX_WAVES; wave++) {
        gone[wave] = gone[wave - 1] + goes[wave];
    }
    int32_t kept = 0;
    for (int32_t i = 0; i < lines->count; i++) {
        WaveSpan span = wave_edit_span(&lines->items[i]);
        if (span.first > 0) {
            span = (WaveSpan){span.first - gone[span.first - 1], span.last - gone[span.last]};
        }
        if (span.last >= span.first) {
            move_line(&lines->items[i], span);
            lines->items[kept++] = lines->items[i];
        }
    }
    lines->count = kept;
    free(gone);
}

void wave_rows_add_group(Document *document, int32_t row)
{
    insert_line(&document->lines, row + 1, document->lines.items[row]);
    commit(document);
}

void wave_rows_remove_group(Document *document, int32_t row)
{
    WaveLines *lines = &document->lines;
    WaveSpan removed = wave_edit_span(&lines->items[row]);
    remove_line(lines, row);
    bool goes[MAX_WAVES + 1] = {0};
    for (int32_t wave = removed.first; wave <= removed.last; wave++) {
        goes[wave] = true;
    }
    for (int32_t i = 0; i < lines->count; i++) {
        WaveSpan span = wave_edit_span(&lines->items[i]);
        memset(&goes[span.first], false, (size_t)span.last - (size_t)span.first + 1);
    }
    close_up(lines, goes);
    commit(document);
}

static void toughen(WaveLine *line)
{
    int64_t health = wave_edit_health(line, wave_edit_span(line).first);
    int64_t tougher = fixed_scale(health, TOUGHER);
    int64_t rounded = (tougher + HEALTH_ROUNDING - 1) / HEALTH_ROUNDING * HEALTH_ROUNDING;
    Text text = {0};
    text_add_milli(&text, min64(rounded, MAX_HEALTH_SCALE));
    text_copy(line->cells[WAVE_HEALTH], ID_SIZE, text.chars);
    text_free(&text);
}

void wave_rows_add_wave(Document *document, int32_t after)
{
    WaveLines *lines = &document->lines;
    int32_t last = lines->count - 1;
    while (last >= 0 && !wave_span_has(wave_edit_span(&lines->items[last]), after)) {
        last--;
    }
    for (int32_t row = 0; last >= 0 && row < lines->count; row++) {
        WaveSpan span = wave_edit_span(&lines->items[row]);
        bool reaches = span.last > after || (span.last == after && span.first < after);
        move_line(&lines->items[row],
                  (WaveSpan){span.first + (span.first > after), span.last + reaches});
    }
    if (last < 0) {
        WaveLine first = {.cells = {[WAVE_ENEMY] = "grunt", [WAVE_COUNT] = "8"}};
        wave_edit_set_span(&first, (WaveSpan){max32(after, 1), max32(after, 1)});
        insert_line(lines, lines->count, first);
    }
    for (int32_t row = last; row >= 0; row--) {
        WaveLine line = lines->items[row];
        if (wave_edit_span(&line).last == after) {
            wave_edit_set_span(&line, (WaveSpan){after + 1, after + 1});
            toughen(&line);
            insert_line(lines, last + 1, line);
        }
    }
    commit(document);
}

void wave_rows_remove_wave(Document *document, int32_t wave)
{
    bool goes[MAX_WAVES + 1] = {0};
    goes[clamp32(wave, 0, MAX_WAVES)] = true;
    close_up(&document->lines, goes);
    commit(document);
}
