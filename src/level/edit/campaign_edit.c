#include "level/edit/campaign_edit.h"

#include <string.h>

#include "level/edit/editable_files.h"
#include "level/edit/map_edit.h"
#include "level/edit/starter.h"
#include "parse/paths.h"
#include "parse/splice.h"
#include "platform/platform.h"

static void add_level(CampaignDraft *draft, const char *name)
{
    ListedLevel entry = {.path = paths_join(draft->folder, name), .origin = ORIGIN_USER};
    Report unheard = {0};
    Source map = {entry.path, paths_is_inside(entry.path, entry.path)
                                  ? text_file_read(entry.path, NULL, &unheard)
                                  : NULL};
    if (map.text) {
        MapFile file;
        map_file_outline(&file, &map, &unheard);
        span_copy_printable(paths_stem(name), entry.id, sizeof entry.id);
        text_copy(entry.name, sizeof entry.name, file.map.name);
        entry.order = file.map.order;
        entry.site = (Point){file.map.world_x, file.map.world_y};
        draft->on_road += entry.order > 0;
        LIST_PUSH(&draft->levels, entry);
        map_file_free(&file);
    } else {
        free(entry.path);
    }
    free(map.text);
    report_free(&unheard);
}

static void read_folder(CampaignDraft *draft)
{
    Report unheard = {0};
    campaign_file_load(&draft->title, draft->folder, &unheard);
    report_free(&unheard);
    level_list_free(&draft->levels);
    draft->on_road = 0;
    NameList names = platform_list(draft->folder);
    for (int32_t i = 0; i < names.count; i++) {
        if (paths_has_extension(names.items[i], ".map")) {
            add_level(draft, names.items[i]);
        }
    }
    platform_free_names(&names);
    level_list_sort(&draft->levels);
}

CampaignDraft campaign_edit_open(const char *map_path)
{
    char *dot = paths_beside(map_path, ".");
    char *folder = platform_real_path(dot);
    CampaignDraft draft = {.folder = folder ? folder : text_duplicate(dot)};
    free(dot);
    read_folder(&draft);
    return draft;
}

void campaign_edit_free(CampaignDraft *draft)
{
    level_list_free(&draft->levels);
    free(draft->folder);
}

int32_t campaign_edit_find(const CampaignDraft *draft, const char *map_path)
{
    int32_t index = draft->levels.count - 1;
    while (index >= 0 &&
           strcmp(paths_name(draft->levels.items[index].path), paths_name(map_path)) != 0) {
        index--;
    }
    return index;
}

// Takes over the path, and gives it back unless something has that name in any letter case.
static char *if_free(char *path, const char *name, Report *report)
{
    char *found = paths_find_beside(path, paths_name(path));
    if (found) {
        report_error(report, (Place){.file = name},
                     "already exists, and was left as it is; choose another name");
        free(path);
        free(found);
        return NULL;
    }
    return path;
}

char *campaign_edit_folder_for(const char *name, Report *report)
{
    Span stem = span_trim(span_of(name));
    if (!editable_files_check_name(name, stem, report)) {
        return NULL;
    }
    char *levels = level_list_user_folder();
    char *own = text_printf("%.*s", stem.length, stem.start);
    char *folder = paths_join(levels, own);
    free(own);
    free(levels);
    return if_free(folder, name, report);
}

// The first line that sets it is replaced, or else one is added.
static char *with_setting(const char *old, const char *key, const char *value)
{
    Splice splice = splice_begin(old);
    Span found = {0};
    for (Lines lines = lines_begin("", old); !found.start && lines_next(&lines);) {
        const char *sign = span_find(lines.line, "=:");
        if (sign < span_end(lines.line) &&
            span_is(span_trim(span_between(lines.line.start, sign)), key)) {
            found = value[0] ? span_between(sign + 1, span_end(lines.line)) : lines.line;
        }
    }
    if (found.start) {
        (value[0] ? splice_cut : splice_drop_line)(&splice, found);
    } else if (value[0]) {
        size_t length = strlen(old);
        splice_keep_to(&splice, old + length);
        text_format(&splice.text, "%s%s =", length > 0 && old[length - 1] != '\n' ? "\n" : "", key);
    }
    if (value[0]) {
        text_add(&splice.text, " ");
        text_add_printable(&splice.text, value, strlen(value));
        text_add(&splice.text, found.start ? "" : "\n");
    }
    return splice_finish(&splice);
}

// Replacing a file asks only its folder, and would follow a link out of it.
static bool load_writable(LoadedFile *loaded, const char *path, Report *report)
{
    if (platform_is_read_only(path) || !paths_is_inside(path, path)) {
        report_error(report, (Place){.file = path}, "it is read-only, so it was left as it is");
        return false;
    }
    return loaded_file_read(loaded, path, report);
}

