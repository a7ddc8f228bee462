#include "ui/app/autosave.h"

#include <SDL.h>
#include <ctype.h>
#include <string.h>

#include "parse/paths.h"
#include "parse/stored_file.h"
#include "platform/platform.h"
#include "session/replay.h"
#include "session/save.h"

// With no replay there is nothing to write. With no save, the one on disk is to go.
typedef struct {
    Text save;
    Text replay;
} SaveTexts;

struct Autosave {
    SaveTexts waiting; // only the newest is worth writing
    SDL_Thread *thread;
    SDL_atomic_t finished;

    // The rest is the thread's while there is one.
    SaveTexts writing;
    Report report;
    char *save_path;
    char *replay_path;
    FileFacts own_save; // another copy of the game may have saved since
};

char *autosave_path(void)
{
    return platform_user_path("continue.save");
}

char *autosave_replay_folder(void)
{
    return platform_user_path("replays");
}

static char *new_replay_path(const char *id)
{
    char name[NAME_SIZE];
    text_copy(name, sizeof name, id[0] ? id : "game");
    for (char *letter = name; *letter; letter++) {
        *letter = isalnum((unsigned char)*letter) ? *letter : '-';
    }
    char *stamp = platform_time_stamp();
    char *folder = autosave_replay_folder();
    char *start = paths_join(folder, stamp);
    char *path = text_printf("%s-%s.replay", start, name);
    for (int copy = 2; platform_file_facts(path).exists; copy++) {
        free(path);
        path = text_printf("%s-%s-%d.replay", start, name, copy);
    }
    free(start);
    free(folder);
    free(stamp);
    return path;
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
    autosave->save_path = autosave_path();
    if (continued) {
        // It may have come from some other file.
        Text save = {0};
        save_format(session, &save);
        if (holds(autosave->save_path, save_stored_format, &save)) {
            autosave->own_save = platform_file_facts(autosave->save_path);
        }
        text_free(&save);
        autosave->replay_path = find_replay_path(session);
    }
    if (!autosave->replay_path) {
        autosave->replay_path = new_replay_path(session->id);
    }
    return autosave;
}

static void save_texts_free(SaveTexts *texts)
{
    text_free(&texts->save);
    text_free(&texts->replay);
}

static void remove_with_previous(const char *path)
{
    char *previous = stored_file_previous_path(path);
    platform_remove_file(previous);
    platform_remove_file(path);
    free(previous);
}

static int write_texts(void *data)
{
    Autosave *autosave = data;
    const SaveTexts *texts = &autosave->writing;
    FileFacts on_disk = platform_file_facts(autosave->save_path);
    if (texts->save.length > 0) {
        if (stored_file_write(autosave->save_path, save_stored_format, &texts->save,
                              &autosave->report)) {
            autosave->own_save = platform_file_facts(autosave->save_path);
        }
    } else if (autosave->own_save.exists && on_disk.changed == autosave->own_save.changed) {
        remove_with_previous(autosave->save_path);
    }
    stored_file_write(autosave->replay_path, replay_stored_format, &texts->replay,
                      &autosave->report);
    SDL_AtomicSet(&autosave->finished, 1);
    return 0;
}

static void finish_writing(Autosave *autosave, Report *report)
{
    SDL_WaitThread(autosave->thread, NULL);
    autosave->thread = NULL;
    save_texts_free(&autosave->writing);
    if (autosave->report.errors > 0 && report->errors == 0) {
        report_free(report);
        *report = autosave->report;
        autosave->report = (Report){0};
    }
    report_free(&autosave->report);
}

static void start_writing(Autosave *autosave)
{
    if (autosave->waiting.replay.length == 0) {
        return;
    }
    autosave->writing = autosave->waiting;
    autosave->waiting = (SaveTexts){0};
    SDL_AtomicSet(&autosave->finished, 0);
    autosave->thread = SDL_CreateThread(write_texts, "autosave", autosave);
    if (!autosave->thread) {
        write_texts(autosave);
    }
}

void autosave_write(Autosave *autosave, const Session *session)
{
    save_texts_free(&autosave->waiting);
    if (session->game->state.result != RESULT_WON) {
        save_format(session, &autosave->waiting.save);
    }
    replay_format(session, &autosave->waiting.replay);
}

void autosave_poll(Autosave *autosave, Report *report)
{
    if (!autosave->thread || SDL_AtomicGet(&autosave->finished)) {
        finish_writing(autosave, report);
        start_writing(autosave);
    }
}

void autosave_free(Autosave *autosave, Report *report)
{
    finish_writing(autosave, report);
    start_writing(autosave);
    finish_writing(autosave, report);
    free(autosave->save_path);
    free(autosave->replay_path);
    free(autosave);
}
