#include "level/level_list.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "base/hash.h"
#include "level/level_file.h"
#include "level/map_file.h"
#include "level/pack.h"
#include "parse/archive.h"
#include "parse/paths.h"
#include "platform/platform.h"

enum {
    DEEPEST_FOLDER = 4, // which also ends a loop of links
    HASH_SUFFIX_SIZE = sizeof "~0123456789abcdef",
};

static const char *const id_prefixes[] = {
    [ORIGIN_GAME] = "",
    [ORIGIN_MODS] = "mods/",
    [ORIGIN_USER] = "user/",
    [ORIGIN_ZIP] = "zip/",
};

char *level_list_user_folder(void)
{
    return platform_user_path("levels");
}

char *level_list_origin_folder(LevelOrigin origin)
{
    if (origin >= ORIGIN_USER) {
        return origin == ORIGIN_USER ? level_list_user_folder() : pack_cache_folder();
    }
    return platform_resource_path(origin == ORIGIN_GAME ? "data/levels" : "data/mods");
}

// An id is stored as a line of text. One that had to be cut or mended for that ends in a hash of
// the whole, so that it stays unlike any other.
static void make_id(LevelOrigin origin, const char *relative, char id[NAME_SIZE])
{
    int length = (int)(span_end(paths_stem(relative)) - relative);
    char *whole = text_printf("%s%.*s", id_prefixes[origin], length, relative);
    paths_make_portable(whole);
    span_copy_printable(span_trim(span_of(whole)), id, NAME_SIZE);
    if (strcmp(id, whole) != 0) {
        text_copy(id, NAME_SIZE - HASH_SUFFIX_SIZE, id);
        uint64_t hash = hash_bytes(HASH_START, whole, strlen(whole));
        snprintf(id + strlen(id), HASH_SUFFIX_SIZE, "~%016" PRIx64, hash);
    }
    free(whole);
}

typedef struct {
    LevelList list;
    NameList unpacked; // the folders of the zips
} Finds;

static void add_level(Finds *finds, LevelOrigin origin, const char *path, const char *relative)
{
    ListedLevel entry = {.path = text_duplicate(path), .origin = origin};
    make_id(origin, relative, entry.id);
    LIST_PUSH(&finds->list, entry);
}

static void add_zip(Finds *finds, const char *path, const char *relative)
{
    Report report = {0};
    char *folder = pack_cache_fetch(path, relative, &report);
    if (folder) {
        LIST_PUSH(&finds->unpacked, folder);
    } else {
        add_level(finds, ORIGIN_ZIP, path, relative);
        finds->list.items[finds->list.count - 1].report = report;
    }
}

// `top` is the length of the path of the origin's folder, with its separator.
static void add_folder(Finds *finds, LevelOrigin origin, const char *folder, size_t top,
                       int32_t depth)
{
    NameList names = platform_list(folder);
    for (int32_t i = 0; i < names.count; i++) {
        char *path = paths_join(folder, names.items[i]);
        FileFacts facts = platform_file_facts(path);
        if (facts.is_folder &&
            depth < (origin == ORIGIN_ZIP ? ARCHIVE_MAX_DEPTH : DEEPEST_FOLDER)) {
            add_folder(finds, origin, path, top, depth + 1);
        } else if (facts.is_file && paths_has_extension(path, ".map")) {
            add_level(finds, origin, path, path + top);
        } else if (facts.is_file && origin == ORIGIN_USER && paths_has_extension(path, ".zip")) {
            add_zip(finds, path, path + top);
        }
        free(path);
    }
    platform_free_names(&names);
}

// Ids and paths alone.
static LevelList find_levels(void)
{
    Finds finds = {0};
    for (LevelOrigin origin = ORIGIN_GAME; origin <= ORIGIN_ZIP; origin++) {
        if (origin == ORIGIN_ZIP) {
            pack_cache_sweep(finds.unpacked.items, finds.unpacked.count);
        }
        char *folder = level_list_origin_folder(origin);
        add_folder(&finds, origin, folder, strlen(folder) + 1, 0);
        free(folder);
    }
    platform_free_names(&finds.unpacked);
    return finds.list;
}

// A save ends its copy of a file with a newline, whether or not the file has one.
uint64_t level_list_fingerprint(const char *map_text)
{
    size_t length = strlen(map_text);
    while (length > 0 && map_text[length - 1] == '\n') {
        length--;
    }
    return hash_bytes(HASH_START, map_text, length);
}

