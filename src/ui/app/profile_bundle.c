#include "ui/app/profile_bundle.h"

#include <string.h>

#include "level/pack.h"
#include "parse/paths.h"
#include "platform/platform.h"
#include "ui/app/dialog.h"

// It marks the zip as a profile, and keeps a lone folder in it from being taken for the outer one.
static const char mark_name[] = "profile.txt";
static const char mark_text[] = "longway profile 1\n";

// Not what the game makes again by itself.
static bool is_carried(const char *name, int32_t depth, const void *data)
{
    (void)data;
    static const char *const top[] = {"settings.txt", "progress.txt", "saves",    "replays",
                                      "levels",       "puzzles",      "languages"};
    static const char *const remade[] = {".summary", ".lock", ".previous"};
    return depth == 0 ? text_find(name, top, COUNT_OF(top)) >= 0
                      : text_find(span_end(paths_stem(name)), remade, COUNT_OF(remade)) < 0;
}

bool profile_bundle_write(const char *path, Report *report)
{
    Archive archive = {0};
    LIST_PUSH(&archive, (ArchiveFile){.name = text_duplicate(mark_name)});
    text_add(&archive.items[0].bytes, mark_text);
    char *folder = platform_user_path("");
    bool ok =
        pack_gather(&archive, folder, (PackFilter){is_carried, NULL, ARCHIVE_MAX_SIZE}, report) &&
        pack_write_archive(&archive, path, (Place){.file = folder}, report);
    archive_free(&archive);
    free(folder);
    return ok;
}

static bool read_bundle(Archive *archive, const char *path, Report *report)
{
    if (!archive_read(archive, path, report)) {
        return false;
    }
    for (int32_t i = 0; i < archive->count; i++) {
        const ArchiveFile *file = &archive->items[i];
        if (strcmp(file->name, mark_name) == 0 &&
            strcmp(text_string(&file->bytes), mark_text) == 0) {
            return true;
        }
    }
    report_error(report, (Place){.file = path},
                 "this is not a Longway profile, or is one from a newer version");
    return false;
}

bool profile_bundle_is_sound(const char *path, Report *report)
{
    Archive archive;
    bool is_sound = read_bundle(&archive, path, report);
    archive_free(&archive);
    return is_sound;
}

static void place_file(const char *path, const Text *bytes, Report *report)
{
    Text old = {0};
    bool in_the_way = platform_file_facts(path).exists;
    if (in_the_way && !text_file_read_raw(path, ARCHIVE_MAX_SIZE, &old, report)) {
        text_free(&old);
        return;
    }
    if (!in_the_way || old.length != bytes->length ||
        memcmp(text_string(&old), text_string(bytes), (size_t)old.length) != 0) {
        char *aside = stored_file_free_name(path, "replaced");
        if (in_the_way ? text_file_write(aside, &old, report)
                       : text_file_make_folders(path, report)) {
            text_file_write(path, bytes, report);
        }
        free(aside);
    }
    text_free(&old);
}

// These two are read as files, so that they are checked as the player's own would be.
static void take_stored(App *app, const ArchiveFile *file, Report *report)
{
    Profile *profile = app->profile;
    char *relative = text_printf("incoming-%s", file->name);
    char *path = platform_user_path(relative);
    Settings settings;
    if (text_file_make_folders(path, report) && text_file_write(path, &file->bytes, report)) {
        if (strcmp(file->name, "progress.txt") == 0) {
            progress_read(path, &profile->progress, report);
            profile_save_progress(app);
        } else if (settings_read(path, &settings, report) == STORED_GOOD) {
            settings.of[SETTING_FULLSCREEN] = profile->settings.of[SETTING_FULLSCREEN];
            profile->settings = settings;
            profile->bindings = bindings_from_settings(&settings);
            profile_save_settings(app);
        }
        platform_remove_file(path);
    }
    free(path);
    free(relative);
}

static void take_file(App *app, const ArchiveFile *file, Report *report)
{
    char *top = text_printf("%.*s", (int)strcspn(file->name, "/"), file->name);
    bool is_stored = paths_has_extension(top, ".txt");
    bool is_at_top = strcmp(top, file->name) == 0;
    if (is_carried(top, 0, NULL) && is_stored == is_at_top) {
        if (is_stored) {
            take_stored(app, file, report);
        } else {
            char *path = platform_user_path(file->name);
            place_file(path, &file->bytes, report);
            free(path);
        }
    }
    free(top);
}

static void answer(void *owner, App *app, int32_t choice)
{
    const Archive *archive = owner;
    if (choice != 0) {
        return;
    }
    Report report = {0};
    for (int32_t i = 0; i < archive->count; i++) {
        take_file(app, &archive->items[i], &report);
    }
    if (report.errors > 0) {
        dialog_report(app, ui_text(app->ui, "Some of the profile could not be brought in"),
                      &report);
    } else {
        ui_toast(app->ui, TOAST_NOTE, ui_text(app->ui, "The profile has been brought in."));
    }
    report_free(&report);
}

static void release(void *archive, App *app)
{
    (void)app;
    archive_free(archive);
    free(archive);
}

void profile_bundle_offer(App *app, const char *path)
{
    Ui *ui = app->ui;
    Archive *archive = mem_alloc(1, sizeof *archive);
    Report report = {0};
    if (read_bundle(archive, path, &report)) {
        dialog_open(app, (Dialog){.title = ui_text(ui, "Bring in this profile?"),
                                  .text = ui_text(ui, "Its stars and records are added to yours, "
                                                      "and its settings replace yours. So do its "
                                                      "saves and levels, where the names are the "
                                                      "same; yours are kept under other names."),
                                  .choices = {ui_text(ui, "Bring it in"), ui_text(ui, "Cancel")},
                                  .answer = answer,
                                  .owner = archive,
                                  .release = release});
    } else {
        dialog_report(app, ui_text(ui, "This file cannot be played"), &report);
        release(archive, app);
    }
    report_free(&report);
}
