#include "ui/app/resume.h"

#include <stdio.h>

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
        snprintf(saved.summary, sizeof saved.summary, "%s %d of %s",
                 state->result == RESULT_LOST ? "Lost in wave" : "Wave", max32(state->wave, 1),
                 session->level->map.name);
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

bool resume_ask(App *app, Dialog dialog)
{
    SavedGame saved = resume_look();
    if (saved.under_way) {
        char *text = text_printf(
            "%s is waiting for you. A new game takes its place under Continue.", saved.summary);
        dialog.title = "You have a game in progress";
        dialog.text = text;
        dialog_open(app, dialog);
        free(text);
    }
    return saved.under_way;
}

void resume_make_way(App *app)
{
    char *path = autosave_path();
    SavedGame saved = look_at(path);
    Report report = {0};
    if (saved.exists && !saved.summary[0]) {
        if (stored_file_set_aside(path, &report)) {
            ui_toast(app->ui, TOAST_NOTE,
                     ui_format(app->ui, "The save that could not be read is kept beside %s", path));
        } else {
            ui_toast(app->ui, TOAST_PROBLEM, report_first_error(&report));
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
        dialog_report(app, "The previous copy cannot be read", &report);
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
    Dialog dialog = {.title = "The saved game cannot be read"};
    Text text = {0};
    text_format(&text, "%s\n\n", report_first_error(report));
    if (copy.summary[0]) {
        text_format(&text, "The copy from just before it is sound: %s.", copy.summary);
        dialog.choices[0] = "Use the previous copy";
        dialog.choices[1] = "Cancel";
        dialog.answer = answer_offer;
    } else {
        text_add(&text, "There is no earlier copy.");
    }
    text_add(&text, " The unreadable file will never be written over.");
    dialog.text = text_string(&text);
    dialog_open(app, dialog);
    text_free(&text);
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
