#include "level/map_file.h"

#include <ctype.h>
#include <string.h>

#include "parse/text_file.h"

static const char symbols[TERRAIN_COUNT] = {
    [TERRAIN_GRASS] = '.',      [TERRAIN_PAVING] = '_', [TERRAIN_MUD] = '%',   [TERRAIN_ROCK] = '#',
    [TERRAIN_WATER] = '~',      [TERRAIN_PEAK] = '^',   [TERRAIN_SPAWN] = 'S', [TERRAIN_BASE] = 'B',
    [TERRAIN_CHECKPOINT] = '1', [TERRAIN_HOME] = 'H',
};

typedef struct {
    MapFile *file;
    Report *report;
    int32_t errors_before;
    bool has_checkpoint[MAX_CHECKPOINTS];
    int32_t spawns; // these two go on counting past the limits
    int32_t bases;
} GridReader;

Terrain map_file_terrain(char symbol)
{
    if (symbol >= '1' && symbol < '1' + MAX_CHECKPOINTS) {
        return TERRAIN_CHECKPOINT;
    }
    const char *found = memchr(symbols, toupper((unsigned char)symbol), sizeof symbols);
    return found ? (Terrain)(found - symbols) : TERRAIN_COUNT;
}

char map_file_symbol(const Map *map, Cell cell)
{
    Terrain terrain = map_terrain(map, cell);
    for (int32_t i = 0; terrain == TERRAIN_CHECKPOINT && i < map->course.checkpoint_count; i++) {
        if (cell_equal(map->course.checkpoints[i], cell)) {
            return (char)('1' + i);
        }
    }
    return symbols[terrain];
}

// S is swamp there, which costs the same as any ground.
static Terrain moving_ai_terrain(char symbol)
{
    if (strchr(".GS", symbol)) {
        return TERRAIN_GRASS;
    }
    if (strchr("@OT", symbol)) {
        return TERRAIN_ROCK;
    }
    return symbol == 'W' ? TERRAIN_WATER : TERRAIN_COUNT;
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

static void add_end(GridReader *reader, Terrain terrain, Cell cell)
{
    Course *course = &reader->file->map.course;
    bool is_spawn = terrain == TERRAIN_SPAWN;
    int32_t limit = is_spawn ? MAX_SPAWNS : MAX_BASES;
    int32_t count = is_spawn ? ++reader->spawns : ++reader->bases;
    if (count <= limit) {
        LIST_PUSH(is_spawn ? &course->spawns : &course->bases, cell);
    } else if (count == limit + 1) {
        report_error(reader->report, map_file_place(reader->file, cell),
                     "too many %s: the limit is %d", is_spawn ? "spawns" : "bases", limit);
    }
}

static void report_repeat(const GridReader *reader, char symbol, Cell first, Cell second)
{
    report_error(reader->report, map_file_place(reader->file, second),
                 "a second '%c'; the first is on line %d, and there can be only one", symbol,
                 map_file_place(reader->file, first).line);
}

static void add_cell(GridReader *reader, Cell cell, Terrain terrain, char symbol)
{
    Map *map = &reader->file->map;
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
    map->terrain[map_index(map, cell)] = (uint8_t)terrain;
}

static void report_unknown_cell(const GridReader *reader, Cell cell, Span character)
{
    const char *advice = "use . _ % # ~ ^ S B H or 1 to 6";
    if (reader->file->is_moving_ai) {
        advice = "a Moving AI map has . G S @ O T W";
    } else if (span_trim(character).length == 0) {
        advice = "a row has no spaces in it, and grass is '.'";
    }
    report_error(reader->report, map_file_place(reader->file, cell), "unknown cell '%.*s'; %s",
                 character.length, character.start, advice);
}

static void read_row(GridReader *reader, int32_t y)
{
    const MapFile *file = reader->file;
    Span row = file->rows.items[y].cells;
    bool reported[UINT8_MAX + 1] = {0}; // one message a row for each unknown character
    Cell cell = {0, y};
    for (const char *at = row.start; at < span_end(row); cell.x++) {
        Span character = {at, max32(text_character_size(at, (size_t)(span_end(row) - at)), 1)};
        Terrain terrain = file->is_moving_ai ? moving_ai_terrain(*at) : map_file_terrain(*at);
        if (terrain == TERRAIN_COUNT && !reported[(unsigned char)*at]) {
            reported[(unsigned char)*at] = true;
            report_unknown_cell(reader, cell, character);
        } else if (terrain != TERRAIN_COUNT && cell.x < file->map.width) {
            add_cell(reader, cell, terrain, *at);
        }
        at = span_end(character);
    }
    if (cell.x != file->map.width) {
        report_error(
            reader->report, map_file_place(file, (Cell){min32(cell.x, file->map.width), y}),
            "ragged row: it has %d cells where the map is %d wide; %s %d", cell.x, file->map.width,
            cell.x < file->map.width ? "add" : "remove", abs(cell.x - file->map.width));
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

bool map_file_parse(MapFile *file, const Source *source, Report *report)
{
    GridReader reader = {file, report, .errors_before = report->errors};
    map_file_outline(file, source, report);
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
    Source source = {text_duplicate(path), text_file_read(path, NULL, report)};
    MapFile file = {0};
    bool ok = source.text && map_file_parse(&file, &source, report);
    *map = (Map){0};
    if (ok) {
        *map = file.map;
        file.map = (Map){0};
    }
    map_file_free(&file);
    free(source.path);
    free(source.text);
    return ok;
}
