#include "level/map_file.h"

#include <string.h>

#include "level/tables/terrain_file.h"
#include "parse/text_file.h"

typedef struct {
    MapFile *file;
    Report *report;
    int32_t errors_before;
    int32_t kinds[UINT8_MAX + 1]; // the terrain of each byte
    bool has_checkpoint[MAX_CHECKPOINTS];
    int32_t spawns; // these two go on counting past the limits
    int32_t bases;
} GridReader;

char map_file_symbol(const Map *map, Cell cell)
{
    const TerrainKind *terrain = map_terrain(map, cell);
    for (int32_t i = 0; terrain->look == TERRAIN_CHECKPOINT && i < map->course.checkpoint_count;
         i++) {
        if (cell_equal(map->course.checkpoints[i], cell)) {
            return (char)('1' + i);
        }
    }
    return terrain->symbol;
}

// Our symbol for one of theirs, or a space. S is swamp there, which costs the same as any ground.
static char from_moving_ai(char symbol)
{
    static const char theirs[] = ".GS@OTW";
    static const char ours[] = "...###~";
    const char *found = strchr(theirs, symbol);
    return (char)(found ? ours[found - theirs] : ' ');
}

Place map_file_place(const MapFile *file, Cell cell)
{
    Place place = file->rows.items[cell.y].place;
    place.column += cell.x;
    return place;
}

// The width that most rows have, so that the blame goes to the one that differs.
static int32_t usual_width(const MapFile *file)
{
    int32_t votes[MAX_MAP_SIDE + 1] = {0};
    int32_t usual = 0;
    for (int32_t y = 0; y < file->rows.count; y++) {
        int32_t width = span_count_characters(file->rows.items[y].cells);
        votes[width]++;
        usual = votes[width] > votes[usual] ? width : usual;
    }
    return max32(usual, 1);
}

static void add_end(GridReader *reader, TerrainLook terrain, Cell cell)
{
    Course *course = &reader->file->map.course;
    bool is_spawn = terrain == TERRAIN_SPAWN;
    int32_t limit = is_spawn ? MAX_SPAWNS : MAX_BASES;
    int32_t count = is_spawn ? ++reader->spawns : ++reader->bases;
    if (count <= limit) {
        LIST_PUSH(is_spawn ? &course->spawns : &course->bases, cell);
    } else if (count == limit + 1) {
        report_error(reader->report, map_file_place(reader->file, cell),
                     is_spawn ? TRANSLATABLE("too many spawns: the limit is %d")
                              : TRANSLATABLE("too many bases: the limit is %d"),
                     limit);
    }
}

static void report_repeat(const GridReader *reader, char symbol, Cell first, Cell second)
{
    report_error(reader->report, map_file_place(reader->file, second),
                 "a second '%c'; the first is on line %d, and there can be only one", symbol,
                 map_file_place(reader->file, first).line);
}

static void add_cell(GridReader *reader, Cell cell, int32_t kind, char symbol)
{
    Map *map = &reader->file->map;
    TerrainLook terrain = map->terrains.items[kind].look;
    if (terrain == TERRAIN_SPAWN || terrain == TERRAIN_BASE) {
        add_end(reader, terrain, cell);
    } else if (terrain == TERRAIN_HOME) {
        if (map->has_warden) {
            report_repeat(reader, symbol, map->home, cell);
            return;
        }
        map->has_warden = true;
        map->home = cell;
    } else if (terrain == TERRAIN_CHECKPOINT) {
        int32_t index = symbol - '1';
        if (reader->has_checkpoint[index]) {
            report_repeat(reader, symbol, map->course.checkpoints[index], cell);
            return;
        }
        reader->has_checkpoint[index] = true;
        map->course.checkpoints[index] = cell;
    }
    map->terrain[map_index(map, cell)] = (uint8_t)kind;
}

static void report_unknown_cell(const GridReader *reader, Cell cell, Span character)
{
    Place place = map_file_place(reader->file, cell);
    if (reader->file->is_moving_ai) {
        report_coded_error(reader->report, place, PROBLEM_UNKNOWN_SYMBOL,
                           "unknown cell '%.*s'; a Moving AI map has . G S @ O T W",
                           character.length, character.start);
        return;
    }
    if (span_trim(character).length == 0) {
        report_coded_error(reader->report, place, PROBLEM_UNKNOWN_SYMBOL,
                           "unknown cell '%.*s'; a row has no spaces in it, and grass is '.'",
                           character.length, character.start);
        return;
    }
    const TerrainList *terrains = &reader->file->map.terrains;
    Text symbols = {0};
    for (int32_t i = 0; !terrain_is_landmark(&terrains->items[i]); i++) {
        text_format(&symbols, "%c ", terrains->items[i].symbol);
    }
    report_coded_error(reader->report, place, PROBLEM_UNKNOWN_SYMBOL,
                       "unknown cell '%.*s'; use %sS B H or 1 to 6", character.length,
                       character.start, text_string(&symbols));
    text_free(&symbols);
}