static void read_level(ListedLevel *entry)
{
    bool is_bad_zip = entry->report.errors > 0;
    Source map = {entry->path,
                  is_bad_zip ? NULL : text_file_read(entry->path, NULL, &entry->report)};
    MapFile outline = {0};
    if (map.text) {
        Report repeated = {0};
        map_file_outline(&outline, &map, &repeated);
        report_free(&repeated);
        entry->level = level_file_load_tables(&map, &entry->report);
        entry->fingerprint = level_list_fingerprint(map.text);
    }
    entry->order = outline.map.order;
    entry->site = (Point){outline.map.world_x, outline.map.world_y};
    span_copy_printable(entry->level ? span_of(entry->level->map.name) : paths_stem(entry->path),
                        entry->name, sizeof entry->name);
    map_file_free(&outline);
    free(map.text);
}

// Levels with no place in a campaign come after those that have one.
static int32_t rank(const ListedLevel *entry)
{
    return entry->order > 0 ? entry->order : INT32_MAX;
}

static int compare_folders(const char *a, const char *b)
{
    int32_t a_length = (int32_t)(paths_name(a) - a);
    int32_t b_length = (int32_t)(paths_name(b) - b);
    int difference = strncmp(a, b, (size_t)min32(a_length, b_length));
    return difference != 0 ? difference : a_length - b_length;
}

static int compare_entries(const void *first, const void *second)
{
    const ListedLevel *a = first;
    const ListedLevel *b = second;
    if (a->origin != b->origin) {
        return a->origin < b->origin ? -1 : 1;
    }
    if (compare_folders(a->path, b->path) != 0) {
        return compare_folders(a->path, b->path);
    }
    return rank(a) != rank(b) ? rank(a) - rank(b) : strcmp(a->path, b->path);
}

void level_list_sort(LevelList *list)
{
    if (list->count > 0) {
        qsort(list->items, (size_t)list->count, sizeof *list->items, compare_entries);
    }
}

static LevelList read_levels(LevelList list)
{
    for (int32_t i = 0; i < list.count; i++) {
        read_level(&list.items[i]);
    }
    level_list_sort(&list);
    return list;
}

LevelList level_list_load(void)
{
    return read_levels(find_levels());
}

LevelList level_list_load_folder(const char *folder)
{
    LevelList list = find_levels();
    char *inside = paths_join(folder, "name");
    int32_t kept = 0;
    for (int32_t i = 0; i < list.count; i++) {
        if (compare_folders(list.items[i].path, inside) == 0) {
            list.items[kept++] = list.items[i];
        } else {
            level_list_free_entry(&list.items[i]);
        }
    }
    list.count = kept;
    free(inside);
    return read_levels(list);
}

char *level_list_folder_of(const char *id)
{
    LevelList list = find_levels();
    const ListedLevel *entry = level_list_find(&list, id);
    char *folder = entry ? paths_folder(entry->path) : NULL;
    level_list_free(&list);
    return folder;
}

void level_list_free_entry(ListedLevel *entry)
{
    free(entry->path);
    level_free(entry->level);
    report_free(&entry->report);
}

void level_list_free(LevelList *list)
{
    for (int32_t i = 0; i < list->count; i++) {
        level_list_free_entry(&list->items[i]);
    }
    free(list->items);
    *list = (LevelList){0};
}

const ListedLevel *level_list_find(const LevelList *list, const char *id)
{
    for (int32_t i = 0; i < list->count; i++) {
        if (strcmp(list->items[i].id, id) == 0) {
            return &list->items[i];
        }
    }
    return NULL;
}

bool level_list_id_of(const char *map_path, char id[NAME_SIZE])
{
    bool found = false;
    for (LevelOrigin origin = ORIGIN_GAME; origin <= ORIGIN_ZIP && !found; origin++) {
        char *folder = level_list_origin_folder(origin);
        char *relative = paths_within(folder, map_path);
        found = relative != NULL;
        if (found) {
            make_id(origin, relative, id);
        }
        free(relative);
        free(folder);
    }
    return found;
}

bool level_list_is_users(const char *id)
{
    const char *user = id_prefixes[ORIGIN_USER];
    const char *zip = id_prefixes[ORIGIN_ZIP];
    return strncmp(id, user, strlen(user)) == 0 || strncmp(id, zip, strlen(zip)) == 0;
}
