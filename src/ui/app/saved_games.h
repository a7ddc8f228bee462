// The games in progress: one save for each level that has one. Beside each is a summary of a few
// lines, so that a menu can list them without reading any.
#pragma once

#include "platform/platform.h"
#include "session/session.h"

typedef struct {
    uint64_t key;         // of its level
    uint64_t moment;      // the same only for the same game at the same tick
    char id[NAME_SIZE];   // the session's
    char name[NAME_SIZE]; // the level's, untranslated
    Difficulty difficulty;
    int32_t wave; // from 1
    int32_t lives;
    bool lost;
} SaveSummary;

typedef enum {
    SAVE_SOUND,
    SAVE_HAS_COPY,   // it cannot be read, and the summary is of its previous copy
    SAVE_UNREADABLE, // there is no summary
} SaveHealth;

typedef struct {
    char *path;
    FileFacts facts;
    SaveHealth health;
    SaveSummary summary;
} SavedGame;

typedef LIST(SavedGame) SavedGames;

// Tells levels apart: by id, or by the map's path for one that has none. The path may be NULL.
uint64_t saved_game_key(const char *id, const char *map_path);
SaveSummary saved_game_summarize(const Session *session);
// Call after writing a save. A summary that is missing or out of date is made again when needed.
void saved_game_write_summary(const char *path, const SaveSummary *summary);
// Reads the save itself, whatever its summary says, or else its previous copy.
SaveHealth saved_game_examine(const char *path, SaveSummary *summary);
// With its previous copy and its summary. A file that cannot be read is only set aside.
bool saved_game_remove(const SavedGame *saved, Report *report);
// Whether there is something to go on with, which a new game must not replace unasked.
bool saved_game_is_in_progress(const SavedGame *saved);

// Where new saves go. The caller frees it.
char *saved_games_folder(void);
// The latest first.
SavedGames saved_games_list(void);
void saved_games_free(SavedGames *games);
// The latest of that level; two running copies may have left more than one. NULL if there is none.
const SavedGame *saved_games_find(const SavedGames *games, uint64_t key);
// The same for a listed level, and only if there is something to go on with.
const SavedGame *saved_games_in_progress(const SavedGames *games, const char *id);
// The sound one that holds exactly that session, or NULL.
const SavedGame *saved_games_find_same(const SavedGames *games, const Session *session);
