#include "ui/editor/model/document.h"

#include <stdio.h>
#include <string.h>

#include "parse/number.h"
#include "parse/splice.h"

enum {
    TOUGHER = 1150, // the health of an added wave, in thousandths of its model's
    HEALTH_ROUNDING = 50,
};

int32_t document_wave_of(const WaveLine *line)
{
    Number number;
    bool is_wave = number_parse(span_of(line->cells[WAVE_NUMBER]), &number) &&
                   number.thousandths > 0 && number.thousandths <= MAX_WAVES * MILLI;
    return is_wave ? (int32_t)(number.thousandths / MILLI) : 0;
}

static void read_back(Document *document, SourceRole role)
{
    const Source *source = &document->editable.sources.of[role];
    document->version++;
    if (role == SOURCE_MAP) {
        Report unheard = {0};
        map_file_free(&document->file);
        map_file_parse(&document->file, &document->editable.sources, &unheard);
        report_free(&unheard);
        free(document->symbols.symbols);
        document->symbols = symbol_grid_of(&document->file);
        return;
    }
    free(document->lines.items);
    document->lines = wave_edit_read(source);
    document->last_wave = 0;
    for (int32_t i = 0; i < document->lines.count; i++) {
        document->last_wave =
            max32(document->last_wave, document_wave_of(&document->lines.items[i]));
    }
}

// Takes over the text.
static bool change(Document *document, SourceRole role, char *text, bool joins)
{
    Source *source = &document->editable.sources.of[role];
    if (strcmp(source->text, text) == 0) {
        free(text);
        return false;
    }
    undo_log_record(&document->log, role, source->text, text, joins);
    free(source->text);
    source->text = text;
    read_back(document, role);
    return true;
}

Document *document_open(const char *map_path, Report *report)
{
    Document *document = mem_alloc(1, sizeof *document);
    if (!editable_level_open(&document->editable, map_path, report)) {
        document_free(document);
        return NULL;
    }
    read_back(document, SOURCE_MAP);
    read_back(document, SOURCE_WAVES);
    return document;
}

Document *document_open_listed(const ListedLevel *entry, Report *report)
{
    Document *document = document_open(entry->path, report);
    if (document && entry->origin != ORIGIN_USER) {
        document->editable.needs_name = true;
    }
    return document;
}

void document_free(Document *document)
{
    editable_level_free(&document->editable);
    report_free(&document->outside);
    undo_log_free(&document->log);
    map_file_free(&document->file);
    free(document->symbols.symbols);
    free(document->lines.items);
    free(document);
}

static const Source *map_source(const Document *document)
{
    return &document->editable.sources.of[SOURCE_MAP];
}

bool document_save(Document *document, const char *map_path, Report *report)
{
    char *before = text_duplicate(map_source(document)->text);
    bool saved = editable_level_save(&document->editable, map_path, report);
    // A copy names its own table, and no undo may bring back the name of the other.
    if (strcmp(before, map_source(document)->text) != 0) {
        undo_log_free(&document->log);
    }
    free(before);
    read_back(document, SOURCE_MAP);
    return saved;
}

void document_read_tables(Document *document)
{
    const Source *map = map_source(document);
    Sources fresh = {0};
    sources_set(&fresh, SOURCE_MAP, map->path, map->text);
    report_free(&document->outside);
    bool is_read = sources_read_tables(&fresh, NULL, &document->outside);
    if (!is_read) {
        // It may only be that the waves have yet to be saved.
        report_free(&document->outside);
        sources_free(&fresh);
        is_read = sources_read_catalog(&fresh, map->path, &document->outside);
    }
    for (SourceRole role = SOURCE_TOWERS; is_read && role < SOURCE_COUNT; role++) {
        sources_set(&document->editable.sources, role, fresh.of[role].path, fresh.of[role].text);
    }
    sources_free(&fresh);
    read_back(document, SOURCE_MAP);
}

static SourceRole after_step(Document *document, SourceRole role)
{
    if (role != SOURCE_COUNT) {
        read_back(document, role);
    }
    return role;
}

