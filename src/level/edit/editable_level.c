#include "level/edit/editable_level.h"

#include <stdio.h>
#include <string.h>

#include "level/edit/map_edit.h"
#include "level/edit/starter.h"
#include "level/level_list.h"
#include "parse/paths.h"
#include "platform/platform.h"

static char *waves_path_for(const char *map_path)
{
    return text_printf("%.*s.csv", (int)(span_end(paths_stem(map_path)) - map_path), map_path);
}

// The later tables claim their names only where they are: elsewhere, terrain.csv may be the waves
// of terrain.map.
static bool is_kept_for_mods(const Sources *sources, Span stem)
{
    for (SourceRole table = SOURCE_TOWERS; table < SOURCE_MOD_TOWERS; table++) {
        if (span_is(stem, source_role_names[table])) {
            return table <= SOURCE_ENEMIES || sources->of[source_mod_role(table)].text;
        }
    }
    return false;
}

static bool load_file(EditableLevel *editable, SourceRole role, Report *report)
{
    const char *path = editable->sources.of[role].path;
    // Replacing a file asks only its folder, so the file's own permission is asked here.
    editable->needs_name = editable->needs_name || platform_is_read_only(path);
    if (!loaded_file_read(&editable->loaded[role], path, report)) {
        return false;
    }
    sources_set(&editable->sources, role, path, editable->loaded[role].text);
    return true;
}

static bool check_grid(EditableLevel *editable, Report *report)
{
    const Source *map = &editable->sources.of[SOURCE_MAP];
    Report unheard = {0};
    MapFile file;
    map_file_outline(&file, map, &unheard);
    bool has_grid = file.rows.count > 0;
    editable->needs_name = editable->needs_name || file.is_moving_ai;
    map_file_free(&file);
    report_free(&unheard);
    if (!has_grid) {
        map_file_outline(&file, map, report);
        map_file_free(&file);
    }
    return has_grid;
}

// A table that is named but missing starts as the default one, if it would lie beside the map.
static bool supply_missing_waves(Sources *sources, const char *default_path, Report *report)
{
    const char *path = sources->of[SOURCE_WAVES].path;
    if (!path || platform_file_facts(path).exists || !paths_has_extension(path, ".csv")) {
        return false;
    }
    char *beside = paths_beside(sources->of[SOURCE_MAP].path, paths_name(path));
    char *text = strcmp(beside, path) == 0 ? text_file_read(default_path, NULL, report) : NULL;
    sources->of[SOURCE_WAVES].text = text;
    free(beside);
    return text != NULL;
}

static bool open_waves(EditableLevel *editable, const char *default_path, Report *report)
{
    const char *map_path = editable->sources.of[SOURCE_MAP].path;
    Source *waves = &editable->sources.of[SOURCE_WAVES];
    if (strlen(waves->text) > MAX_EDITABLE_TABLE_SIZE) {
        report_error(report, (Place){.file = waves->path},
                     "the editor opens tables of up to %d MiB; use a spreadsheet for this one",
                     MAX_EDITABLE_TABLE_SIZE / MEBIBYTE);
        return false;
    }
    editable->shares_waves = strcmp(waves->path, default_path) == 0;
    if (editable->shares_waves) {
        free(waves->path);
        waves->path = waves_path_for(map_path);
        editable->needs_name =
            editable->needs_name || is_kept_for_mods(&editable->sources, paths_stem(map_path));
        return true;
    }
    return !platform_file_facts(waves->path).exists || load_file(editable, SOURCE_WAVES, report);
}

static bool open_files(EditableLevel *editable, const char *map_path, Report *report)
{
    char *default_path = platform_resource_path("data/waves.csv");
    Report first_try = {0};
    bool ok =
        sources_read(&editable->sources, map_path, NULL, &first_try) ||
        (first_try.errors == 1 && supply_missing_waves(&editable->sources, default_path, report));
    report_free(&first_try);
    if (!ok) {
        sources_free(&editable->sources);
        ok = sources_read(&editable->sources, map_path, NULL, report);
    }
    ok = ok && load_file(editable, SOURCE_MAP, report) && check_grid(editable, report) &&
         open_waves(editable, default_path, report);
    free(default_path);
    return ok;
}

