// The game in progress, which the game screen saves: going back to it, and keeping it from harm.
#pragma once

#include "ui/app/dialog.h"

typedef struct {
    bool exists;
    bool readable;  // the rest is set only if it is
    bool under_way; // past its first wave's call, and not over
    bool lost;
    int32_t wave;
    char level[NAME_SIZE]; // its name, untranslated
} SavedGame;

SavedGame resume_look(void);
// Such as "Wave 7 of Millpond Crossing", of a game that is readable. It lasts for the frame.
const char *resume_summary(Ui *ui, const SavedGame *saved);
// Opens it. If it cannot be read, says why and offers the previous copy.
void resume_continue(App *app);
// If a game is under way, opens a dialog with those choices that warns of its loss. Else false.
bool resume_ask(App *app, Dialog dialog);
// Call before starting a game, which will save in its place. One that cannot be read is set aside.
void resume_make_way(App *app);
