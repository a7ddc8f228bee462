#include "level/edit/map_edit.h"

#include <ctype.h>
#include <string.h>

#include "parse/splice.h"

// A map's text, and where its parts are.
typedef struct {
    char *text;
    MapFile file;
} Parsed;

SymbolGrid symbol_grid_create(int32_t width, int32_t height)
{
    size_t size = (size_t)width * (size_t)height;
    return (SymbolGrid){width, height, memset(mem_alloc(size, 1), '.', size)};
}

// Empty when none is left.
static Span take_character(Span *rest)
{
    int32_t size = 0;
    if (rest->length > 0) {
        size = max32(text_character_size(rest->start, (size_t)rest->length), 1);
    }
    Span character = {rest->start, size};
    *rest = span_between(span_end(character), span_end(*rest));
    return character;
}

static char symbol_of(const Map *map, Span character)
{
    bool is_known = terrain_find_symbol(&map->terrains, character.start[0]) != NO_KIND;
    return (char)(is_known ? toupper((unsigned char)character.start[0]) : UNKNOWN_SYMBOL);
}

SymbolGrid symbol_grid_of(const MapFile *file)
{
    SymbolGrid symbols = symbol_grid_create(file->map.width, file->map.height);
    for (Cell cell = {0}; cell.y < symbols.height; cell.y++) {
        Span rest = file->rows.items[cell.y].cells;
        for (cell.x = 0; cell.x < symbols.width && rest.length > 0; cell.x++) {
            *symbol_grid_at(&symbols, cell) = symbol_of(&file->map, take_character(&rest));
            if (file->is_moving_ai) {
                *symbol_grid_at(&symbols, cell) = map_file_symbol(&file->map, cell);
            }
        }
    }
    return symbols;
}

static char *plain_text(const Sources *sources, Report *unheard)
{
    MapFile file;
    map_file_parse(&file, sources, unheard);
    SymbolGrid symbols = symbol_grid_of(&file);
    Text text = {0};
    text_add(&text, "[grid]\n");
    for (Cell row = {0}; row.y < symbols.height; row.y++) {
        text_add_bytes(&text, symbol_grid_at(&symbols, row), (size_t)symbols.width);
        text_add(&text, "\n");
    }
    free(symbols.symbols);
    map_file_free(&file);
    return text.chars;
}

static Parsed parse(const Sources *sources)
{
    const Source *source = &sources->of[SOURCE_MAP];
    Report unheard = {0};
    Parsed parsed = {.text = text_duplicate(source->text)};
    map_file_outline(&parsed.file, &(Source){source->path, parsed.text}, &unheard);
    if (parsed.file.is_moving_ai) {
        map_file_free(&parsed.file);
        free(parsed.text);
        parsed.text = plain_text(sources, &unheard);
        map_file_outline(&parsed.file, &(Source){source->path, parsed.text}, &unheard);
    }
    report_free(&unheard);
    return parsed;
}

static char *finish(Splice *splice, Parsed *parsed)
{
    char *text = splice_finish(splice);
    map_file_free(&parsed->file);
    free(parsed->text);
    return text;
}

// A cell that is the same as before is spelled as before.
static void add_row(Text *text, const SymbolGrid *symbols, int32_t y, Span old, int32_t shift)
{
    for (int32_t x = shift; x < 0; x++) {
        take_character(&old);
    }
    for (Cell cell = {0, y}; cell.x < symbols->width; cell.x++) {
        Span was = cell.x >= shift ? take_character(&old) : (Span){0};
        const char *symbol = symbol_grid_at(symbols, cell);
        bool is_same = was.length > 0 && (*symbol == UNKNOWN_SYMBOL ||
                                          toupper((unsigned char)was.start[0]) == *symbol);
        Span spelling = is_same ? was : (Span){symbol, 1};
        text_add_bytes(text, spelling.start, (size_t)spelling.length);
    }
}