static char *user_path(const char *name)
{
    char *folder = level_list_user_folder();
    char *file = text_printf("%s.map", name);
    char *path = paths_join(folder, file);
    free(file);
    free(folder);
    return path;
}

// A table that is there already is the new map's own.
static bool open_starter(EditableLevel *editable, const char *map_path, Report *report)
{
    char *path = map_path ? text_duplicate(map_path) : user_path("Untitled");
    editable->needs_name = !map_path;
    bool ok = starter_sources(&editable->sources, path, report);
    if (ok && map_path && platform_file_facts(path).exists) {
        ok = loaded_file_read(&editable->loaded[SOURCE_MAP], path, report);
    }
    if (ok && map_path && platform_file_facts(editable->sources.of[SOURCE_WAVES].path).is_file) {
        ok = load_file(editable, SOURCE_WAVES, report);
    }
    free(path);
    return ok;
}

static void note_saved(EditableLevel *editable, SourceRole role)
{
    free(editable->saved[role]);
    editable->saved[role] = text_duplicate(editable->sources.of[role].text);
}

bool editable_level_open(EditableLevel *editable, const char *map_path, Report *report)
{
    *editable = (EditableLevel){0};
    FileFacts facts = map_path ? platform_file_facts(map_path) : (FileFacts){0};
    bool is_new = !facts.exists || (facts.is_file && facts.size == 0);
    if (!(is_new ? open_starter : open_files)(editable, map_path, report)) {
        return false;
    }
    note_saved(editable, SOURCE_MAP);
    note_saved(editable, SOURCE_WAVES);
    return true;
}

void editable_level_free(EditableLevel *editable)
{
    sources_free(&editable->sources);
    for (int32_t i = 0; i < EDITABLE_FILES; i++) {
        loaded_file_free(&editable->loaded[i]);
        free(editable->saved[i]);
    }
    *editable = (EditableLevel){0};
}

static bool is_edited(const EditableLevel *editable, SourceRole role)
{
    return strcmp(editable->sources.of[role].text, editable->saved[role]) != 0;
}

bool editable_level_is_changed(const EditableLevel *editable)
{
    return is_edited(editable, SOURCE_MAP) || is_edited(editable, SOURCE_WAVES);
}

char *editable_level_path_for(const EditableLevel *editable, const char *name, Report *report)
{
    Span stem = span_trim(paths_has_extension(name, ".map") ? paths_stem(name) : span_of(name));
    Place place = {.file = name};
    if (stem.length == 0 || stem.start[0] == '.' || strpbrk(name, "/\\:*?\"<>|#")) {
        report_error(report, place,
                     "use a name that has none of / \\ : * ? \" < > | # and does "
                     "not start with a dot");
        return NULL;
    }
    if (is_kept_for_mods(&editable->sources, stem)) {
        report_error(report, place, "that name is kept for a mod's table; choose another");
        return NULL;
    }
    // A mod's tables apply to every map beside them, so a copy of one gets a folder to itself.
    bool is_new = !editable->loaded[SOURCE_MAP].text;
    bool needs_folder = editable->needs_name && !is_new && sources_have_mod(&editable->sources);
    char *file = text_printf("%.*s", stem.length, stem.start);
    char *relative = needs_folder ? text_printf("%s/%s", file, file) : text_printf("%s.map", file);
    char *path = editable->needs_name
                     ? user_path(needs_folder ? relative : file)
                     : paths_beside(editable->sources.of[SOURCE_MAP].path, relative);
    free(relative);
    free(file);
    return path;
}

static bool is_own_path(const EditableLevel *editable, const char *map_path)
{
    return !editable->needs_name && strcmp(map_path, editable->sources.of[SOURCE_MAP].path) == 0;
}

static bool needs_writing(const EditableLevel *editable, SourceRole role)
{
    if (is_edited(editable, role)) {
        return true;
    }
    bool is_needed = role == SOURCE_MAP || !editable->shares_waves;
    return is_needed && (editable->loaded[role].bytes.length == 0 ||
                         !platform_file_facts(editable->sources.of[role].path).exists);
}

char *editable_level_find_clash(const EditableLevel *editable, const char *map_path)
{
    bool is_own = is_own_path(editable, map_path);
    for (SourceRole role = 0; role < (SourceRole)EDITABLE_FILES; role++) {
        const char *own = editable->sources.of[role].path;
        char *path = is_own || role == SOURCE_MAP ? text_duplicate(is_own ? own : map_path)
                                                  : waves_path_for(map_path);
        if (is_own ? needs_writing(editable, role) &&
                         loaded_file_is_outdated(&editable->loaded[role], own)
                   : platform_file_facts(path).exists) {
            return path;
        }
        free(path);
    }
    return NULL;
}

