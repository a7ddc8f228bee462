// The player's settings and progress, as the running game holds them. A change counts at once even
// if it cannot be stored; the failure is shown as a toast.
#pragma once

#include "profile/progress.h"
#include "ui/input/bindings.h"

typedef struct App App;

typedef struct {
    Settings settings;
    Bindings bindings;
    Progress progress;
    Settings stored; // as last read or written, to tell what this copy of the game has changed
} Profile;

// Takes what it can from both files.
void profile_load(Profile *profile);
// For each file that could not be read, opens a dialog that says why and offers the previous copy.
void profile_offer_repairs(App *app);
// Call after changing `settings` or `bindings`.
void profile_save_settings(App *app);
// Keeps whatever is better than the record so far.
void profile_record(App *app, const LevelRecord *record);
// Notes that the player has met an enemy. True the first time.
bool profile_meet(App *app, const char *enemy_id);
