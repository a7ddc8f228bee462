#include "level/sources.h"

#include "level/map_file.h"
#include "level/tables/wave_file.h"
#include "parse/paths.h"
#include "parse/text_file.h"
#include "platform/platform.h"

enum {
    LONGEST_FILE_NAME = 1024
};

static void drop(Source *source)
{
    free(source->path);
    free(source->text);
    *source = (Source){0};
}

// Only the first two names have always been kept for mods, so a level called "terrain" may well
// have its waves in terrain.csv.
static bool is_mod_table(const Source *source, SourceRole table)
{
    return table <= SOURCE_ENEMIES ||
           table_likeness(source, &wave_file_shape) < wave_file_shape.required;
}

static bool is_any_mod_table(const Source *source)
{
    for (SourceRole table = SOURCE_TOWERS; table < SOURCE_MOD_TOWERS; table++) {
        if (span_is(paths_stem(source->path), source_role_names[table])) {
            return is_mod_table(source, table);
        }
    }
    return false;
}

// Takes over the path.
static bool read_source(Source *source, char *path, Report *report)
{
    *source = (Source){path, text_file_read(path, NULL, report)};
    return source->text != NULL;
}

// Leaves the source absent if there is no such file. `named_at` is blamed for a link that leads
// out.
static bool read_beside(Source *source, const char *map_path, const char *name, Place named_at,
                        Report *report)
{
    char *path = paths_find_beside(map_path, name);
    if (path && !paths_is_inside(map_path, path)) {
        report_error(report, named_at,
                     "'%s' is not an ordinary file inside the map's folder; put a copy there",
                     name);
        source->path = path;
        return false;
    }
    return !path || read_source(source, path, report);
}

static bool read_named_waves(Source *waves, const char *map_path, const Value *value,
                             Report *report)
{
    char name[LONGEST_FILE_NAME];
    if (!span_copy(value->text, name, sizeof name) || !paths_stays_inside(name)) {
        report_error(report, value->place,
                     "a level can name no file outside its own folder; put the table beside the "
                     "map and give its name alone");
        return false;
    }
    if (read_beside(waves, map_path, name, value->place, report) && !waves->text) {
        report_error(report, value->place,
                     "there is no file '%s' beside the map; check its name and its extension",
                     name);
        waves->path = paths_beside(map_path, name);
    }
    return waves->text != NULL;
}

// Notepad adds .txt unasked, and a spreadsheet saves its own format unless told otherwise.
static void warn_of_near_miss(const char *map_path, Span stem, Report *report)
{
    static const char *const endings[] = {".csv.txt", ".xlsx", ".ods"};
    for (int32_t i = 0; i < COUNT_OF(endings); i++) {
        char *path = text_printf("%.*s%s", (int)(span_end(stem) - map_path), map_path, endings[i]);
        if (platform_file_facts(path).exists) {
            report_warning(report, (Place){.file = path},
                           "this is not read, so the map has the default waves; save it as "
                           "CSV, with the name '%.*s.csv'",
                           stem.length, stem.start);
        }
        free(path);
    }
}

static bool read_unnamed_waves(Source *waves, const char *map_path, Report *report)
{
    Span stem = paths_stem(map_path);
    char *name = text_printf("%.*s.csv", stem.length, stem.start);
    bool ok = read_beside(waves, map_path, name, (Place){.file = map_path}, report);
    free(name);
    if (waves->text && is_any_mod_table(waves)) {
        drop(waves);
    }
    if (!ok || waves->text) {
        return ok;
    }
    warn_of_near_miss(map_path, stem, report);
    return read_source(waves, platform_resource_path("data/waves.csv"), report);
}

static bool read_waves(Sources *sources, Report *report)
{
    const Source *map = &sources->of[SOURCE_MAP];
    Source *waves = &sources->of[SOURCE_WAVES];
    // The map's own faults are reported when it is parsed.
    Report unheard = {0};
    MapFile file;
    map_file_outline(&file, map, &unheard);
    const Value *named = &file.settings[MAP_WAVES];
    bool ok = named->text.length > 0 ? read_named_waves(waves, map->path, named, report)
                                     : read_unnamed_waves(waves, map->path, report);
    map_file_free(&file);
    report_free(&unheard);
    return ok;
}

static void read_mod(Source *mod, SourceRole table, const char *map_path, Report *report)
{
    char *name = text_printf("%s.csv", source_role_names[table]);
    read_beside(mod, map_path, name, (Place){.file = map_path}, report);
    if (mod->text && !is_mod_table(mod, table)) {
        drop(mod);
    }
    free(name);
}

bool sources_read_table(Sources *sources, SourceRole table, const char *map_path, Report *report)
{
    int32_t errors = report->errors;
    char *own = text_printf("data/%s.csv", source_role_names[table]);
    read_source(&sources->of[table], platform_resource_path(own), report);
    free(own);
    if (map_path) {
        read_mod(&sources->of[source_mod_role(table)], table, map_path, report);
    }
    return report->errors == errors;
}

bool sources_read_catalog(Sources *sources, const char *map_path, Report *report)
{
    bool ok = true;
    for (SourceRole table = SOURCE_TOWERS; table < SOURCE_MOD_TOWERS; table++) {
        ok = sources_read_table(sources, table, map_path, report) && ok;
    }
    return ok;
}

bool sources_read_tables(Sources *sources, const char *waves_path, Report *report)
{
    Source *waves = &sources->of[SOURCE_WAVES];
    bool ok = waves_path ? read_source(waves, text_duplicate(waves_path), report)
                         : read_waves(sources, report);
    return sources_read_catalog(sources, sources->of[SOURCE_MAP].path, report) && ok;
}

bool sources_read(Sources *sources, const char *map_path, const char *waves_path, Report *report)
{
    *sources = (Sources){0};
    return read_source(&sources->of[SOURCE_MAP], text_duplicate(map_path), report) &&
           sources_read_tables(sources, waves_path, report);
}