// Adds rows as lines after one, indented as it is.
static void add_rows_after(Splice *splice, Span line, const SymbolGrid *symbols, int32_t from,
                           int32_t to)
{
    Span indent = span_between(line.start, span_trim(line).start);
    for (int32_t y = from; y < to; y++) {
        text_format(&splice->text, "\n%.*s", indent.length, indent.start);
        add_row(&splice->text, symbols, y, (Span){"", 0}, 0);
    }
}

char *map_edit_grid(const Sources *sources, const SymbolGrid *symbols, Cell shift)
{
    Parsed parsed = parse(sources);
    Splice splice = splice_begin(parsed.text);
    int32_t count = parsed.file.rows.count;
    for (int32_t i = 0; i < count; i++) {
        Span cells = parsed.file.rows.items[i].cells;
        Span line = splice_line_of(&splice, cells);
        int32_t y = i + shift.y;
        if (y < 0 || y >= symbols->height) {
            splice_drop_line(&splice, line);
            continue;
        }
        splice_cut(&splice, cells);
        for (int32_t above = 0; i == 0 && above < y; above++) {
            add_row(&splice.text, symbols, above, (Span){"", 0}, 0);
            text_format(&splice.text, "\n%.*s", (int)(cells.start - line.start), line.start);
        }
        add_row(&splice.text, symbols, y, cells, shift.x);
        splice_keep_to(&splice, span_end(line));
        add_rows_after(&splice, line, symbols, y + 1, i == count - 1 ? symbols->height : 0);
    }
    return finish(&splice, &parsed);
}

static void add_value(Text *text, const char *value)
{
    for (; *value; value++) {
        text_add_bytes(text, iscntrl((unsigned char)*value) ? " " : value, 1);
    }
}

// After the last setting there is, else above the grid.
static void add_setting(Splice *splice, const MapFile *file, MapSetting setting, const char *value)
{
    Span last = {0};
    for (int32_t i = 0; i < MAP_SETTING_COUNT; i++) {
        Span raw = file->settings[i].raw;
        last = raw.start && (!last.start || raw.start > last.start) ? raw : last;
    }
    const char *after = "\n";
    if (last.start) {
        splice_keep_to(splice, span_end(splice_line_of(splice, last)) + 1);
    } else if (file->grid_mark.start) {
        splice_keep_to(splice, splice_line_of(splice, file->grid_mark).start);
    } else {
        splice_keep_to(splice, splice_line_of(splice, file->rows.items[0].cells).start);
        after = "\n[grid]\n";
    }
    text_format(&splice->text, "%s = ", map_file_settings[setting].name);
    add_value(&splice->text, value);
    text_add(&splice->text, after);
}

static void replace_value(Splice *splice, Span raw, const char *value)
{
    Span line = splice_line_of(splice, raw);
    Span comment = span_trim(span_between(span_end(raw), span_end(line)));
    if (!value[0] && comment.length == 0) {
        splice_drop_line(splice, line);
        return;
    }
    splice_cut(splice, raw);
    bool was_empty = raw.length == 0;
    text_add(&splice->text, was_empty && raw.start[-1] != ' ' ? " " : "");
    add_value(&splice->text, value);
    text_add(&splice->text, was_empty && raw.start[0] == '#' ? " " : "");
}

char *map_edit_setting(const Sources *sources, MapSetting setting, const char *value)
{
    Parsed parsed = parse(sources);
    Splice splice = splice_begin(parsed.text);
    const Value *old = &parsed.file.settings[setting];
    bool is_same = (size_t)old->text.length == strlen(value) &&
                   (!value[0] || memcmp(old->text.start, value, strlen(value)) == 0);
    if (!is_same && old->raw.start) {
        replace_value(&splice, old->raw, value);
    } else if (!is_same) {
        add_setting(&splice, &parsed.file, setting, value);
    }
    return finish(&splice, &parsed);
}