SourceRole document_undo(Document *document)
{
    return after_step(document, undo_log_undo(&document->log, &document->editable.sources));
}

SourceRole document_redo(Document *document)
{
    return after_step(document, undo_log_redo(&document->log, &document->editable.sources));
}

static void erase_symbol(SymbolGrid *symbols, char symbol)
{
    for (int32_t i = 0; i < symbols->width * symbols->height; i++) {
        if (symbols->symbols[i] == symbol) {
            symbols->symbols[i] = '.';
        }
    }
}

static bool change_grid(Document *document, const SymbolGrid *symbols, Cell shift, bool joins)
{
    return change(document, SOURCE_MAP, map_edit_grid(&document->editable.sources, symbols, shift),
                  joins);
}

const TerrainKind *document_terrain(const Document *document, char symbol)
{
    const TerrainList *terrains = &document->file.map.terrains;
    return &terrains->items[max32(terrain_find_symbol(terrains, symbol), 0)];
}

bool document_paint(Document *document, const CellList *cells, char symbol, bool joins)
{
    const TerrainKind *terrain = document_terrain(document, symbol);
    bool is_unique = terrain->look == TERRAIN_CHECKPOINT || terrain->look == TERRAIN_HOME;
    if (is_unique) {
        erase_symbol(&document->symbols, symbol);
    }
    for (int32_t i = is_unique ? cells->count - 1 : 0; i < cells->count; i++) {
        *symbol_grid_at(&document->symbols, cells->items[i]) = symbol;
    }
    return change_grid(document, &document->symbols, (Cell){0}, joins);
}

void document_resize(Document *document, int32_t width, int32_t height, Cell anchor)
{
    const SymbolGrid *old = &document->symbols;
    SymbolGrid symbols =
        symbol_grid_create(clamp32(width, 1, MAX_MAP_SIDE), clamp32(height, 1, MAX_MAP_SIDE));
    // Halving each size, and not their difference, keeps steps of one cell from all going one way.
    Cell shift = {symbols.width * anchor.x / 2 - old->width * anchor.x / 2,
                  symbols.height * anchor.y / 2 - old->height * anchor.y / 2};
    for (Cell cell = {0}; cell.y < old->height; cell.y++) {
        for (cell.x = 0; cell.x < old->width; cell.x++) {
            if (symbol_grid_contains(&symbols, cell_add(cell, shift))) {
                *symbol_grid_at(&symbols, cell_add(cell, shift)) = *symbol_grid_at(old, cell);
            }
        }
    }
    change_grid(document, &symbols, shift, false);
    free(symbols.symbols);
}

bool document_read_typed(const Field *field, const char *text, void *record, Report *report)
{
    Value value = {.text = span_trim(span_of(text)), .place.file = ""};
    Number number;
    bool is_number = field->type != FIELD_TEXT && number_parse(value.text, &number);
    // A box has no separator to tell which mark makes decimals, so 1,200 is never taken. 1.200 is,
    // as in most tables, unless it cannot be a fraction.
    value.dot_may_group = is_number && number.doubtful_mark == '.' && field->type == FIELD_WHOLE;
    int32_t before = report->problems.count;
    return field_read(field, &value, record, report) &&
           (!is_number || report->problems.count == before);
}

// Reads a value as the field would, for its complaints alone.
static bool is_readable(Field field, const char *text, Report *report)
{
    union {
        BigMilli number;
        char text[ABOUT_SIZE];
    } scratch;
    field.offset = 0;
    return document_read_typed(&field, text, &scratch, report);
}

bool document_set(Document *document, MapSetting setting, const char *value, Report *report)
{
    if (!is_readable(map_file_settings[setting], value, report)) {
        return false;
    }
    change(document, SOURCE_MAP, map_edit_setting(&document->editable.sources, setting, value),
           false);
    return true;
}

void document_mend_grid(Document *document)
{
    erase_symbol(&document->symbols, UNKNOWN_SYMBOL);
    change_grid(document, &document->symbols, (Cell){0}, false);
}

void document_comment_out(Document *document, SourceRole role, int32_t line)
{
    change(document, role, splice_comment_out(document->editable.sources.of[role].text, line),
           false);
}

