#include "ui/app/resume.h"

#include "parse/stored_file.h"
#include "platform/platform.h"
#include "session/save.h"
#include "ui/app/autosave.h"

static SavedGame look_at(const char *path)
{
    SavedGame saved = {.exists = platform_file_facts(path).exists};
    Report ignored = {0};
    Session *session = saved.exists ? save_read(path, &ignored) : NULL;
    report_free(&ignored);
    if (session) {
        const State *state = &session->game->state;
        saved.under_way = state->wave > 0 && state->result == RESULT_RUNNING;
        saved.readable = true;
        saved.lost = state->result == RESULT_LOST;
        saved.wave = max32(state->wave, 1);
        text_copy(saved.level, sizeof saved.level, session->level->map.name);
        session_free(session);
    }
    return saved;
}

SavedGame resume_look(void)
{
    char *path = autosave_path();
    SavedGame saved = look_at(path);
    free(path);
    return saved;
}

const char *resume_summary(Ui *ui, const SavedGame *saved)
{
    const char *level = ui_text(ui, saved->level);
    if (saved->lost) {
        // TRANSLATORS: %s is the name of a level
        return ui_format(ui, "Lost in wave %d of %s", saved->wave, level);
    }
    // TRANSLATORS: %s is the name of a level
    return ui_format(ui, "Wave %d of %s", saved->wave, level);
}

bool resume_ask(App *app, Dialog dialog)
{
    Ui *ui = app->ui;
    SavedGame saved = resume_look();
    if (saved.under_way) {
        dialog.title = ui_text(ui, "You have a game in progress");
        dialog.text = ui_format(
            ui, "Wave %d of %s is waiting for you. A new game takes its place under Continue.",
            saved.wave, ui_text(ui, saved.level));
        dialog_open(app, dialog);
    }
    return saved.under_way;
}

void resume_make_way(App *app)
{
    char *path = autosave_path();
    SavedGame saved = look_at(path);
    Report report = {0};
    if (saved.exists && !saved.readable) {
        if (stored_file_set_aside(path, &report)) {
            ui_toast(app->ui, TOAST_NOTE,
                     ui_format(app->ui, "The save that could not be read is kept beside %s", path));
        } else {
            ui_toast(app->ui, TOAST_PROBLEM, ui_first_error(app->ui, &report));
        }
    }
    report_free(&report);
    free(path);
}

static void answer_offer(void *owner, App *app, int32_t choice)
{
    (void)owner;
    if (choice != 0) {
        return;
    }
    char *path = autosave_path();
    char *previous = stored_file_previous_path(path);
    Report report = {0};
    Session *session = save_read(previous, &report);
    if (session) {
        resume_make_way(app);
        app->open->session(app, session);
    } else {
        dialog_report(app, ui_text(app->ui, "The previous copy cannot be read"), &report);
    }
    report_free(&report);
    free(previous);
    free(path);
}

static void offer_previous(App *app, const char *path, const Report *report)
{
    char *previous = stored_file_previous_path(path);
    SavedGame copy = look_at(previous);
    free(previous);
    Ui *ui = app->ui;
    Dialog dialog = {.title = ui_text(ui, "The saved game cannot be read")};
    const char *outlook =
        ui_text(ui, "There is no earlier copy. The unreadable file will never be written over.");
    if (copy.readable) {
        // TRANSLATORS: %s is such as "Wave 7 of Millpond Crossing"
        outlook = ui_format(ui,
                            "The copy from just before it is sound: %s. The unreadable file will "
                            "never be written over.",
                            resume_summary(ui, &copy));
        dialog.choices[0] = ui_text(ui, "Use the previous copy");
        dialog.choices[1] = ui_text(ui, "Cancel");
        dialog.answer = answer_offer;
    }
    char *text = text_printf("%s\n\n%s", ui_first_error(ui, report), outlook);
    dialog.text = text;
    dialog_open(app, dialog);
    free(text);
}

void resume_continue(App *app)
{
    char *path = autosave_path();
    Report report = {0};
    Session *session = save_read(path, &report);
    if (session) {
        app->open->session(app, session);
    } else {
        offer_previous(app, path, &report);
    }
    report_free(&report);
    free(path);
}
