#include "ui/app/level_check.h"

#include <errno.h>
#include <string.h>

#include "language/po_file.h"
#include "level/campaign_file.h"
#include "level/level_file.h"
#include "level/map_file.h"
#include "level/pack.h"
#include "parse/archive.h"
#include "parse/paths.h"
#include "platform/platform.h"
#include "ui/audio/own_sounds.h"
#include "ui/gfx/picture_file.h"

enum {
    CHECKED_SIZE = 160
};

typedef struct {
    int32_t order;
    const char *name;
} Placed;

// One folder's.
typedef struct {
    LIST(Placed) placed;
    bool has_media_checked; // its levels share their tables, and so their pictures
    Report found;
} FolderCheck;

void level_check_media(const Catalog *catalog, const char *path, Report *report)
{
    picture_file_check(catalog, path, report);
    own_sounds_check(catalog, path, report);
}

bool level_check_picture(const char *path, Report *report)
{
    SDL_Surface *image = span_is(paths_stem(path), CAMPAIGN_WORLD_NAME)
                             ? picture_file_load_backdrop(path, CHECKED_SIZE, report)
                             : picture_file_load(path, CHECKED_SIZE, report);
    bool is_read = image != NULL;
    SDL_FreeSurface(image);
    return is_read;
}

static void check_order(FolderCheck *check, const Source *map, const char *name)
{
    Report repeated = {0};
    MapFile file;
    map_file_outline(&file, map, &repeated);
    for (int32_t i = 0; i < check->placed.count; i++) {
        if (check->placed.items[i].order == file.map.order) {
            report_warning(&check->found, file.settings[MAP_ORDER].place,
                           "'%s' has this order too, so their names decide which comes first",
                           check->placed.items[i].name);
            break;
        }
    }
    if (file.map.order > 0) {
        LIST_PUSH(&check->placed, (Placed){file.map.order, name});
    }
    map_file_free(&file);
    report_free(&repeated);
}

static void check_map(FolderCheck *check, const char *path, const char *name)
{
    Report own = {0};
    Source map = {text_duplicate(path), text_file_read(path, NULL, &own)};
    Level *level = map.text ? level_file_load_tables(&map, &own) : NULL;
    if (level && !check->has_media_checked) {
        level_check_media(&level->catalog, path, &own);
        check->has_media_checked = true;
    }
    report_merge(&check->found, &own, NULL, NULL);
    if (map.text) {
        check_order(check, &map, name);
    }
    level_free(level);
    free(map.text);
    free(map.path);
}

static void check_translation(const char *path, Report *report)
{
    PoFile file;
    po_file_read(&file, path, report);
    po_file_free(&file);
}

static void check_campaign(FolderCheck *check, const char *folder)
{
    CampaignTitle title;
    char *path = paths_join(folder, CAMPAIGN_FILE_NAME);
    char *slip = paths_find_beside(path, CAMPAIGN_FILE_NAME ".txt");
    if (!campaign_file_load(&title, folder, &check->found)) {
        if (slip) {
            report_warning(&check->found, (Place){.file = slip},
                           "this is not read; rename it to '%s'", CAMPAIGN_FILE_NAME);
        }
    } else if (check->placed.count == 0) {
        report_error(&check->found, (Place){.file = path},
                     "no map beside it has an order; write 'order = 1' in the first, and so on");
    } else {
        char *world = paths_find_picture(folder, CAMPAIGN_WORLD_NAME, "");
        if (world) {
            level_check_picture(world, &check->found);
        }
        free(world);
    }
    free(slip);
    free(path);
}

// Links to folders could run in a loop.
static bool is_link(const char *folder, const char *path)
{
    char *way = paths_within(folder, path);
    bool is_elsewhere = !way || strcmp(way, paths_name(path)) != 0;
    free(way);
    return is_elsewhere;
}

static int32_t check_tree(const char *folder, int32_t depth, Report *report)
{
    FolderCheck check = {0};
    NameList names = platform_list(folder);
    int32_t count = 0;
    for (int32_t i = 0; i < names.count; i++) {
        char *path = paths_join(folder, names.items[i]);
        FileFacts facts =
            archive_is_litter(names.items[i]) ? (FileFacts){0} : platform_file_facts(path);
        if (facts.is_folder && depth < ARCHIVE_MAX_DEPTH && !is_link(folder, path)) {
            count += check_tree(path, depth + 1, report);
        } else if (facts.is_file && paths_has_extension(path, ".map")) {
            check_map(&check, path, names.items[i]);
            count++;
        } else if (paths_has_extension(path, ".po")) {
            check_translation(path, &check.found);
        }
        free(path);
    }
    check_campaign(&check, folder);
    report_merge(report, &check.found, NULL, NULL);
    free(check.placed.items);
    platform_free_names(&names);
    return count;
}

int32_t level_check_folder(const char *folder, Report *report)
{
    char *name = paths_name(folder)[0] == '\0' ? paths_folder(folder) : text_duplicate(folder);
    int32_t count = check_tree(name, 0, report);
    if (count == 0) {
        report_error(report, (Place){.file = name}, "there is no .map file in it");
    }
    free(name);
    return count;
}

int32_t level_check_zip(const char *path, Report *report)
{
    char *scratch = platform_make_temporary_folder();
    if (!scratch) {
        report_error(report, (Place){.file = path}, "there is nowhere to unpack it: %s",
                     strerror(errno));
        return 0;
    }
    Report inside = {0};
    int32_t count = pack_unpack(path, scratch, report) ? level_check_folder(scratch, &inside) : 0;
    report_merge(report, &inside, scratch, path);
    platform_remove_folder(scratch);
    free(scratch);
    return count;
}

int32_t level_check_pack(const char *folder, Report *report)
{
    if (!platform_file_facts(folder).is_folder) {
        report_error(report, (Place){.file = folder}, "there is no such folder");
        return 0;
    }
    int32_t errors = report->errors;
    int32_t count = level_check_folder(folder, report);
    return report->errors == errors && pack_write(folder, report) ? count : 0;
}
