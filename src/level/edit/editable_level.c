#include "level/edit/editable_level.h"

#include <stdio.h>
#include <string.h>

#include "level/edit/editable_files.h"
#include "level/edit/map_edit.h"
#include "level/edit/starter.h"
#include "level/level_list.h"
#include "parse/paths.h"
#include "platform/platform.h"

static bool are_same(const char *a, const char *b)
{
    return a && b ? strcmp(a, b) == 0 : a == b;
}

char *editable_files_waves_path(const char *map_path)
{
    return text_printf("%.*s.csv", (int)(span_end(paths_stem(map_path)) - map_path), map_path);
}

// The later tables claim their names only where they are: elsewhere, terrain.csv may be the waves
// of terrain.map.
bool editable_files_is_kept_for_mods(const Sources *sources, Span stem)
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
        waves->path = editable_files_waves_path(map_path);
        editable->needs_name =
            editable->needs_name ||
            editable_files_is_kept_for_mods(&editable->sources, paths_stem(map_path));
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

void editable_files_note_saved(EditableLevel *editable, SourceRole role)
{
    const char *text = editable->sources.of[role].text;
    free(editable->saved[role]);
    editable->saved[role] = text ? text_duplicate(text) : NULL;
}

// For a table as it was read with the level, whose bytes are kept for writing it back.
static void note_table(EditableLevel *editable, SourceRole role)
{
    const Source *source = &editable->sources.of[role];
    loaded_file_free(&editable->loaded[role]);
    Report unheard = {0};
    if (source->text) {
        loaded_file_read(&editable->loaded[role], source->path, &unheard);
    }
    report_free(&unheard);
    editable_files_note_saved(editable, role);
}

void editable_files_note_tables(EditableLevel *editable)
{
    for (SourceRole role = SOURCE_MOD_TOWERS; role < SOURCE_COUNT; role++) {
        note_table(editable, role);
    }
}

bool editable_level_open(EditableLevel *editable, const char *map_path, Report *report)
{
    *editable = (EditableLevel){0};
    FileFacts facts = map_path ? platform_file_facts(map_path) : (FileFacts){0};
    bool is_new = !facts.exists || (facts.is_file && facts.size == 0);
    if (!(is_new ? open_starter : open_files)(editable, map_path, report)) {
        return false;
    }
    editable_files_note_saved(editable, SOURCE_MAP);
    editable_files_note_saved(editable, SOURCE_WAVES);
    editable_files_note_tables(editable);
    return true;
}

void editable_level_free(EditableLevel *editable)
{
    sources_free(&editable->sources);
    for (int32_t i = 0; i < SOURCE_COUNT; i++) {
        loaded_file_free(&editable->loaded[i]);
        free(editable->saved[i]);
    }
    *editable = (EditableLevel){0};
}

bool editable_files_is_edited(const EditableLevel *editable, SourceRole role)
{
    return !are_same(editable->sources.of[role].text, editable->saved[role]);
}

static bool has_edited_mod(const EditableLevel *editable)
{
    bool has = false;
    for (SourceRole role = SOURCE_MOD_TOWERS; role < SOURCE_COUNT; role++) {
        has = has || editable_files_is_edited(editable, role);
    }
    return has;
}

void editable_level_follow_tables(EditableLevel *editable, const Sources *fresh,
                                  bool replaced[SOURCE_COUNT])
{
    for (SourceRole role = SOURCE_TOWERS; role < SOURCE_COUNT; role++) {
        const Source *source = &fresh->of[role];
        bool stays = source_is_mod(role) && (editable_files_is_edited(editable, role) ||
                                             are_same(source->text, editable->loaded[role].text));
        replaced[role] = !stays && !are_same(source->text, editable->sources.of[role].text);
        if (!stays) {
            sources_set(&editable->sources, role, source->path, source->text);
        }
        if (!stays && source_is_mod(role)) {
            note_table(editable, role);
        }
    }
}

bool editable_level_claim_table(EditableLevel *editable, SourceRole table, Report *report)
{
    Source *mod = &editable->sources.of[source_mod_role(table)];
    if (mod->text && strlen(mod->text) > MAX_EDITABLE_TABLE_SIZE) {
        report_error(report, (Place){.file = mod->path},
                     "the editor opens tables of up to %d MiB; use a spreadsheet for this one",
                     MAX_EDITABLE_TABLE_SIZE / MEBIBYTE);
        return false;
    }
    if (mod->path && !editable->needs_name && platform_is_read_only(mod->path)) {
        report_error(report, (Place){.file = mod->path},
                     "it is read-only, so it was left as it is");
        return false;
    }
    if (mod->path) {
        return true;
    }
    const char *map_path = editable->sources.of[SOURCE_MAP].path;
    char *name = text_printf("%s.csv", source_role_names[table]);
    char *found = paths_find_beside(map_path, name);
    bool is_free = !found && !text_same(paths_name(editable->sources.of[SOURCE_WAVES].path), name);
    if (is_free) {
        mod->path = paths_beside(map_path, name);
    } else {
        report_error(report, (Place){.file = name},
                     "a mod's table needs the name %s, but another file beside the map has it",
                     name);
    }
    free(found);
    free(name);
    return is_free;
}

bool editable_level_is_changed(const EditableLevel *editable)
{
    return editable_files_is_edited(editable, SOURCE_MAP) ||
           editable_files_is_edited(editable, SOURCE_WAVES) || has_edited_mod(editable);
}

bool editable_files_check_name(const char *name, Span stem, Report *report)
{
    if (stem.length == 0 || stem.start[0] == '.' || strpbrk(name, "/\\:*?\"<>|#")) {
        report_error(report, (Place){.file = name},
                     "use a name that has none of / \\ : * ? \" < > | # and does "
                     "not start with a dot");
        return false;
    }
    return true;
}

char *editable_level_path_for(const EditableLevel *editable, const char *name, Report *report)
{
    Span stem = span_trim(paths_has_extension(name, ".map") ? paths_stem(name) : span_of(name));
    Place place = {.file = name};
    if (!editable_files_check_name(name, stem, report)) {
        return NULL;
    }
    if (editable_files_is_kept_for_mods(&editable->sources, stem)) {
        report_error(report, place, "that name is kept for a mod's table; choose another");
        return NULL;
    }
    // A mod's tables apply to every map beside them, so a copy of one gets a folder to itself.
    bool is_new = !editable->loaded[SOURCE_MAP].text;
    bool needs_folder = editable->needs_name && (has_edited_mod(editable) ||
                                                 (!is_new && sources_have_mod(&editable->sources)));
    char *file = text_printf("%.*s", stem.length, stem.start);
    char *relative = needs_folder ? text_printf("%s/%s", file, file) : text_printf("%s.map", file);
    char *path = editable->needs_name
                     ? user_path(needs_folder ? relative : file)
                     : paths_beside(editable->sources.of[SOURCE_MAP].path, relative);
    free(relative);
    free(file);
    return path;
}
