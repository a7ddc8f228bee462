// Going back to a game in progress, and asking before another takes its place.
#pragma once

#include "ui/app/dialog.h"
#include "ui/app/saved_games.h"

// Such as "Wave 7 of Millpond Crossing". It lasts for the frame.
const char *resume_summary(Ui *ui, const SaveSummary *summary);
// Opens a save. If it cannot be read, says why and offers the previous copy.
void resume_continue(App *app, const char *path);

// Gives a dialog the title and text that warn of that game's loss.
void resume_warn(Ui *ui, const SavedGame *saved, Dialog *dialog);
// If the level of the replay on screen has a game in progress, opens such a dialog. Else false.
bool resume_ask(App *app, Dialog dialog);
// Removes a level's game in progress, once the player has agreed to that.
void resume_give_up(App *app, uint64_t key);