// Writes the rows as they now stand, which may not be quite how they read back.
static void commit_lines(Document *document)
{
    char *text = wave_edit_write(&document->editable.sources.of[SOURCE_WAVES], &document->lines);
    if (!change(document, SOURCE_WAVES, text, false)) {
        read_back(document, SOURCE_WAVES);
    }
}

bool document_set_cell(Document *document, int32_t row, WaveColumn column, const char *value,
                       Report *report)
{
    const Field *field = &wave_file_shape.fields[column];
    char *cell = document->lines.items[row].cells[column];
    char trimmed[ID_SIZE];
    span_copy(span_trim(span_of(value)), trimmed, sizeof trimmed);
    if (strcmp(cell, trimmed) == 0) {
        return true;
    }
    if (!trimmed[0] && (int32_t)column < wave_file_shape.required) {
        report_error(report, (Place){.file = ""}, "every row needs a value for '%s'", field->name);
        return false;
    }
    if (!is_readable(*field, value, report)) {
        return false;
    }
    text_copy(cell, ID_SIZE, trimmed);
    commit_lines(document);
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

static void set_wave(WaveLine *line, int32_t wave)
{
    snprintf(line->cells[WAVE_NUMBER], ID_SIZE, "%d", wave);
}

static void renumber_after(WaveLines *lines, int32_t wave, int32_t by)
{
    for (int32_t i = 0; i < lines->count; i++) {
        int32_t number = document_wave_of(&lines->items[i]);
        if (number > wave) {
            set_wave(&lines->items[i], number + by);
        }
    }
}

// -1 if the wave has none.
static int32_t last_row_of(const WaveLines *lines, int32_t wave)
{
    int32_t row = lines->count - 1;
    while (row >= 0 && document_wave_of(&lines->items[row]) != wave) {
        row--;
    }
    return row;
}

void document_add_group(Document *document, int32_t row)
{
    insert_line(&document->lines, row + 1, document->lines.items[row]);
    commit_lines(document);
}

void document_remove_group(Document *document, int32_t row)
{
    int32_t wave = document_wave_of(&document->lines.items[row]);
    remove_line(&document->lines, row);
    if (wave > 0 && last_row_of(&document->lines, wave) < 0) {
        renumber_after(&document->lines, wave, -1);
    }
    commit_lines(document);
}

static void toughen(WaveLine *line)
{
    Number health;
    if (!number_parse(span_of(line->cells[WAVE_HEALTH]), &health)) {
        health.thousandths = MILLI;
    }
    int64_t most = wave_file_shape.fields[WAVE_HEALTH].high;
    int64_t tougher = fixed_scale(max64(min64(health.thousandths, most), 1), TOUGHER);
    int64_t rounded = (tougher + HEALTH_ROUNDING - 1) / HEALTH_ROUNDING * HEALTH_ROUNDING;
    Text text = {0};
    text_add_milli(&text, min64(rounded, most));
    text_copy(line->cells[WAVE_HEALTH], ID_SIZE, text.chars);
    text_free(&text);
}

void document_add_wave(Document *document, int32_t after)
{
    WaveLines *lines = &document->lines;
    int32_t last = last_row_of(lines, after);
    renumber_after(lines, last < 0 ? MAX_WAVES : after, 1);
    if (last < 0) {
        WaveLine first = {.cells = {[WAVE_ENEMY] = "grunt", [WAVE_COUNT] = "8"}};
        set_wave(&first, max32(after, 1));
        insert_line(lines, lines->count, first);
    }
    for (int32_t row = last; row >= 0; row--) {
        WaveLine line = lines->items[row];
        if (document_wave_of(&line) == after) {
            set_wave(&line, after + 1);
            toughen(&line);
            insert_line(lines, last + 1, line);
        }
    }
    commit_lines(document);
}

void document_remove_wave(Document *document, int32_t wave)
{
    for (int32_t row = 0; (row = last_row_of(&document->lines, wave)) >= 0;) {
        remove_line(&document->lines, row);
    }
    renumber_after(&document->lines, wave, -1);
    commit_lines(document);
}
