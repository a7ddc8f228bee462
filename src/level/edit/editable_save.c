// Writing an edited level: under its own name, or as a copy.
#include <string.h>

#include "level/edit/editable_files.h"
#include "level/edit/map_edit.h"
#include "parse/paths.h"
#include "platform/platform.h"

enum {
    DEEPEST_FRAMES = 2 // folders below the map, as in art/ogre/1.svg
};

// The map is last, so that it is never left without its tables.
static const SourceRole written_roles[] = {SOURCE_MOD_TOWERS, SOURCE_MOD_ENEMIES, SOURCE_MOD_POWERS,
                                           SOURCE_WAVES, SOURCE_MAP};

static bool is_own_path(const EditableLevel *editable, const char *map_path)
{
    return !editable->needs_name && strcmp(map_path, editable->sources.of[SOURCE_MAP].path) == 0;
}

static bool needs_writing(const EditableLevel *editable, SourceRole role)
{
    if (editable_files_is_edited(editable, role) || source_is_mod(role)) {
        return editable_files_is_edited(editable, role);
    }
    bool is_needed = role == SOURCE_MAP || !editable->shares_waves;
    return is_needed && (editable->loaded[role].bytes.length == 0 ||
                         !platform_file_facts(editable->sources.of[role].path).exists);
}

// Where a copy has that file.
static char *copy_path(const EditableLevel *editable, SourceRole role, const char *map_path)
{
    if (source_is_mod(role)) {
        return paths_beside(map_path, paths_name(editable->sources.of[role].path));
    }
    return role == SOURCE_MAP ? text_duplicate(map_path) : editable_files_waves_path(map_path);
}

char *editable_level_find_clash(const EditableLevel *editable, const char *map_path)
{
    bool is_own = is_own_path(editable, map_path);
    for (int32_t i = COUNT_OF(written_roles) - 1; i >= 0; i--) {
        SourceRole role = written_roles[i];
        if ((is_own || source_is_mod(role)) && !needs_writing(editable, role)) {
            continue;
        }
        const char *own = editable->sources.of[role].path;
        char *path = is_own ? text_duplicate(own) : copy_path(editable, role, map_path);
        bool is_same_file = is_own || (source_is_mod(role) && strcmp(path, own) == 0);
        if (is_same_file ? loaded_file_is_outdated(&editable->loaded[role], own)
                         : platform_file_facts(path).exists) {
            return path;
        }
        free(path);
    }
    return NULL;
}

static bool belongs_to_mod(const Sources *sources, const char *name)
{
    return (paths_has_extension(name, ".csv") &&
            editable_files_is_kept_for_mods(sources, paths_stem(name))) ||
           paths_has_extension(name, ".svg") || paths_has_extension(name, ".png") ||
           paths_has_extension(name, ".wav");
}

static bool has_map(const NameList *names)
{
    for (int32_t i = 0; i < names->count; i++) {
        if (paths_has_extension(names->items[i], ".map")) {
            return true;
        }
    }
    return false;
}

static bool is_same_folder(const char *a, const char *b)
{
    char *first = platform_real_path(a);
    char *second = platform_real_path(b);
    bool is_same = first && second && strcmp(first, second) == 0;
    free(second);
    free(first);
    return is_same;
}

// Files that are there already are left alone. A folder with no level of its own may hold frames.
static bool copy_folder(const Sources *sources, const char *from_folder, const char *to_folder,
                        int32_t depth, Report *report)
{
    NameList names = platform_list(from_folder);
    bool is_wanted = depth == 0 || !has_map(&names);
    bool ok = true;
    for (int32_t i = 0; ok && is_wanted && i < names.count; i++) {
        char *from = paths_join(from_folder, names.items[i]);
        char *to = paths_join(to_folder, names.items[i]);
        bool is_there = platform_file_facts(to).exists;
        if (!is_there && platform_file_facts(from).is_folder && depth < DEEPEST_FRAMES) {
            // The copy's own folder may lie within the first.
            ok = is_same_folder(from, to_folder) ||
                 copy_folder(sources, from, to, depth + 1, report);
        } else if (!is_there && belongs_to_mod(sources, names.items[i]) &&
                   paths_is_inside(sources->of[SOURCE_MAP].path, from)) {
            Text bytes = {0};
            ok = text_file_read_raw(from, MAX_FILE_SIZE, &bytes, report) &&
                 text_file_make_folders(to, report) && text_file_write(to, &bytes, report);
            text_free(&bytes);
        }
        free(from);
        free(to);
    }
    platform_free_names(&names);
    return ok;
}

static bool copy_mod(const Sources *sources, const char *to_map, Report *report)
{
    char *from = paths_beside(sources->of[SOURCE_MAP].path, ".");
    char *to = paths_beside(to_map, ".");
    bool ok = text_file_make_folders(to_map, report) && copy_folder(sources, from, to, 0, report);
    free(to);
    free(from);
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

// A table whose making was undone after it was saved is left with no rows.
static const char *text_to_write(const EditableLevel *editable, SourceRole role)
{
    const char *text = editable->sources.of[role].text;
    return text ? text : "id\n";
}

static bool write_files(EditableLevel *editable, bool is_copy, Report *report)
{
    for (int32_t i = 0; i < COUNT_OF(written_roles); i++) {
        SourceRole role = written_roles[i];
        if (!needs_writing(editable, role) && (!is_copy || source_is_mod(role))) {
            continue;
        }
        if (!loaded_file_write(&editable->loaded[role], editable->sources.of[role].path,
                               text_to_write(editable, role), report)) {
            return false;
        }
        editable_files_note_saved(editable, role);
        editable->shares_waves = editable->shares_waves && role != SOURCE_WAVES;
    }
    editable->needs_name = false;
    return true;
}

static bool copy_edited_tables(const EditableLevel *editable, const char *map_path, Report *report)
{
    bool ok = true;
    for (SourceRole role = SOURCE_MOD_TOWERS; ok && role < SOURCE_COUNT; role++) {
        if (editable_files_is_edited(editable, role)) {
            char *path = copy_path(editable, role, map_path);
            LoadedFile loaded = copy_loaded(&editable->loaded[role]);
            ok = loaded_file_write(&loaded, path, text_to_write(editable, role), report);
            loaded_file_free(&loaded);
            free(path);
        }
    }
    return ok;
}

static bool save_copy(EditableLevel *editable, const char *map_path, Report *report)
{
    EditableLevel copy = {.loaded = {copy_loaded(&editable->loaded[SOURCE_MAP]),
                                     copy_loaded(&editable->loaded[SOURCE_WAVES])}};
    char *waves_path = editable_files_waves_path(map_path);
    copy.sources.of[SOURCE_MAP] =
        (Source){text_duplicate(map_path), map_text_for(&editable->sources, waves_path)};
    sources_set(&copy.sources, SOURCE_WAVES, waves_path, editable->sources.of[SOURCE_WAVES].text);
    free(waves_path);
    bool ok =
        (!sources_have_mod(&editable->sources) || copy_mod(&editable->sources, map_path, report)) &&
        copy_edited_tables(editable, map_path, report) &&
        sources_read_catalog(&copy.sources, map_path, report);
    editable_files_note_tables(&copy);
    ok = ok && write_files(&copy, true, report);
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
