#include "ui/app/autosave.h"

#include <SDL.h>
#include <ctype.h>
#include <string.h>

#include "parse/paths.h"
#include "session/replay.h"
#include "session/save.h"
#include "ui/app/dialog.h"
#include "ui/app/saved_games.h"

// What is to be written; all zeros is nothing.
typedef struct {
    Session *record; // from session_copy_record
    SaveSummary summary;
} Pending;

// A file that is this game's for as long as nobody else changes it.
typedef struct {
    char *stem;      // for a new name: its path without a number or an extension
    char *path;      // NULL until it has one
    FileFacts facts; // as this game left it
} OwnFile;

struct Autosave {
    Pending waiting; // only the newest is worth writing
    SDL_Thread *thread;
    SDL_atomic_t finished;

    // The rest is the thread's while there is one.
    Pending writing;  // kept after a failure, to try again
    Report report;    // of the last write
    bool save_failed; // and not only the replay
    OwnFile save;
    OwnFile replay;
};

// An autosave whose last write failed, while a dialog asks what to do.
typedef struct {
    Autosave *autosave; // NULL once it has been answered
} FailedSave;

char *autosave_replay_folder(void)
{
    return platform_user_path("replays");
}

// Takes over the folder's path.
static OwnFile own_file_in(char *folder, const char *prefix, const Session *session)
{
    const char *map_path = session->sources.of[SOURCE_MAP].path;
    char name[NAME_SIZE];
    span_copy_printable(session->id[0] ? span_of(session->id) : paths_stem(map_path), name,
                        sizeof name);
    for (char *letter = name; *letter; letter++) {
        *letter = isalnum((unsigned char)*letter) ? *letter : '-';
    }
    char *start = paths_join(folder, prefix);
    OwnFile file = {.stem = text_printf("%s%s", start, name[0] ? name : "game")};
    free(start);
    free(folder);
    return file;
}

static OwnFile new_replay_file(const Session *session)
{
    char *stamp = platform_time_stamp();
    char *prefix = text_printf("%s-", stamp);
    OwnFile file = own_file_in(autosave_replay_folder(), prefix, session);
    free(prefix);
    free(stamp);
    return file;
}

static void own_file_free(OwnFile *file)
{
    free(file->stem);
    free(file->path);
}

static bool is_still_own(const OwnFile *file)
{
    FileFacts now = file->path ? platform_file_facts(file->path) : (FileFacts){0};
    return now.exists && now.changed == file->facts.changed && now.size == file->facts.size;
}

static bool is_name_taken(const char *path)
{
    char *previous = stored_file_previous_path(path);
    bool taken = platform_file_facts(path).exists || platform_file_facts(previous).exists;
    free(previous);
    return taken;
}

// The format's kind is the file's extension too.
static bool write_own_file(OwnFile *file, StoredFormat format, const Text *text, Report *report)
{
    if (!is_still_own(file)) {
        free(file->path);
        file->path = text_printf("%s.%s", file->stem, format.kind);
        for (int32_t copy = 2; is_name_taken(file->path); copy++) {
            free(file->path);
            file->path = text_printf("%s-%d.%s", file->stem, copy, format.kind);
        }
    }
    bool written = stored_file_write(file->path, format, text, report);
    file->facts = platform_file_facts(file->path);
    return written;
}

static bool holds(const char *path, StoredFormat format, const Text *text)
{
    if (platform_file_facts(path).size != text->length) {
        return false;
    }
    Text found = {0};
    Report report = {0};
    bool same = stored_file_read(path, format, &found, &report) == STORED_GOOD &&
                strcmp(text_string(&found), text_string(text)) == 0;
    report_free(&report);
    text_free(&found);
    return same;
}

// The replay that was written along with a save holds exactly that game. NULL if it is gone.
static char *find_replay_path(const Session *session)
{
    Text text = {0};
    replay_format(session, &text);
    char *folder = autosave_replay_folder();
    NameList names = platform_list(folder);
    char *found = NULL;
    for (int32_t i = names.count - 1; i >= 0 && !found; i--) {
        char *path = paths_join(folder, names.items[i]);
        found = paths_has_extension(path, ".replay") && holds(path, replay_stored_format, &text)
                    ? text_duplicate(path)
                    : NULL;
        free(path);
    }
    platform_free_names(&names);
    free(folder);
    text_free(&text);
    return found;
}

Autosave *autosave_create(const Session *session, bool continued)
{
    Autosave *autosave = mem_alloc(1, sizeof *autosave);
    autosave->save = own_file_in(saved_games_folder(), "", session);
    autosave->replay = new_replay_file(session);

    SavedGames games = saved_games_list();
    const SavedGame *saved = continued ? saved_games_find_same(&games, session) : NULL;
    if (!saved && session->game->state.result == RESULT_RUNNING) {
        // A lost game is kept only until its level is played again.
        saved = saved_games_find(&games, saved_game_summarize(session).key);
        saved = saved && saved->health == SAVE_SOUND && saved->summary.lost ? saved : NULL;
    }
    if (saved) {
        autosave->save.path = text_duplicate(saved->path);
        autosave->save.facts = saved->facts;
    }
    saved_games_free(&games);

    autosave->replay.path = continued ? find_replay_path(session) : NULL;
    if (autosave->replay.path) {
        autosave->replay.facts = platform_file_facts(autosave->replay.path);
    }
    return autosave;
}

