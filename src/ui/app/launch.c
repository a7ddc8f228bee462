#include "ui/app/launch.h"

#include <stdio.h>

#include "level/level_file.h"
#include "parse/paths.h"
#include "platform/platform.h"
#include "session/save.h"
#include "ui/app/dialog.h"
#include "ui/app/resume.h"

static const char level_failed[] = TRANSLATABLE("This level has errors");

void launch_map(App *app, const char *path, GameOptions options)
{
    // A map that is not in the level list has no id, and so no record.
    char id[NAME_SIZE] = "";
    level_list_id_of(path, id);
    resume_make_way(app);
    Report report = {0};
    if (!app->open->level(app, path, id, options, &report)) {
        dialog_report(app, ui_text(app->ui, level_failed), &report);
    }
    report_free(&report);
}

void launch_sources(App *app, const Sources *sources, const char *id, GameOptions options)
{
    resume_make_way(app);
    Report report = {0};
    if (!app->open->sources(app, sources, id, options, &report)) {
        dialog_report(app, ui_text(app->ui, level_failed), &report);
    }
    report_free(&report);
}

bool launch_read(Opening *opening, const char *path, Report *report)
{
    *opening = (Opening){.path = path};
    // Enough for the first line of a stored file, which may be far larger than any map.
    char head[NAME_SIZE] = "";
    FILE *file = platform_file_facts(path).is_file ? platform_open_file(path, OPEN_TO_READ) : NULL;
    if (file) {
        head[fread(head, 1, sizeof head - 1, file)] = '\0';
        fclose(file);
    }
    if (stored_file_is(head, save_stored_format) || paths_has_extension(path, ".save")) {
        opening->session = save_read(path, report);
        return opening->session != NULL;
    }
    if (stored_file_is(head, replay_stored_format) || paths_has_extension(path, ".replay")) {
        opening->replay = replay_read(path, report);
        return opening->replay != NULL;
    }
    Level *level = level_file_load(path, report);
    bool sound = level != NULL;
    level_free(level);
    return sound;
}

void launch_open(App *app, Opening *opening)
{
    if (opening->replay) {
        app->open->replay(app, opening->replay);
    } else if (opening->session) {
        resume_make_way(app);
        app->open->session(app, opening->session);
    } else {
        launch_map(app, opening->path, opening->options);
    }
    *opening = (Opening){0};
}

void launch_discard(Opening *opening)
{
    if (opening->replay) {
        replay_free(opening->replay);
    }
    if (opening->session) {
        session_free(opening->session);
    }
    *opening = (Opening){0};
}

void launch_dropped(App *app, const char *path)
{
    Opening opening;
    Report report = {0};
    if (launch_read(&opening, path, &report)) {
        opening.options =
            game_options_new((Difficulty)app->profile->settings.of[SETTING_DIFFICULTY]);
        app_unwind(app);
        launch_open(app, &opening);
    } else {
        dialog_report(app, ui_text(app->ui, "This file cannot be played"), &report);
    }
    report_free(&report);
}

// The caller frees it. NULL if there is none.
static char *next_path(const char *id)
{
    LevelList list = level_list_load();
    const ListedLevel *entry = level_list_find(&list, id);
    const ListedLevel *next = entry && entry + 1 < list.items + list.count ? entry + 1 : NULL;
    bool follows = next && next->origin == ORIGIN_GAME && next->level && next->level->map.order > 0;
    char *path = follows ? text_duplicate(next->path) : NULL;
    level_list_free(&list);
    return path;
}

bool launch_has_next(const char *id)
{
    char *path = next_path(id);
    bool found = path != NULL;
    free(path);
    return found;
}

void launch_next(App *app, const char *id, GameOptions options)
{
    char *path = next_path(id);
    if (path) {
        launch_map(app, path, options);
    }
    free(path);
}
