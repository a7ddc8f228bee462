// Keeps a game on disk, as the save that Continue opens and as a replay. The texts are made at
// once, and written by a thread, so that a slow disk never holds up a frame.
#pragma once

#include "session/session.h"

typedef struct Autosave Autosave;

// `continued` is for a game that came from a save: it goes on with the replay that it had.
Autosave *autosave_create(const Session *session, bool continued);
// Waits for the disk. What could not be written is added to the report.
void autosave_free(Autosave *autosave, Report *report);

// A game that has been won is recorded, and its save removed.
void autosave_write(Autosave *autosave, const Session *session);
// Call in every frame. What could not be written is added to the report.
void autosave_poll(Autosave *autosave, Report *report);

// Where the game in progress is saved; there is no file if none is. The caller frees it.
char *autosave_path(void);
// Where every game is recorded, as NAME.replay. The caller frees it.
char *autosave_replay_folder(void);
