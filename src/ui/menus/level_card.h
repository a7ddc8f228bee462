// How the level menu shows one level: as a card in a grid, and in full in a panel.
#pragma once

#include "level/level_list.h"
#include "ui/app/app.h"
#include "ui/widgets/widget.h"

typedef struct {
    bool selected;
    bool next; // the one to play next in the campaign
} CardState;

// The most that it has earned at any difficulty.
int32_t level_card_stars(const Progress *progress, const char *id);

// The widget is named level-ID.
Touch level_card_offer(App *app, Rect rect, const ListedLevel *entry, CardState state);
// Its idea, its enemies and its records, with the choice of difficulty. True if Play is pressed.
bool level_card_offer_panel(App *app, Rect panel, const ListedLevel *entry, bool with_picture);
