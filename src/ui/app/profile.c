#include "ui/app/profile.h"

#include "platform/platform.h"
#include "ui/app/dialog.h"

// What the two files have in common, for mending them.
typedef struct {
    const char *name;
    const char *title;
    // Takes the file into the profile, if it is good.
    StoredStatus (*read)(const char *path, Profile *profile, Report *report);
    void (*save)(App *app);
    void (*answer)(void *owner, App *app, int32_t choice);
} ProfileFile;

static const char settings_name[] = "settings.txt";
static const char progress_name[] = "progress.txt";

static void store_settings(Profile *profile, Report *report)
{
    bindings_to_settings(&profile->bindings, &profile->settings);
    char *path = platform_user_path(settings_name);
    profile->settings_unstored =
        !settings_update(path, &profile->stored, &profile->settings, report);
    if (!profile->settings_unstored) {
        profile->stored = profile->settings;
    }
    free(path);
}

static void store_progress(Profile *profile, Report *report)
{
    char *path = platform_user_path(progress_name);
    profile->progress_unstored = !progress_update(path, &profile->progress, report);
    free(path);
}

void profile_save_settings(App *app)
{
    Report report = {0};
    store_settings(app->profile, &report);
    if (report.errors > 0) {
        ui_toast(app->ui, TOAST_PROBLEM,
                 ui_format(app->ui, "Your settings could not be stored. %s",
                           ui_first_error(app->ui, &report)));
    }
    report_free(&report);
}

void profile_save_progress(App *app)
{
    Report report = {0};
    store_progress(app->profile, &report);
    if (report.errors > 0) {
        ui_toast(app->ui, TOAST_PROBLEM,
                 ui_format(app->ui, "Your progress could not be stored. %s",
                           ui_first_error(app->ui, &report)));
    }
    report_free(&report);
}

void profile_finish(Profile *profile, Report *report)
{
    if (profile->settings_unstored) {
        store_settings(profile, report);
    }
    if (profile->progress_unstored) {
        store_progress(profile, report);
    }
}

void profile_record(App *app, const LevelRecord *record)
{
    progress_record(&app->profile->progress, record);
    profile_save_progress(app);
}

AchievementList profile_award(App *app, const Session *session)
{
    Progress *progress = &app->profile->progress;
    if (session) {
        standing_note_game(progress, session);
    }
    AchievementList earned = achievements_award(progress, session);
    if (session || earned.count > 0) {
        profile_save_progress(app);
    }
    for (int32_t i = 0; i < earned.count; i++) {
        ui_trace(app->ui, "achievement %s", earned.items[i].id);
    }
    return earned;
}

bool profile_add_deed(App *app, const char *name, int64_t figure)
{
    if (figure <= progress_deed(&app->profile->progress, name)) {
        return false;
    }
    progress_add_deed(&app->profile->progress, name, figure);
    profile_save_progress(app);
    return true;
}

bool profile_meet(App *app, const char *enemy_id)
{
    if (progress_has_met(&app->profile->progress, enemy_id)) {
        return false;
    }
    progress_meet(&app->profile->progress, enemy_id);
    profile_save_progress(app);
    return true;
}

static StoredStatus read_settings(const char *path, Profile *profile, Report *report)
{
    StoredStatus status = settings_read(path, &profile->settings, report);
    profile->stored = profile->settings;
    profile->bindings = bindings_from_settings(&profile->settings);
    return status;
}

static StoredStatus read_progress(const char *path, Profile *profile, Report *report)
{
    return progress_read(path, &profile->progress, report);
}

static void answer_for_settings(void *owner, App *app, int32_t choice);
static void answer_for_progress(void *owner, App *app, int32_t choice);

static const ProfileFile settings_file = {
    settings_name, TRANSLATABLE("Your settings cannot be read"), read_settings,
    profile_save_settings, answer_for_settings};
static const ProfileFile progress_file = {
    progress_name, TRANSLATABLE("Your progress cannot be read"), read_progress,
    profile_save_progress, answer_for_progress};

static StoredStatus read_copy(const ProfileFile *file, bool previous, Profile *profile,
                              Report *report)
{
    char *path = platform_user_path(file->name);
    char *previous_path = stored_file_previous_path(path);
    StoredStatus status = file->read(previous ? previous_path : path, profile, report);
    free(previous_path);
    free(path);
    return status;
}

static StoredStatus read_quietly(const ProfileFile *file, bool previous, Profile *profile)
{
    Report ignored = {0};
    StoredStatus status = read_copy(file, previous, profile, &ignored);
    report_free(&ignored);
    return status;
}

void profile_load(Profile *profile)
{
    static const char *const folders[] = {"", "saves", "replays", "levels"};
    for (int32_t i = 0; i < COUNT_OF(folders); i++) {
        char *folder = platform_user_path(folders[i]);
        platform_sweep_temporaries(folder);
        free(folder);
    }
    read_quietly(&settings_file, false, profile);
    read_quietly(&progress_file, false, profile);
}

// Saving sets the unreadable file aside. With no good previous copy, this starts afresh.
static void repair(const ProfileFile *file, App *app, int32_t choice)
{
    if (choice == 0) {
        read_quietly(file, true, app->profile);
        file->save(app);
    }
}

static void answer_for_settings(void *owner, App *app, int32_t choice)
{
    (void)owner;
    repair(&settings_file, app, choice);
}

static void answer_for_progress(void *owner, App *app, int32_t choice)
{
    (void)owner;
    repair(&progress_file, app, choice);
}

static void offer_repair(App *app, const ProfileFile *file)
{
    Ui *ui = app->ui;
    Profile *scratch = mem_alloc(1, sizeof *scratch);
    Report report = {0};
    if (read_copy(file, false, scratch, &report) == STORED_BAD) {
        bool has_copy = read_quietly(file, true, scratch) == STORED_GOOD;
        char *text = text_printf(
            "%s\n\n%s", ui_first_error(ui, &report),
            has_copy ? ui_text(ui, "The copy from just before it is sound. The unreadable file "
                                   "will be kept under another name, and never written over.")
                     : ui_text(ui, "There is no earlier copy. The unreadable file will be kept "
                                   "under another name, and never written over."));
        dialog_open(app, (Dialog){.title = ui_text(ui, file->title),
                                  .text = text,
                                  .choices = {has_copy ? ui_text(ui, "Use the previous copy")
                                                       : ui_text(ui, "Start afresh"),
                                              ui_text(ui, "Not now")},
                                  .answer = file->answer});
        free(text);
    }
    report_free(&report);
    progress_free(&scratch->progress);
    free(scratch);
}

void profile_offer_repairs(App *app)
{
    offer_repair(app, &settings_file);
    offer_repair(app, &progress_file);
}
