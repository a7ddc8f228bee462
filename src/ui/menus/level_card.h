// A level or a whole campaign as a card in a grid.
#pragma once

#include "campaign/campaign.h"
#include "ui/app/app.h"
#include "ui/app/saved_games.h"
#include "ui/widgets/widget.h"

typedef struct {
    bool selected;
    const SavedGame *saved; // its game in progress, or NULL
} CardState;

// The widget is named level-ID.
Touch level_card_offer(App *app, Rect rect, const ListedLevel *entry, CardState state);
// The widget is named campaign-ID, after its first level.
Touch level_card_offer_campaign(App *app, Rect rect, const Campaign *campaign);

// The map as a framed picture, as large as fits in the box.
void level_card_draw_map(Gfx *gfx, const Map *map, Rect box);
// The best score, at the right of the box; or `otherwise`, for a NULL record.
void level_card_draw_record(Ui *ui, Rect box, const LevelRecord *record, const char *otherwise);
