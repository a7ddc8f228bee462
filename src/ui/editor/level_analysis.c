#include "ui/editor/level_analysis.h"

#include <string.h>

#include "level/catalog_file.h"
#include "level/level_file.h"
#include "sim/level/wave_total.h"

void level_analysis_free(LevelAnalysis *analysis)
{
    report_free(&analysis->report);
    free(analysis->snags.items);
    catalog_free(&analysis->catalog);
    for (int32_t i = 0; i < MAX_SPAWNS; i++) {
        free(analysis->walks[i].cells.items);
        free(analysis->flights[i].items);
    }
    free(analysis->weights.items);
    memset(analysis, 0, sizeof *analysis);
}

static void place_in_map(Snag *snag, const Document *document, int32_t column)
{
    const MapFile *file = &document->file;
    for (MapSetting setting = 0; setting < MAP_SETTING_COUNT; setting++) {
        if (file->settings[setting].raw.start && file->settings[setting].place.line == snag->line) {
            snag->place = SNAG_IN_SETTING;
            snag->setting = setting;
        }
    }
    for (int32_t y = 0; y < file->rows.count; y++) {
        const MapRow *row = &file->rows.items[y];
        if (row->place.line != snag->line) {
            continue;
        }
        snag->cell = (Cell){clamp32(column - row->place.column, 0, file->map.width - 1), y};
        char symbol = *symbol_grid_at(&document->symbols, snag->cell);
        bool is_ragged = span_count_characters(row->cells) != file->map.width;
        snag->place = is_ragged || symbol == UNKNOWN_SYMBOL ? SNAG_IN_GRID : SNAG_AT_CELL;
        // What is missing from the map is reported at its first cell.
        if (strstr(snag->message, "map has no") && cell_equal(snag->cell, (Cell){0})) {
            snag->place = SNAG_ON_MAP;
            snag->message = strstr(snag->message, "no spawn")
                                ? "the map has no spawn; place one where enemies come in"
                                : "the map has no base; place one for enemies to head for";
        }
    }
}

static void place_in_table(Snag *snag, const Document *document, int32_t column)
{
    if (document->lines.count == 0) {
        snag->place = SNAG_IN_TABLE;
    }
    for (int32_t row = 0; row < document->lines.count; row++) {
        const WaveLine *line = &document->lines.items[row];
        if (line->line != snag->line) {
            continue;
        }
        snag->place = SNAG_IN_ROW;
        snag->row = row;
        for (int32_t i = WAVE_COLUMN_COUNT - 1; i >= 0; i--) {
            snag->column = line->columns[i] == column ? (WaveColumn)i : snag->column;
        }
    }
}

static Snag make_snag(const Document *document, const Problem *problem)
{
    Snag snag = {problem, problem->headline, .place = SNAG_ELSEWHERE};
    for (SourceRole role = SOURCE_MAP; role <= SOURCE_WAVES; role++) {
        const char *path = document->editable.sources.of[role].path;
        size_t length = strlen(path);
        if (strncmp(problem->headline, path, length) != 0 || problem->headline[length] != ':') {
            continue;
        }
        char *rest = NULL;
        snag.line = (int32_t)strtol(problem->headline + length + 1, &rest, 10);
        int32_t column = snag.line > 0 ? (int32_t)strtol(rest + 1, &rest, 10) : 0;
        snag.message = rest + strspn(rest, ": ");
        snag.role = role;
        snag.place = snag.line > 0 ? SNAG_ON_LINE : SNAG_ELSEWHERE;
        (role == SOURCE_MAP ? place_in_map : place_in_table)(&snag, document, column);
    }
    return snag;
}

static void find_snags(LevelAnalysis *analysis, const Document *document)
{
    level_free(level_file_parse(&document->editable.sources, &analysis->report));
    for (int32_t warnings = 0; warnings <= 1; warnings++) {
        for (int32_t i = 0; i < analysis->report.problems.count; i++) {
            const Problem *problem = &analysis->report.problems.items[i];
            if (problem->is_warning == warnings) {
                LIST_PUSH(&analysis->snags, make_snag(document, problem));
            }
        }
    }
}

static int32_t least_known(int32_t so_far, int32_t value)
{
    return so_far == 0 ? value : min32(so_far, value);
}

static void find_routes(LevelAnalysis *analysis, const Map *map)
{
    const Course *course = &map->course;
    Grid ground = map_ground_grid(map);
    Grid air = map_air_grid(map);
    Router *router = router_create(&ground, course);
    Sky *sky = sky_create(&air, &course->bases);
    sky_aim(sky, &course->spawns);
    for (int32_t i = 0; i < course->spawns.count; i++) {
        Cell spawn = course->spawns.items[i];
        router_walk(router, (Walker){spawn, spawn, 0}, &analysis->walks[i]);
        if (analysis->walks[i].cells.count > 0) {
            analysis->steps = least_known(analysis->steps, analysis->walks[i].cells.count - 1);
        }
        Milli length = sky_route(sky, cell_centre(spawn), &analysis->flights[i]);
        if (length != COST_NO_ROUTE) {
            analysis->flight = least_known(analysis->flight, length);
        }
    }
    sky_free(sky);
    router_free(router);
    grid_free(&air);
    grid_free(&ground);
}

static void weigh_waves(LevelAnalysis *analysis, const Level *level)
{
    for (int32_t number = 1; number <= level->waves.count; number++) {
        WaveTotal total = wave_total(level, number);
        LIST_PUSH(&analysis->weights,
                  (WaveWeight){(double)total.enemies, (double)total.health / MILLI,
                               (double)total.bounty});
    }
}

// Apart from the map, so that the waves are weighed whatever is wrong with that.
static void read_waves(LevelAnalysis *analysis, const Sources *sources)
{
    Report unheard = {0};
    Level *level = mem_alloc(1, sizeof *level);
    if (catalog_file_parse(&level->catalog, sources, &unheard) &&
        wave_file_parse(level, &sources->of[SOURCE_WAVES], &unheard)) {
        weigh_waves(analysis, level);
        analysis->has_flyers = level_has_flyers(level);
    }
    analysis->catalog = level->catalog;
    level->catalog = (Catalog){0};
    level_free(level);
    report_free(&unheard);
}

void level_analysis_update(LevelAnalysis *analysis, const Document *document)
{
    level_analysis_free(analysis);
    analysis->version = document->version;
    find_snags(analysis, document);
    const Map *map = &document->file.map;
    if (map->course.spawns.count > 0 && map->course.bases.count > 0) {
        find_routes(analysis, map);
    }
    read_waves(analysis, &document->editable.sources);
}
