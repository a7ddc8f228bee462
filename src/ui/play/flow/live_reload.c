#include "ui/play/flow/live_reload.h"

#include "session/script_file.h"
#include "ui/play/flow/flow.h"

enum {
    NAMED_MISFITS = 3
};

static const float poll_seconds = 0.25f;

void live_reload_start(Play *play)
{
    const char *map_path = play->match.session->sources.of[SOURCE_MAP].path;
    Sources on_disk = {0};
    Report report = {0};
    if (map_path && sources_read(&on_disk, map_path, NULL, &report)) {
        play->live.watch = watch_start(&on_disk);
        play->live.on = true;
    }
    report_free(&report);
    sources_free(&on_disk);
}

void live_reload_stop(Play *play)
{
    if (play->live.on) {
        watch_free(&play->live.watch);
    }
    text_free(&play->live.error);
}

static void announce(Ui *ui, const Script *misfits)
{
    if (misfits->count == 0) {
        ui_toast(ui, TOAST_NOTE, ui_text(ui, "Reloaded. An edited game earns no stars."));
        return;
    }
    Text text = {0};
    for (int32_t i = 0; i < min32(misfits->count, NAMED_MISFITS); i++) {
        text_add(&text, i > 0 ? ", " : "");
        script_file_format_command(&misfits->items[i].command, &text);
    }
    text_add(&text, misfits->count > NAMED_MISFITS ? ", …" : "");
    ui_toast(ui, TOAST_PROBLEM,
             ui_plural(ui, misfits->count, "Reloaded. %d command no longer fits: %s",
                       "Reloaded. %d commands no longer fit: %s", misfits->count,
                       text_string(&text)));
    text_free(&text);
}

static bool reload(Play *play, Report *report)
{
    // Taking back an edit that never applied must not cost the game its stars.
    if (sources_equal(&play->live.watch.seen, &play->match.session->sources)) {
        ui_toast(play->app->ui, TOAST_NOTE,
                 ui_text(play->app->ui, "The files match this game again."));
        return false;
    }
    Script misfits = {0};
    Session *session =
        session_reload(play->match.session, &play->live.watch.seen, &misfits, report);
    if (session) {
        play->live.edited = true;
        flow_replace(play, session);
        announce(play->app->ui, &misfits);
    }
    free(misfits.items);
    return session != NULL;
}

bool live_reload_poll(Play *play, float seconds)
{
    LiveReload *live = &play->live;
    if (!live->on) {
        return false;
    }
    live->wait -= seconds;
    Report report = {0};
    bool replaced = false;
    if (live->wait <= 0) {
        live->wait = poll_seconds;
        if (watch_poll(&live->watch, &report)) {
            replaced = report.errors == 0 && reload(play, &report);
            text_clear(&live->error);
            text_add(&live->error, ui_first_error(play->app->ui, &report));
        }
    }
    if (report.errors > 0) {
        ui_trace(play->app->ui, "reload failed: %s", report_first_error(&report));
    }
    report_free(&report);
    ui_wake(play->app->ui, live->wait);
    return replaced;
}
