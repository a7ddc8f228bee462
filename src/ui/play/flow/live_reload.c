#include "ui/play/flow/live_reload.h"

#include <string.h>

#include "level/level_file.h"
#include "session/ranking.h"
#include "session/script_file.h"
#include "ui/app/warnings.h"
#include "ui/gfx/sprite.h"
#include "ui/play/flow/flow.h"

enum {
    NAMED_MISFITS = 3
};

static const float poll_seconds = 0.25f;

static const char *map_path_of(const Play *play)
{
    return play->match.session->sources.of[SOURCE_MAP].path;
}

void live_reload_start(Play *play)
{
    Sources on_disk = {0};
    Report report = {0};
    sources_read(&on_disk, map_path_of(play), NULL, &report);
    if (on_disk.of[SOURCE_MAP].text) {
        play->live.watch = watch_start(&on_disk);
        play->live.on = true;
    }
    if (play->live.on && !sources_equal(&on_disk, &play->match.session->sources)) {
        ui_toast(play->app->ui, TOAST_NOTE,
                 ui_text(play->app->ui, "The level's files have changed since this game was "
                                        "saved. Restart to play them as they are now."));
    }
    report_free(&report);
    sources_free(&on_disk);
}

static void cancel(LiveReload *live)
{
    session_free(live->reload.session);
    live->reload = (Reload){0};
    live->reload_due = false;
}

void live_reload_stop(Play *play)
{
    if (play->live.on) {
        watch_free(&play->live.watch);
    }
    cancel(&play->live);
    report_free(&play->live.warnings);
    text_free(&play->live.error);
}

void live_reload_postpone(Play *play)
{
    if (play->live.reload.session) {
        cancel(&play->live);
        play->live.reload_due = true;
    }
}

static void announce(Ui *ui, const Session *session)
{
    int32_t count = session->misfits.count;
    if (count == 0) {
        ui_toast(ui, TOAST_NOTE, ui_text(ui, "Reloaded. An edited game earns no stars."));
        return;
    }
    Text text = {0};
    for (int32_t i = 0; i < min32(count, NAMED_MISFITS); i++) {
        text_add(&text, i > 0 ? ", " : "");
        script_file_format_command(&session->misfits.items[i].timed.command, &text);
    }
    text_add(&text, count > NAMED_MISFITS ? ", …" : "");
    ui_toast(ui, TOAST_PROBLEM,
             ui_plural(ui, count, "Reloaded. %d command no longer fits: %s",
                       "Reloaded. %d commands no longer fit: %s", count, text_string(&text)));
    text_free(&text);
}

void live_reload_finish(Play *play)
{
    Session *session = play->live.reload.session;
    play->live.reload = (Reload){0};
    flow_replace(play, session);
    announce(play->app->ui, session);
}

// Empties the report.
static void show_error(Play *play, Report *report)
{
    text_clear(&play->live.error);
    text_add(&play->live.error, ui_first_error(play->app->ui, report));
    if (report->errors > 0) {
        ui_trace(play->app->ui, "reload failed: %s", report_first_error(report));
    }
    report_free(report);
}

// A save from elsewhere may name any map, and must not earn another level's stars by it.
static bool is_own_map(const Session *session)
{
    char id[NAME_SIZE] = "";
    ranking_id_of(session->sources.of[SOURCE_MAP].path, id);
    return strcmp(id, session->id) == 0;
}

Session *live_reload_restart(Play *play)
{
    LiveReload *live = &play->live;
    if (!live->on) {
        return NULL;
    }
    cancel(live);
    const Session *old = play->match.session;
    GameOptions options = game_options_renew(old->game->state.options);
    Report report = {0};
    Session *session = NULL;
    sources_free(&live->watch.seen);
    if (sources_read(&live->watch.seen, map_path_of(play), NULL, &report)) {
        session = session_create(&live->watch.seen, options, old->id, &report);
    }
    if (session) {
        // An edit spoils only the game that it was made in.
        session->unranked |= old->unranked && !is_own_map(session);
    }
    show_error(play, &report);
    return session;
}

static void look_at_files(Play *play)
{
    LiveReload *live = &play->live;
    Report report = {0};
    uint64_t stamp = live->watch.stamp;
    if (watch_poll(&live->watch, &report)) {
        cancel(live);
        bool is_read = report.errors == 0;
        // Taking back an edit that never applied must not cost the game its stars.
        if (is_read && sources_equal(&live->watch.seen, &play->match.session->sources)) {
            ui_toast(play->app->ui, TOAST_NOTE,
                     ui_text(play->app->ui, "The files match this game again."));
        } else {
            live->reload_due = is_read;
        }
        show_error(play, &report);
    }
    live->check_due |=
        live->watch.stamp != stamp || live->picture_edits != sprite_edits(play->app->gfx);
}

static void begin_reload(Play *play)
{
    LiveReload *live = &play->live;
    Report report = {0};
    live->reload_due = false;
    live->reload = reload_begin(play->match.session, &live->watch.seen, &report);
    show_error(play, &report);
}

static void tell_warnings(Play *play)
{
    LiveReload *live = &play->live;
    Report report = {0};
    Level *level = level_file_load(map_path_of(play), &report);
    if (level) {
        sprite_check(play->app->gfx, &level->catalog, map_path_of(play), &report);
        warnings_tell(play->app->ui, &report, &live->warnings);
    }
    level_free(level);
    report_free(&report);
    live->picture_edits = sprite_edits(play->app->gfx);
    live->check_due = false;
}

// Each of the three jobs reads the whole level, so a frame does only one.
void live_reload_poll(Play *play, float seconds)
{
    LiveReload *live = &play->live;
    if (!live->on) {
        return;
    }
    live->wait -= seconds;
    if (live->reload_due && play->seek.wave == 0) {
        begin_reload(play);
    } else if (live->wait <= 0) {
        live->wait = poll_seconds;
        look_at_files(play);
    } else if (live->check_due && !flow_is_busy(play)) {
        tell_warnings(play);
    }
    ui_wake(play->app->ui, live->reload_due || live->check_due ? 0 : live->wait);
}