static bool belongs_to_mod(const Sources *sources, const char *name)
{
    return (paths_has_extension(name, ".csv") && is_kept_for_mods(sources, paths_stem(name))) ||
           paths_has_extension(name, ".svg") || paths_has_extension(name, ".png");
}

// Files that are there already are left alone.
static bool copy_mod(const Sources *sources, const char *to_map, Report *report)
{
    const char *from_map = sources->of[SOURCE_MAP].path;
    char *folder = paths_beside(from_map, ".");
    NameList names = platform_list(folder);
    bool ok = text_file_make_folders(to_map, report);
    for (int32_t i = 0; ok && i < names.count; i++) {
        char *from = paths_beside(from_map, names.items[i]);
        char *to = paths_beside(to_map, names.items[i]);
        if (belongs_to_mod(sources, names.items[i]) && paths_is_inside(from_map, from) &&
            !platform_file_facts(to).exists) {
            Text bytes = {0};
            ok = text_file_read_raw(from, MAX_FILE_SIZE, &bytes, report) &&
                 text_file_write(to, &bytes, report);
            text_free(&bytes);
        }
        free(from);
        free(to);
    }
    platform_free_names(&names);
    free(folder);
    return ok;
}

// A map that names its table must name the copy's.
static char *map_text_for(const Sources *sources, const char *waves_path)
{
    const Source *map = &sources->of[SOURCE_MAP];
    Report unheard = {0};
    MapFile file;
    map_file_outline(&file, map, &unheard);
    bool names_waves = file.settings[MAP_WAVES].text.length > 0;
    map_file_free(&file);
    report_free(&unheard);
    return names_waves ? map_edit_setting(sources, MAP_WAVES, paths_name(waves_path))
                       : text_duplicate(map->text);
}

static LoadedFile copy_loaded(const LoadedFile *loaded)
{
    LoadedFile copy = {.style = loaded->style};
    if (loaded->text) {
        copy.text = text_duplicate(loaded->text);
        text_add_bytes(&copy.bytes, text_string(&loaded->bytes), (size_t)loaded->bytes.length);
    }
    return copy;
}

// The table goes first, so that a map is never left without it.
static bool write_files(EditableLevel *editable, bool all, Report *report)
{
    static const SourceRole order[] = {SOURCE_WAVES, SOURCE_MAP};
    for (int32_t i = 0; i < COUNT_OF(order); i++) {
        const Source *source = &editable->sources.of[order[i]];
        if (!all && !needs_writing(editable, order[i])) {
            continue;
        }
        if (!loaded_file_write(&editable->loaded[order[i]], source->path, source->text, report)) {
            return false;
        }
        note_saved(editable, order[i]);
        editable->shares_waves = editable->shares_waves && order[i] != SOURCE_WAVES;
    }
    editable->needs_name = false;
    return true;
}

static bool save_copy(EditableLevel *editable, const char *map_path, Report *report)
{
    EditableLevel copy = {.loaded = {copy_loaded(&editable->loaded[SOURCE_MAP]),
                                     copy_loaded(&editable->loaded[SOURCE_WAVES])}};
    char *waves_path = waves_path_for(map_path);
    copy.sources.of[SOURCE_MAP] =
        (Source){text_duplicate(map_path), map_text_for(&editable->sources, waves_path)};
    sources_set(&copy.sources, SOURCE_WAVES, waves_path, editable->sources.of[SOURCE_WAVES].text);
    free(waves_path);
    bool ok =
        (!sources_have_mod(&editable->sources) || copy_mod(&editable->sources, map_path, report)) &&
        sources_read_catalog(&copy.sources, map_path, report) && write_files(&copy, true, report);
    editable_level_free(ok ? editable : &copy);
    if (ok) {
        *editable = copy;
    }
    return ok;
}

bool editable_level_save(EditableLevel *editable, const char *map_path, Report *report)
{
    return is_own_path(editable, map_path) ? write_files(editable, false, report)
                                           : save_copy(editable, map_path, report);
}
