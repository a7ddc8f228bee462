#include "level/level_file.h"

#include "level/map_check.h"
#include "level/tables/catalog_file.h"
#include "level/tables/kind_table.h"
#include "level/tables/wave_file.h"
#include "parse/text_file.h"
#include "sim/level/modify.h"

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

// An id opens the third tier of its whole family.
static void lock_third_tiers(Catalog *catalog, Value list, Report *report)
{
    bool is_open[MAX_KINDS] = {0};
    bool is_given = list.text.length > 0;
    int32_t errors = report->errors;
    Value item;
    while (report->errors - errors <= REPORT_MAX_PROBLEMS && field_take_item(&list, &item)) {
        int32_t index =
            span_is(item.text, "none") ? NO_KIND : catalog_file_tower(catalog, &item, report);
        if (index != NO_KIND) {
            is_open[catalog->towers.items[index].family] = true;
        }
    }
    for (int32_t i = 0; is_given && i < catalog->towers.count; i++) {
        TowerKind *kind = &catalog->towers.items[i];
        kind->locked = kind->locked || (kind->tier >= 3 && !is_open[kind->family]);
    }
}

static void read_challenges(Level *level, Value list, Report *report)
{
    Value item;
    for (int32_t count = 0; field_take_item(&list, &item); count++) {
        if (count == MAX_CHALLENGES) {
            report_error(report, item.place, "too many ids: the limit is %d", count);
            return;
        }
        int32_t index = KIND_TABLE_FIND(&item, "modifier", &level->catalog.modifiers, report);
        if (index != NO_KIND) {
            level->challenges[level->challenge_count++] = index;
        }
    }
}

static void lock_powers(Catalog *catalog, Value list, Report *report)
{
    for (int32_t i = 0; list.text.length > 0 && i < catalog->powers.count; i++) {
        catalog->powers.items[i].locked = true;
    }
    Value item;
    for (int32_t i = 0; i <= MAX_POWERS && field_take_item(&list, &item); i++) {
        int32_t index = span_is(item.text, "none")
                            ? NO_KIND
                            : KIND_TABLE_FIND(&item, "power", &catalog->powers, report);
        if (index != NO_KIND) {
            catalog->powers.items[index].locked = false;
        }
    }
}

// With `is_sound` off it only looks for their names.
static void apply_modifiers(Level *level, Value list, bool is_sound, Report *report)
{
    int32_t errors = report->errors;
    Value item;
    while (report->errors - errors <= REPORT_MAX_PROBLEMS && field_take_item(&list, &item)) {
        int32_t index = KIND_TABLE_FIND(&item, "modifier", &level->catalog.modifiers, report);
        if (index != NO_KIND && is_sound) {
            modify_level(level, index);
        }
    }
}

// map_check has done the same for the ordinary walker.
static void check_swims(const Level *level, const char *path, Report *report)
{
    int32_t dearest = 0;
    for (int32_t i = 0; i < level->catalog.enemies.count; i++) {
        dearest = max32(dearest, level->catalog.enemies.items[i].costs.swim_cost);
    }
    const Map *map = &level->map;
    Grid grid = map_ground_grid(map);
    for (int32_t i = 0; i < (int32_t)map_size(map); i++) {
        if (map_terrain(map, map_cell(map, i))->swimmable) {
            grid_set(&grid, map_cell(map, i), dearest);
        }
    }
    if (!grid_is_searchable(&grid)) {
        report_error(report, (Place){.file = path},
                     "with a swim_cost of %d, the costs of this map's cells add up to more than "
                     "the limit of %d; lower it",
                     dearest, COST_LONGEST_ROUTE);
    }
    grid_free(&grid);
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
    if (is_linked) {
        lock_third_tiers(&level->catalog, file.settings[MAP_THIRD_TIERS], report);
    }
    lock_powers(&level->catalog, file.settings[MAP_POWERS], report);
    read_challenges(level, file.settings[MAP_CHALLENGES], report);

    if (sources->of[SOURCE_WAVES].text) {
        wave_file_parse(level, &sources->of[SOURCE_WAVES], sources->rules_version, report);
    }
    apply_modifiers(level, file.settings[MAP_MODIFIERS], report->errors == errors, report);
    map_file_free(&file);
    if (report->errors == errors) {
        check_swims(level, sources->of[SOURCE_MAP].path, report);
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

bool level_file_apply_options(Level *level, const GameOptions *options, const char *path,
                              Report *report)
{
    int32_t errors = report->errors;
    for (int32_t i = 0; i < options->modifier_count; i++) {
        Value id = {span_of(options->modifiers[i]), .place = {.file = path}};
        int32_t index = KIND_TABLE_FIND(&id, "modifier", &level->catalog.modifiers, report);
        if (index != NO_KIND) {
            modify_level(level, index);
        }
    }
    if (options->modifier_count > 0) {
        check_swims(level, path, report);
    }
    return report->errors == errors;
}

bool level_file_load_catalog(Catalog *catalog, Report *report)
{
    *catalog = (Catalog){0};
    Sources sources = {0};
    bool ok = sources_read_catalog(&sources, NULL, report) &&
              catalog_file_parse(catalog, &sources, report);
    sources_free(&sources);
    return ok;
}
