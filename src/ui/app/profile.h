// The player's settings and progress, as the running game holds them. A change counts at once even
// if it cannot be stored; the failure is shown as a toast.
#pragma once

#include "campaign/achievements.h"
#include "ui/input/bindings.h"

typedef struct App App;

typedef struct {
    Settings settings;
    Bindings bindings;
    Progress progress;
    Settings stored; // as last read or written, to tell what this copy of the game has changed
    bool settings_unstored; // the last write failed
    bool progress_unstored;
    // Gets what is lost as the program ends, when no window is left to show it. May be NULL.
    Report *losses;
    uint64_t watched_level; // the saved_game_key of the replay on screen
} Profile;

// Takes what it can from both files, and sweeps up after writes that were killed.
void profile_load(Profile *profile);
// For each file that could not be read, opens a dialog that says why and offers the previous copy.
void profile_offer_repairs(App *app);
// Call after changing `settings` or `bindings`.
void profile_save_settings(App *app);
// Call as the program ends. Tries once more whatever could not be stored.
void profile_finish(Profile *profile, Report *report);
// Keeps whatever is better than the record so far.
void profile_record(App *app, const LevelRecord *record);
// Call after changing `progress`.
void profile_save_progress(App *app);
// Records a game that has just ended, or with NULL nothing, and returns the achievements that have
// been earned since the last call.
AchievementList profile_award(App *app, const Session *session);
// As progress_add_deed, and stores it. True if that is better than before.
bool profile_add_deed(App *app, const char *name, int64_t figure);
// Notes that the player has met an enemy. True the first time.
bool profile_meet(App *app, const char *enemy_id);
