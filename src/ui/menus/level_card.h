// A level as a card in the level menu's grid.
#pragma once

#include "level/level_list.h"
#include "ui/app/app.h"
#include "ui/app/saved_games.h"
#include "ui/widgets/widget.h"

typedef struct {
    bool selected;
    bool next;              // the one to play next in the campaign
    const SavedGame *saved; // its game in progress, or NULL
} CardState;

// The widget is named level-ID.
Touch level_card_offer(App *app, Rect rect, const ListedLevel *entry, CardState state);

// The most that it has earned at any difficulty.
int32_t level_card_stars(const Progress *progress, const char *id);
// The map as a framed picture, as large as fits in the box.
void level_card_draw_map(Gfx *gfx, const Map *map, Rect box);
// The best score, at the right of the box; or `otherwise`, for a NULL record.
void level_card_draw_record(Ui *ui, Rect box, const LevelRecord *record, const char *otherwise);
