// The routes of the walkers that need not keep to the road: swimmers, climbers, breakers and the
// raging. It finds those that matter now, which are the next wave's and those of enemies about.
#pragma once

#include "sim/game.h"

enum {
    MAX_SHORTCUTS = 16 // more could not be told apart
};

typedef enum {
    CROSSING_NONE,
    CROSSING_SWIM,
    CROSSING_CLIMB,
    CROSSING_BREAK,
    CROSSING_RAGE,
    CROSSING_COUNT,
} Crossing;

typedef struct {
    Cell cell;
    bool on_road;      // ordinary walkers pass here too
    Crossing crossing; // how it enters a cell that they cannot
} ShortcutStep;

typedef struct {
    int32_t kind;
    Crossing style; // the most that it can do
    bool is_omen;   // it will walk so only in a phase that has not begun
    LIST(ShortcutStep) steps;
} Shortcut;

typedef LIST(Shortcut) ShortcutList;

void shortcuts_free(ShortcutList *list);
ShortcutList shortcuts_copy(const ShortcutList *list);

// Whether there are any to find. It makes no search.
bool shortcuts_are_due(const Game *game);
// Replaces the list's contents. It may be called while a command is supposed.
void shortcuts_find(Game *game, ShortcutList *list);
// Changes as often as they are worth finding again on an unchanged board.
int64_t shortcuts_moment(const Game *game);

// How the shortcut enters that cell; CROSSING_NONE if it does not, or does as anyone would.
Crossing shortcut_crossing_at(const Shortcut *shortcut, Cell cell);