static void pending_free(Pending *pending)
{
    session_free(pending->record);
    *pending = (Pending){0};
}

static void write_save(Autosave *autosave)
{
    const Pending *pending = &autosave->writing;
    OwnFile *file = &autosave->save;
    autosave->save_failed = false;
    if (pending->record->game->state.result == RESULT_WON) {
        if (is_still_own(file)) {
            saved_game_remove(&(SavedGame){.path = file->path}, &autosave->report);
        }
        return;
    }
    Text text = {0};
    save_format(pending->record, &text);
    autosave->save_failed = !write_own_file(file, save_stored_format, &text, &autosave->report);
    if (!autosave->save_failed) {
        saved_game_write_summary(file->path, &pending->summary);
    }
    text_free(&text);
}

static void write_replay(Autosave *autosave)
{
    Text text = {0};
    replay_format(autosave->writing.record, &text);
    write_own_file(&autosave->replay, replay_stored_format, &text, &autosave->report);
    text_free(&text);
}

static int write_texts(void *data)
{
    Autosave *autosave = data;
    report_free(&autosave->report);
    // So that two running copies never choose the same name.
    char *folder = saved_games_folder();
    int lock = platform_lock(folder);
    write_save(autosave);
    write_replay(autosave);
    platform_unlock(lock);
    free(folder);
    if (autosave->report.errors == 0) {
        pending_free(&autosave->writing);
    }
    SDL_AtomicSet(&autosave->finished, 1);
    return 0;
}

static void finish_writing(Autosave *autosave)
{
    SDL_WaitThread(autosave->thread, NULL);
    autosave->thread = NULL;
}

// False if nothing was waiting.
static bool take_waiting(Autosave *autosave)
{
    if (!autosave->waiting.record) {
        return false;
    }
    pending_free(&autosave->writing);
    autosave->writing = autosave->waiting;
    autosave->waiting = (Pending){0};
    return true;
}

// Writes what is waiting, or else what failed, before it returns.
static void flush(Autosave *autosave)
{
    finish_writing(autosave);
    if (take_waiting(autosave) || autosave->writing.record) {
        write_texts(autosave);
    }
}

void autosave_write(Autosave *autosave, const Session *session)
{
    pending_free(&autosave->waiting);
    autosave->waiting = (Pending){session_copy_record(session), saved_game_summarize(session)};
}

void autosave_poll(Autosave *autosave, Report *report)
{
    if (autosave->thread && !SDL_AtomicGet(&autosave->finished)) {
        return;
    }
    finish_writing(autosave);
    if (autosave->report.errors > 0 && report->errors == 0) {
        report_free(report);
        *report = autosave->report;
        autosave->report = (Report){0};
    }
    if (take_waiting(autosave)) {
        SDL_AtomicSet(&autosave->finished, 0);
        autosave->thread = SDL_CreateThread(write_texts, "autosave", autosave);
        if (!autosave->thread) {
            write_texts(autosave);
        }
    }
}

void autosave_restart(Autosave *autosave, const Session *session)
{
    flush(autosave);
    own_file_free(&autosave->replay);
    autosave->replay = new_replay_file(session);
}

static void autosave_free(Autosave *autosave)
{
    pending_free(&autosave->writing);
    report_free(&autosave->report);
    own_file_free(&autosave->save);
    own_file_free(&autosave->replay);
    free(autosave);
}

static void answer_failure(void *owner, App *app, int32_t choice)
{
    FailedSave *failed = owner;
    if (choice == 0) {
        autosave_close(failed->autosave, app);
    } else {
        autosave_free(failed->autosave);
    }
    failed->autosave = NULL;
}

static void release_failure(void *owner, App *app)
{
    FailedSave *failed = owner;
    Autosave *autosave = failed->autosave;
    free(failed);
    if (!autosave) {
        return;
    }
    flush(autosave);
    const Problem *error = report_find_error(&autosave->report);
    if (error && app->profile->losses) {
        report_error(app->profile->losses, (Place){.file = "longway"},
                     "the game could not be saved: %s", error->headline);
    }
    autosave_free(autosave);
}

void autosave_close(Autosave *autosave, App *app)
{
    flush(autosave);
    if (autosave->report.errors == 0) {
        autosave_free(autosave);
        return;
    }
    Ui *ui = app->ui;
    FailedSave *failed = mem_alloc(1, sizeof *failed);
    failed->autosave = autosave;
    // TRANSLATORS: %s is a file and what went wrong with it
    const char *text =
        ui_format(ui,
                  "%s\n\nNothing is lost yet. Make room on the disk, or let the folder be "
                  "written, and then try again.",
                  ui_first_error(ui, &autosave->report));
    Dialog dialog = {.title = autosave->save_failed ? ui_text(ui, "Could not save your game")
                                                    : ui_text(ui, "Could not save the replay"),
                     .text = text,
                     .choices = {ui_text(ui, "Try again"), ui_text(ui, "Go without saving")},
                     .answer = answer_failure,
                     .owner = failed,
                     .release = release_failure,
                     .ignores_back = true};
    dialog_open(app, dialog);
}
