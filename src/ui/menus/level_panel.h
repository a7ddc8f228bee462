// One level in full: its idea, its enemies and its records, with the choice of a difficulty or a
// challenge.
#pragma once

#include "level/level_list.h"
#include "ui/app/app.h"
#include "ui/app/saved_games.h"

typedef enum {
    PANEL_NO_CHOICE,
    PANEL_START,
    PANEL_GO_ON,
} PanelChoice;

// `saved` may be NULL. `challenge` holds the one that is chosen, from 0, or NO_KIND; with NULL,
// none is offered.
PanelChoice level_panel_offer(App *app, Rect panel, const ListedLevel *entry,
                              const SavedGame *saved, bool with_picture, int32_t *challenge);
// The seal of a level's first or second challenge.
void level_panel_draw_seal(Gfx *gfx, Vec centre, float size, int32_t challenge, bool is_won);