static void report_ragged_row(const GridReader *reader, int32_t y, int32_t length)
{
    int32_t width = reader->file->map.width;
    Place place = map_file_place(reader->file, (Cell){min32(length, width), y});
    if (length < width) {
        report_plural_error(reader->report, place, PROBLEM_RAGGED_ROW, length,
                            "ragged row: it has %d cell where the map is %d wide; add %d",
                            "ragged row: it has %d cells where the map is %d wide; add %d", length,
                            width, width - length);
    } else {
        report_plural_error(reader->report, place, PROBLEM_RAGGED_ROW, length,
                            "ragged row: it has %d cell where the map is %d wide; remove %d",
                            "ragged row: it has %d cells where the map is %d wide; remove %d",
                            length, width, length - width);
    }
}

static void read_row(GridReader *reader, int32_t y)
{
    const MapFile *file = reader->file;
    Span row = file->rows.items[y].cells;
    bool reported[UINT8_MAX + 1] = {0}; // one message a row for each unknown character
    Cell cell = {0, y};
    for (const char *at = row.start; at < span_end(row); cell.x++) {
        Span character = {at, max32(text_character_size(at, (size_t)(span_end(row) - at)), 1)};
        int32_t kind = reader->kinds[(unsigned char)*at];
        if (kind == NO_KIND && !reported[(unsigned char)*at]) {
            reported[(unsigned char)*at] = true;
            report_unknown_cell(reader, cell, character);
        } else if (kind != NO_KIND && cell.x < file->map.width) {
            add_cell(reader, cell, kind, *at);
        }
        at = span_end(character);
    }
    if (cell.x != file->map.width) {
        report_ragged_row(reader, y, cell.x);
    }
}

static void count_checkpoints(const GridReader *reader)
{
    Course *course = &reader->file->map.course;
    for (int32_t i = 0; i < MAX_CHECKPOINTS; i++) {
        if (reader->has_checkpoint[i] && course->checkpoint_count == i) {
            course->checkpoint_count++;
        } else if (reader->has_checkpoint[i]) {
            report_error(reader->report, map_file_place(reader->file, course->checkpoints[i]),
                         "there is a checkpoint %d but no %d; number them from 1 with no gaps",
                         i + 1, course->checkpoint_count + 1);
        }
    }
}

static void learn_symbols(GridReader *reader)
{
    const MapFile *file = reader->file;
    for (int32_t byte = 1; byte <= UINT8_MAX; byte++) {
        char symbol = (char)(file->is_moving_ai ? from_moving_ai((char)byte) : byte);
        reader->kinds[byte] = terrain_find_symbol(&file->map.terrains, symbol);
    }
}

bool map_file_parse(MapFile *file, const Sources *sources, Report *report)
{
    GridReader reader = {file, report, .errors_before = report->errors};
    map_file_outline(file, &sources->of[SOURCE_MAP], report);
    terrain_file_parse(&file->map.terrains, sources, report);
    learn_symbols(&reader);
    if (file->rows.count == 0) {
        return false;
    }
    Map *map = &file->map;
    map->width = map->width > 0 ? map->width : usual_width(file);
    map->height = file->rows.count;
    map->terrain = mem_alloc(map_size(map), sizeof *map->terrain);
    for (int32_t y = 0; y < map->height; y++) {
        read_row(&reader, y);
    }
    count_checkpoints(&reader);
    return report->errors == reader.errors_before;
}

void map_file_free(MapFile *file)
{
    map_free(&file->map);
    free(file->rows.items);
    *file = (MapFile){0};
}

bool map_file_load(Map *map, const char *path, Report *report)
{
    Sources sources = {
        .of[SOURCE_MAP] = {text_duplicate(path), text_file_read(path, NULL, report)}};
    MapFile file = {0};
    bool ok = sources.of[SOURCE_MAP].text &&
              sources_read_table(&sources, SOURCE_TERRAIN, path, report) &&
              map_file_parse(&file, &sources, report);
    *map = (Map){0};
    if (ok) {
        *map = file.map;
        file.map = (Map){0};
    }
    map_file_free(&file);
    sources_free(&sources);
    return ok;
}
