#include "ui/play/flow/live_reload.h"

#include <string.h>

#include "level/level_file.h"
#include "session/ranking.h"
#include "session/script_file.h"
#include "ui/app/level_check.h"
#include "ui/app/warnings.h"
#include "ui/gfx/sprite.h"

enum {
    NAMED_MISFITS = 3
};

static const float poll_seconds = 0.25f;

// A look at the files, in a job: a large level takes many frames to read and check.
struct FileReading {
    Job *job;
    Watch watch;
    bool has_changed;
    Report errors;
    Catalog catalog;
    bool is_level;
    Report warnings;
};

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

static void drop_reading(LiveReload *live)
{
    FileReading *reading = live->reading;
    if (!reading) {
        return;
    }
    job_wait(&reading->job);
    watch_free(&reading->watch);
    report_free(&reading->errors);
    catalog_free(&reading->catalog);
    report_free(&reading->warnings);
    free(reading);
    live->reading = NULL;
}

static void cancel(Play *play)
{
    if (rework_wave(play->rework) == 0) {
        rework_cancel(&play->rework);
    }
    play->live.reload_due = false;
}

void live_reload_stop(Play *play)
{
    drop_reading(&play->live);
    watch_free(&play->live.watch);
    report_free(&play->live.warnings);
    text_free(&play->live.error);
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

void live_reload_tell(Play *play, Report *report)
{
    if (report->errors == 0) {
        announce(play->app->ui, play->match.session);
    }
    show_error(play, report);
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
    cancel(play);
    drop_reading(live);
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

static void read_files(Game *unused, void *data)
{
    (void)unused;
    FileReading *reading = data;
    reading->has_changed = watch_poll(&reading->watch, &reading->errors);
    const char *path = reading->watch.seen.of[SOURCE_MAP].path;
    Level *level = level_file_load(path, &reading->warnings);
    if (level) {
        level_check_media(&level->catalog, path, &reading->warnings);
        reading->is_level = true;
        reading->catalog = level->catalog;
        level->catalog = (Catalog){0};
    }
    level_free(level);
}

static void begin_reading(Play *play)
{
    LiveReload *live = &play->live;
    live->picture_edits = sprite_edits(play->app->gfx);
    live->reading = mem_alloc(1, sizeof *live->reading);
    live->reading->watch = watch_start(&live->watch.seen);
    live->reading->job = job_start(NULL, read_files, live->reading);
}

static void take_reading(Play *play)
{
    LiveReload *live = &play->live;
    FileReading *reading = live->reading;
    watch_free(&live->watch);
    live->watch = reading->watch;
    reading->watch = (Watch){0};
    if (!reading->has_changed) {
        return;
    }
    cancel(play);
    bool is_read = reading->errors.errors == 0;
    // Taking back an edit that never applied must not cost the game its stars.
    if (is_read && sources_equal(&live->watch.seen, &play->match.session->sources)) {
        ui_toast(play->app->ui, TOAST_NOTE,
                 ui_text(play->app->ui, "The files match this game again."));
    } else {
        live->reload_due = is_read;
    }
    show_error(play, &reading->errors);
}

static void tell_warnings(Play *play)
{
    LiveReload *live = &play->live;
    if (live->reading->is_level) {
        sprite_watch_catalog(play->app->gfx, &live->reading->catalog);
        warnings_tell(play->app->ui, &live->reading->warnings, &live->warnings);
    }
    drop_reading(live);
}

static bool is_reading_due(const Play *play)
{
    return watch_is_due(&play->live.watch) ||
           play->live.picture_edits != sprite_edits(play->app->gfx);
}

void live_reload_poll(Play *play, float seconds)
{
    LiveReload *live = &play->live;
    if (!live->on) {
        return;
    }
    live->wait -= seconds;
    if (live->reading && live->reading->job) {
        if (job_collect(&live->reading->job)) {
            take_reading(play);
        }
    } else if (live->reload_due && !play->rework) {
        live->reload_due = false;
        play->rework = rework_reload(play->match.session, &live->watch.seen);
    } else if (live->reading && !play->rework) {
        tell_warnings(play);
    } else if (live->wait <= 0) {
        live->wait = poll_seconds;
        if (is_reading_due(play)) {
            drop_reading(live);
            begin_reading(play);
        }
    }
    bool is_working = live->reload_due || live->reading;
    if (is_working) {
        ui_trace(play->app->ui, "reading files");
    }
    ui_wake(play->app->ui, is_working ? 0 : live->wait);
}
