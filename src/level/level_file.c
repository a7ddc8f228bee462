#include "level/level_file.h"

#include "level/catalog_file.h"
#include "level/map_check.h"
#include "level/wave_file.h"
#include "parse/text_file.h"

static void lock_towers(Catalog *catalog, Value list, bool is_linked, Report *report)
{
    for (int32_t i = 0; list.text.length > 0 && i < catalog->towers.count; i++) {
        TowerKind *kind = &catalog->towers.items[i];
        kind->locked = kind->tier == 1 && !text_same(kind->id, "gun");
    }
    int32_t errors = report->errors;
    Value item;
    while (report->errors - errors <= REPORT_MAX_PROBLEMS && field_take_item(&list, &item)) {
        int32_t index = catalog_file_tower(catalog, &item, report);
        if (index == NO_KIND || !is_linked) {
            continue;
        }
        TowerKind *kind = &catalog->towers.items[index];
        kind->locked = false;
        if (kind->tier > 1) {
            report_error(report, item.place, "'%s' is an upgrade; offer '%s', which it grows from",
                         kind->id, catalog->towers.items[kind->family].id);
        }
    }
}

// Reports on every text that is there, whatever is wrong with the others.
static Level *parse(const Sources *sources, Report *report)
{
    int32_t errors = report->errors;
    Level *level = mem_alloc(1, sizeof *level);
    MapFile file;
    map_file_parse(&file, sources, report);
    if (file.map.terrain) {
        map_check(&file, report);
    }
    level->map = file.map;
    file.map = (Map){0};

    bool is_linked = catalog_file_parse(&level->catalog, sources, report);
    lock_towers(&level->catalog, file.settings[MAP_TOWERS], is_linked, report);
    if (is_linked && level->map.has_warden && level->catalog.warden == NO_KIND) {
        report_error(report, map_file_place(&file, level->map.home),
                     "the map has an H, but towers.csv has no row for 'warden'");
    }
    map_file_free(&file);

    if (sources->of[SOURCE_WAVES].text) {
        wave_file_parse(level, &sources->of[SOURCE_WAVES], report);
    }
    if (report->errors > errors) {
        level_free(level);
        return NULL;
    }
    return level;
}

static bool has_map_and_catalog(const Sources *sources)
{
    return sources->of[SOURCE_MAP].text && sources->of[SOURCE_TERRAIN].text &&
           sources->of[SOURCE_TOWERS].text && sources->of[SOURCE_ENEMIES].text;
}

Level *level_file_parse(const Sources *sources, Report *report)
{
    if (!has_map_and_catalog(sources) || !sources->of[SOURCE_WAVES].text) {
        const char *path = sources->of[SOURCE_MAP].path;
        report_error(report, (Place){.file = path ? path : "level"},
                     "a level needs a map, waves, terrain, towers and enemies, and one is missing");
        return NULL;
    }
    return parse(sources, report);
}

Level *level_file_load_tables(const Source *map, Report *report)
{
    Sources sources = {0};
    sources_set(&sources, SOURCE_MAP, map->path, map->text);
    bool all_read = sources_read_tables(&sources, NULL, report);
    Level *level = has_map_and_catalog(&sources) ? parse(&sources, report) : NULL;
    sources_free(&sources);
    if (!all_read) {
        level_free(level);
        return NULL;
    }
    return level;
}

Level *level_file_load(const char *map_path, Report *report)
{
    Source map = {text_duplicate(map_path), text_file_read(map_path, NULL, report)};
    Level *level = map.text ? level_file_load_tables(&map, report) : NULL;
    free(map.text);
    free(map.path);
    return level;
}
