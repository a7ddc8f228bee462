// Keeps a game on disk, as its level's save and as a replay. A thread writes them from a copy,
// so that neither a long game nor a slow disk holds up a frame. It writes over no file but its
// own, so neither a new game nor another running copy can cost the player a game.
#pragma once

#include "session/session.h"

typedef struct App App;
typedef struct Autosave Autosave;

// `continued` is for a game that came from a save: it goes on with that file and its replay.
Autosave *autosave_create(const Session *session, bool continued);
// The level begins again: the new game takes the place of the save, and has a replay of its own.
void autosave_restart(Autosave *autosave, const Session *session);
// Waits for the disk, and frees it. If the last write failed, a dialog says so and offers to try
// again, even while the program is quitting. Unanswered, the failure goes to the profile's losses.
void autosave_close(Autosave *autosave, App *app);

// A game that has been won is recorded, and its save removed.
void autosave_write(Autosave *autosave, const Session *session);
// Call in every frame. What could not be written is added to the report.
void autosave_poll(Autosave *autosave, Report *report);

// Where every game is recorded, as NAME.replay. The caller frees it.
char *autosave_replay_folder(void);
