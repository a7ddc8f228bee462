#include "ui/app/resume.h"

#include "session/save.h"
#include "ui/app/dialog.h"

const char *resume_summary(Ui *ui, const SaveSummary *summary)
{
    const char *level = ui_text(ui, summary->name);
    if (summary->lost) {
        // TRANSLATORS: %s is the name of a level
        return ui_format(ui, "Lost in wave %d of %s", summary->wave, level);
    }
    // TRANSLATORS: %s is the name of a level
    return ui_format(ui, "Wave %d of %s", summary->wave, level);
}

void resume_warn(Ui *ui, const SavedGame *saved, Dialog *dialog)
{
    dialog->title = ui_text(ui, "You have a game in progress");
    dialog->text = ui_format(ui,
                             "Wave %d of %s is waiting for you. Each level keeps one game, so a "
                             "new one takes its place.",
                             saved->summary.wave, ui_text(ui, saved->summary.name));
}

bool resume_ask(App *app, Dialog dialog)
{
    SavedGames games = saved_games_list();
    const SavedGame *saved = saved_games_find(&games, app->profile->watched_level);
    bool asks = saved_game_is_in_progress(saved);
    if (asks) {
        resume_warn(app->ui, saved, &dialog);
        dialog_open(app, dialog);
    }
    saved_games_free(&games);
    return asks;
}

static bool remove_and_tell(App *app, const SavedGame *saved)
{
    Report report = {0};
    bool removed = saved_game_remove(saved, &report);
    if (!removed) {
        ui_toast(app->ui, TOAST_PROBLEM, ui_first_error(app->ui, &report));
    } else if (saved->health != SAVE_SOUND) {
        ui_toast(
            app->ui, TOAST_NOTE,
            ui_format(app->ui, "The save that could not be read is kept beside %s", saved->path));
    }
    report_free(&report);
    return removed;
}

void resume_give_up(App *app, uint64_t key)
{
    SavedGames games = saved_games_list();
    const SavedGame *saved = saved_games_find(&games, key);
    if (saved_game_is_in_progress(saved)) {
        remove_and_tell(app, saved);
    }
    saved_games_free(&games);
}

// Either way the unreadable file is set aside. A sound copy then takes its name.
static void answer_unreadable(void *owner, App *app, int32_t choice)
{
    const SavedGame *saved = owner;
    if (choice != 0) {
        return;
    }
    bool set_aside = remove_and_tell(app, saved);
    if (saved->health != SAVE_HAS_COPY) {
        return;
    }
    char *previous = stored_file_previous_path(saved->path);
    Report report = {0};
    Session *session = save_read(previous, &report);
    if (!session) {
        dialog_report(app, ui_text(app->ui, "The previous copy cannot be read"), &report);
    } else {
        if (set_aside) {
            platform_rename_file(previous, saved->path);
        }
        app->open->session(app, session);
    }
    report_free(&report);
    free(previous);
}

static void release_unreadable(void *owner, App *app)
{
    (void)app;
    SavedGame *saved = owner;
    free(saved->path);
    free(saved);
}

static void offer_previous(App *app, const char *path, const Report *report)
{
    SavedGame *saved = mem_alloc(1, sizeof *saved);
    saved->path = text_duplicate(path);
    bool has_copy = saved_game_examine(path, &saved->summary) == SAVE_HAS_COPY;
    saved->health = has_copy ? SAVE_HAS_COPY : SAVE_UNREADABLE;

    Ui *ui = app->ui;
    Dialog dialog = {.title = ui_text(ui, "The saved game cannot be read"),
                     .choices = {ui_text(ui, "Set it aside"), ui_text(ui, "Cancel")},
                     .answer = answer_unreadable,
                     .owner = saved,
                     .release = release_unreadable};
    const char *outlook =
        ui_text(ui, "There is no earlier copy. The unreadable file will never be written over.");
    if (has_copy) {
        // TRANSLATORS: %s is such as "Wave 7 of Millpond Crossing"
        outlook = ui_format(ui,
                            "The copy from just before it is sound: %s. The unreadable file will "
                            "never be written over.",
                            resume_summary(ui, &saved->summary));
        dialog.choices[0] = ui_text(ui, "Use the previous copy");
    }
    char *text = text_printf("%s\n\n%s", ui_first_error(ui, report), outlook);
    dialog.text = text;
    dialog_open(app, dialog);
    free(text);
}

void resume_continue(App *app, const char *path)
{
    Report report = {0};
    Session *session = save_read(path, &report);
    if (session) {
        app->open->session(app, session);
    } else {
        offer_previous(app, path, &report);
    }
    report_free(&report);
}
