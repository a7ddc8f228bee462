#include "ui/app/launch.h"

#include <stdio.h>

#include "campaign/perks.h"
#include "level/level_file.h"
#include "level/pack.h"
#include "parse/paths.h"
#include "platform/platform.h"
#include "session/ranking.h"
#include "session/save.h"
#include "ui/app/dialog.h"
#include "ui/app/install_zip.h"
#include "ui/app/profile_bundle.h"
#include "ui/app/resume.h"

// A game that is about to open: a session, else a map's path, else sources. It owns all three.
typedef struct {
    Session *session;
    char *path;
    Sources sources;
    char id[NAME_SIZE];
    GameOptions options;
    uint64_t key;
    char *saved_path; // of the game in progress that it would replace
} PendingGame;

static void release_pending(void *owner, App *app)
{
    (void)app;
    PendingGame *pending = owner;
    session_free(pending->session);
    free(pending->path);
    sources_free(&pending->sources);
    free(pending->saved_path);
    free(pending);
}

static bool open_pending(App *app, PendingGame *pending)
{
    if (pending->session) {
        app->open->session(app, pending->session);
        pending->session = NULL;
        return true;
    }
    Report report = {0};
    bool opened =
        pending->path
            ? app->open->level(app, pending->path, pending->id, pending->options, &report)
            : app->open->sources(app, &pending->sources, pending->id, pending->options, &report);
    if (!opened) {
        dialog_report(app, ui_text(app->ui, "This level has errors"), &report);
    }
    report_free(&report);
    return opened;
}

static void answer_pending(void *owner, App *app, int32_t choice)
{
    PendingGame *pending = owner;
    if (choice == 0 && open_pending(app, pending)) {
        resume_give_up(app, pending->key);
    } else if (choice == 1) {
        resume_continue(app, pending->saved_path);
    }
}

static void open_or_ask(App *app, PendingGame game)
{
    PendingGame *pending = mem_alloc(1, sizeof *pending);
    *pending = game;
    SavedGames games = saved_games_list();
    const SavedGame *saved = saved_games_find(&games, game.key);
    if (saved_game_is_in_progress(saved)) {
        Ui *ui = app->ui;
        Dialog dialog = {.choices = {game.session ? ui_text(ui, "Open the file")
                                                  : ui_text(ui, "Start the new one"),
                                     ui_text(ui, "Continue that one"), ui_text(ui, "Cancel")},
                         .answer = answer_pending,
                         .owner = pending,
                         .release = release_pending};
        pending->saved_path = text_duplicate(saved->path);
        resume_warn(ui, saved, &dialog);
        dialog_open(app, dialog);
    } else {
        open_pending(app, pending);
        release_pending(pending, app);
    }
    saved_games_free(&games);
}

static void launch_level(App *app, PendingGame game, const char *id)
{
    text_copy(game.id, sizeof game.id, id);
    game.key = saved_game_key(id, game.path);
    open_or_ask(app, game);
}

void launch_map(App *app, const char *path, GameOptions options)
{
    // A map that is not in the level list has no id, and so no record. Its path finds its save.
    char id[NAME_SIZE];
    ranking_id_of(path, id);
    launch_level(app, (PendingGame){.path = ranking_whole_path(path), .options = options}, id);
}

void launch_listed(App *app, const ListedLevel *entry, GameOptions options)
{
    if (paths_has_extension(entry->path, ".zip")) {
        dialog_report(app, ui_text(app->ui, "This file cannot be played"), &entry->report);
        return;
    }
    launch_level(app, (PendingGame){.path = text_duplicate(entry->path), .options = options},
                 entry->id);
}

void launch_sources(App *app, const Sources *sources, const char *id, GameOptions options)
{
    launch_level(app, (PendingGame){.sources = sources_copy(sources), .options = options}, id);
}

// Takes the session, which may be from any file.
static void launch_session(App *app, Session *session)
{
    SavedGames games = saved_games_list();
    bool is_own = saved_games_find_same(&games, session) != NULL;
    saved_games_free(&games);
    if (!is_own && session->id[0] && !session->unranked && !ranking_matches_level(session)) {
        session->unranked = true;
        ui_toast(
            app->ui, TOAST_NOTE,
            ui_text(app->ui, "This save is not of a level as it is here, so it earns no stars."));
    }
    if (is_own || session->game->state.result == RESULT_WON) {
        app->open->session(app, session);
    } else {
        open_or_ask(app, (PendingGame){session, .key = saved_game_summarize(session).key});
    }
}

bool launch_read(Opening *opening, const char *path, Report *report)
{
    *opening = (Opening){.path = path};
    if (platform_file_facts(path).is_folder) {
        report_error(report, (Place){.file = path},
                     "this is a folder; open one of its maps, or a zip of it, or move it to your "
                     "levels folder");
        return false;
    }
    if (paths_has_extension(path, ".zip")) {
        return pack_is_sound(path, report);
    }
    if (paths_has_extension(path, PROFILE_BUNDLE_EXTENSION)) {
        return profile_bundle_is_sound(path, report);
    }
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
        launch_session(app, opening->session);
    } else if (paths_has_extension(opening->path, ".zip")) {
        install_zip_open(app, opening->path);
    } else if (paths_has_extension(opening->path, PROFILE_BUNDLE_EXTENSION)) {
        profile_bundle_offer(app, opening->path);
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

void launch_campaign_level(App *app, const Campaign *campaign, int32_t index, Difficulty difficulty,
                           int32_t challenge)
{
    const ListedLevel *entry = &campaign->levels.items[index];
    GameOptions options = game_options_new(difficulty);
    if (entry->level) {
        int32_t stars = standing_stars_for_perks(&app->profile->progress, campaign, entry->id);
        Perks perks = perks_in_force(&app->profile->settings.perks, &entry->level->catalog, stars);
        options = perks_game_options(&perks, entry->level, difficulty, challenge);
    }
    launch_listed(app, entry, options);
}
