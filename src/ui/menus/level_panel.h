// One level in full, beside the level menu's grid: its idea, its enemies and its records, with the
// choice of difficulty.
#pragma once

#include "level/level_list.h"
#include "ui/app/app.h"
#include "ui/app/saved_games.h"

typedef enum {
    PANEL_NO_CHOICE,
    PANEL_START,
    PANEL_GO_ON,
} PanelChoice;

// `saved` may be NULL.
PanelChoice level_panel_offer(App *app, Rect panel, const ListedLevel *entry,
                              const SavedGame *saved, bool with_picture);
