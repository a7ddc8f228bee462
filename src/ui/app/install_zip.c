#include "ui/app/install_zip.h"

#include <string.h>

#include "level/pack.h"
#include "parse/archive.h"
#include "parse/paths.h"
#include "platform/platform.h"
#include "ui/app/dialog.h"
#include "ui/app/launch.h"

enum {
    ANSWER_REPLACE,
    ANSWER_KEEP_BOTH,
};

typedef struct {
    Text bytes;
    char *stem;
} Arrival;

static void release(void *owner, App *app)
{
    (void)app;
    Arrival *arrival = owner;
    text_free(&arrival->bytes);
    free(arrival->stem);
    free(arrival);
}

// The first has the zip's own name, and the others a number after it.
static char *place_for(const Arrival *arrival, int32_t number)
{
    char *folder = level_list_user_folder();
    char *name = number == 1 ? text_printf("%s.zip", arrival->stem)
                             : text_printf("%s-%d.zip", arrival->stem, number);
    char *path = paths_join(folder, name);
    free(name);
    free(folder);
    return path;
}

static bool holds_it(const char *path, const Arrival *arrival)
{
    Text bytes = {0};
    Report unheard = {0};
    bool same =
        text_file_read_raw(path, ARCHIVE_MAX_SIZE, &bytes, &unheard) &&
        bytes.length == arrival->bytes.length &&
        memcmp(text_string(&bytes), text_string(&arrival->bytes), (size_t)bytes.length) == 0;
    report_free(&unheard);
    text_free(&bytes);
    return same;
}

// The number of the first place that is free, or has this very zip.
static int32_t find_place(const Arrival *arrival)
{
    for (int32_t number = 1;; number++) {
        char *path = place_for(arrival, number);
        bool suits = !platform_file_facts(path).exists || holds_it(path, arrival);
        free(path);
        if (suits) {
            return number;
        }
    }
}

// Its world map, or else its first level.
static void open_unpacked(App *app, const char *folder)
{
    LevelList list = level_list_load();
    for (int32_t i = 0; i < list.count; i++) {
        const ListedLevel *entry = &list.items[i];
        if (strncmp(entry->path, folder, strlen(folder)) != 0 ||
            !strchr(platform_separators(), entry->path[strlen(folder)])) {
            continue;
        }
        Campaign campaign = campaign_load_around(entry->id);
        if (campaign.has_world && campaign.levels.count > 0) {
            app->open->campaign(app, campaign.folder);
        } else {
            launch_listed(
                app, entry,
                game_options_new((Difficulty)app->profile->settings.of[SETTING_DIFFICULTY]));
        }
        campaign_free(&campaign);
        break;
    }
    level_list_free(&list);
}

static void install(App *app, const Arrival *arrival, int32_t number)
{
    char *path = place_for(arrival, number);
    Report report = {0};
    bool is_there = holds_it(path, arrival) || (text_file_make_folders(path, &report) &&
                                                text_file_write(path, &arrival->bytes, &report));
    char *folder = is_there ? pack_cache_fetch(path, paths_name(path), &report) : NULL;
    if (folder) {
        ui_toast(app->ui, TOAST_NOTE,
                 ui_format(app->ui, "%s is now among your levels.", paths_name(path)));
        open_unpacked(app, folder);
    } else {
        dialog_report(app, ui_text(app->ui, "This file cannot be played"), &report);
    }
    report_free(&report);
    free(folder);
    free(path);
}

static void answer(void *owner, App *app, int32_t choice)
{
    if (choice == ANSWER_REPLACE || choice == ANSWER_KEEP_BOTH) {
        install(app, owner, choice == ANSWER_REPLACE ? 1 : find_place(owner));
    }
}

static bool is_installed(const Arrival *arrival, int32_t number)
{
    char *path = place_for(arrival, number);
    bool exists = platform_file_facts(path).exists;
    free(path);
    return exists;
}

void install_zip_open(App *app, const char *path)
{
    Ui *ui = app->ui;
    Arrival *arrival = mem_alloc(1, sizeof *arrival);
    // A name that starts with a dot would be hidden from the list.
    Span stem = paths_stem(path);
    arrival->stem = text_printf("%s%.*s", stem.start[0] == '.' ? "_" : "", stem.length, stem.start);
    Report report = {0};
    bool is_read = text_file_read_raw(path, ARCHIVE_MAX_SIZE, &arrival->bytes, &report);
    int32_t number = is_read ? find_place(arrival) : 0;
    if (!is_read) {
        dialog_report(app, ui_text(ui, "This file cannot be played"), &report);
        release(arrival, app);
    } else if (number == 1 || is_installed(arrival, number)) {
        install(app, arrival, number);
        release(arrival, app);
    } else {
        dialog_open(app, (Dialog){.title = ui_text(ui, "You have a zip of that name"),
                                  .text = ui_format(ui,
                                                    "Is %s a new version of it? Replacing it keeps "
                                                    "your stars.",
                                                    paths_name(path)),
                                  .choices = {ui_text(ui, "Replace it"), ui_text(ui, "Keep both"),
                                              ui_text(ui, "Cancel")},
                                  .answer = answer,
                                  .owner = arrival,
                                  .release = release});
    }
    report_free(&report);
}
