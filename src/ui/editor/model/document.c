#include "ui/editor/model/document.h"

#include <string.h>

#include "parse/number.h"
#include "parse/splice.h"

static void read_map(Document *document)
{
    Report unheard = {0};
    map_file_free(&document->file);
    map_file_parse(&document->file, &document->editable.sources, &unheard);
    report_free(&unheard);
    free(document->symbols.symbols);
    document->symbols = symbol_grid_of(&document->file);
}

static void read_waves(Document *document)
{
    free(document->lines.items);
    document->lines = wave_edit_read(&document->editable.sources.of[SOURCE_WAVES]);
    document->last_wave = 0;
    for (int32_t i = 0; i < document->lines.count; i++) {
        document->last_wave =
            max32(document->last_wave, wave_edit_span(&document->lines.items[i]).last);
    }
}

static void read_kinds(Document *document)
{
    for (KindSort sort = 0; sort < SORT_COUNT; sort++) {
        kind_edit_free(&document->kinds[sort]);
        document->kinds[sort] =
            kind_edit_read(&document->editable.sources.of[kind_edit_tables[sort].mod], sort);
    }
}

static void read_back(Document *document, SourceRole role)
{
    document->version++;
    (role == SOURCE_MAP ? read_map : role == SOURCE_WAVES ? read_waves : read_kinds)(document);
}

bool document_change(Document *document, SourceRole role, char *text, bool joins)
{
    Source *source = &document->editable.sources.of[role];
    if (source->text && strcmp(source->text, text) == 0) {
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
    read_kinds(document);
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
    for (KindSort sort = 0; sort < SORT_COUNT; sort++) {
        kind_edit_free(&document->kinds[sort]);
    }
    free(document);
}

static const Source *map_source(const Document *document)
{
    return &document->editable.sources.of[SOURCE_MAP];
}

bool document_save(Document *document, const char *map_path, Report *report)
{
    Sources before = sources_copy(&document->editable.sources);
    bool saved = editable_level_save(&document->editable, map_path, report);
    // A copy names its own waves, and has the tables of its folder. No undo may bring back others.
    for (SourceRole role = 0; role < SOURCE_COUNT; role++) {
        const char *old = before.of[role].text;
        const Source *now = &document->editable.sources.of[role];
        if (old && now->text ? strcmp(old, now->text) != 0 : old != now->text || !now->path) {
            undo_log_forget(&document->log, role);
        }
    }
    sources_free(&before);
    read_kinds(document);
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
    bool replaced[SOURCE_COUNT] = {0};
    if (is_read) {
        editable_level_follow_tables(&document->editable, &fresh, replaced);
    }
    for (SourceRole role = 0; role < SOURCE_COUNT; role++) {
        if (replaced[role]) {
            undo_log_forget(&document->log, role);
        }
    }
    sources_free(&fresh);
    read_kinds(document);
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
    return document_change(document, SOURCE_MAP,
                           map_edit_grid(&document->editable.sources, symbols, shift), joins);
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

bool document_is_readable(Field field, const char *text, Report *report)
{
    union {
        BigMilli number;
        char text[STORY_SIZE];
    } scratch;
    field.offset = 0;
    return document_read_typed(&field, text, &scratch, report);
}

bool document_set(Document *document, MapSetting setting, const char *value, Report *report)
{
    if (!document_is_readable(map_file_settings[setting], value, report)) {
        return false;
    }
    document_change(document, SOURCE_MAP,
                    map_edit_setting(&document->editable.sources, setting, value), false);
    return true;
}

void document_mend_grid(Document *document)
{
    erase_symbol(&document->symbols, UNKNOWN_SYMBOL);
    change_grid(document, &document->symbols, (Cell){0}, false);
}

void document_comment_out(Document *document, SourceRole role, int32_t line)
{
    document_change(document, role,
                    splice_comment_out(document->editable.sources.of[role].text, line), false);
}