// With a NULL key, this only sees that the file is there.
static bool write_title(const CampaignDraft *draft, const char *key, const char *value,
                        Report *report)
{
    char *expected = paths_join(draft->folder, CAMPAIGN_FILE_NAME);
    char *found = paths_find_beside(expected, CAMPAIGN_FILE_NAME);
    LoadedFile loaded = {0};
    bool ok = !found || !key || load_writable(&loaded, found, report);
    if (ok && (key || !found)) {
        char *text = with_setting(found ? loaded.text : "", key ? key : "name",
                                  key ? value : draft->title.name);
        ok = loaded_file_write(&loaded, found ? found : expected, text, report);
        free(text);
    }
    loaded_file_free(&loaded);
    free(found);
    free(expected);
    return ok;
}

static bool finish(CampaignDraft *draft, bool ok, Report *report)
{
    ok = ok && write_title(draft, NULL, NULL, report);
    read_folder(draft);
    return ok;
}

bool campaign_edit_set(CampaignDraft *draft, const char *key, const char *value, Report *report)
{
    return finish(draft, write_title(draft, key, value, report), report);
}

// A Moving AI map would be rewritten whole, and one with no grid cannot be.
static bool can_take_settings(const Source *map, Report *report)
{
    Report unheard = {0};
    MapFile file;
    map_file_outline(&file, map, &unheard);
    bool can = file.rows.count > 0 && !file.is_moving_ai;
    if (!can) {
        report_error(report, (Place){.file = map->path},
                     "it is no level that can be played, so it was left as it is");
    }
    map_file_free(&file);
    report_free(&unheard);
    return can;
}

// In thousandths; 0 takes the setting away.
static void set_number(Sources *sources, MapSetting setting, int64_t number)
{
    Text value = {0};
    if (number > 0) {
        text_add_milli(&value, number);
    }
    char *text = map_edit_setting(sources, setting, text_string(&value));
    free(sources->of[SOURCE_MAP].text);
    sources->of[SOURCE_MAP].text = text;
    text_free(&value);
}

// Writes those of an entry's order and site that differ from the old.
static bool write_level(const ListedLevel *old, int32_t order, Point site, Report *report)
{
    bool has_moved = site.x != old->site.x || site.y != old->site.y;
    if (order == old->order && !has_moved) {
        return true;
    }
    LoadedFile loaded = {0};
    Sources sources = {0};
    bool ok = load_writable(&loaded, old->path, report);
    sources_set(&sources, SOURCE_MAP, old->path, loaded.text);
    ok = ok && can_take_settings(&sources.of[SOURCE_MAP], report);
    if (ok && order != old->order) {
        set_number(&sources, MAP_ORDER, (int64_t)order * MILLI);
    }
    if (ok && has_moved) {
        set_number(&sources, MAP_WORLD_X, site.x);
        set_number(&sources, MAP_WORLD_Y, site.y);
    }
    ok = ok && loaded_file_write(&loaded, old->path, sources.of[SOURCE_MAP].text, report);
    sources_free(&sources);
    loaded_file_free(&loaded);
    return ok;
}

bool campaign_edit_move(CampaignDraft *draft, int32_t index, int32_t place, Report *report)
{
    const ListedLevel *levels = draft->levels.items;
    place = min32(place, draft->on_road - (index < draft->on_road));
    bool ok = write_level(&levels[index], place + 1, levels[index].site, report);
    for (int32_t i = 0, next = 0; ok && i < draft->on_road; i++) {
        if (i != index) {
            next += next == place;
            ok = write_level(&levels[i], ++next, levels[i].site, report);
        }
    }
    return finish(draft, ok, report);
}

bool campaign_edit_place(CampaignDraft *draft, int32_t index, Point site, Report *report)
{
    const ListedLevel *entry = &draft->levels.items[index];
    return finish(draft, write_level(entry, entry->order, site, report), report);
}

bool campaign_edit_found(const char *map_path, const char *name, Report *report)
{
    CampaignDraft draft = campaign_edit_open(map_path);
    int32_t index = campaign_edit_find(&draft, map_path);
    bool ok = write_title(&draft, "name", name, report) &&
              (index < 0 || write_level(&draft.levels.items[index], 1, (Point){0}, report));
    campaign_edit_free(&draft);
    return ok;
}

char *campaign_edit_path_for(const CampaignDraft *draft, const char *name, Report *report)
{
    Span stem = span_trim(span_of(name));
    if (!editable_files_check_name(name, stem, report)) {
        return NULL;
    }
    for (SourceRole table = SOURCE_TOWERS; table < SOURCE_MOD_TOWERS; table++) {
        if (span_is(stem, source_role_names[table])) {
            report_error(report, (Place){.file = name},
                         "that name is kept for a mod's table; choose another");
            return NULL;
        }
    }
    char *file = text_printf("%.*s.map", stem.length, stem.start);
    char *path = if_free(paths_join(draft->folder, file), name, report);
    free(file);
    return path;
}

bool campaign_edit_add(CampaignDraft *draft, const char *name, Report *report)
{
    char *path = campaign_edit_path_for(draft, name, report);
    Sources sources = {0};
    bool ok = path && starter_sources(&sources, path, report) && starter_write(&sources, report);
    read_folder(draft);
    int32_t index = ok ? campaign_edit_find(draft, path) : -1;
    sources_free(&sources);
    free(path);
    return index >= 0 && campaign_edit_move(draft, index, draft->on_road, report);
}
