// How the level menu shows one level: as a card in a grid, and in full in a panel.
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

typedef enum {
    CARD_NO_CHOICE,
    CARD_START,
    CARD_GO_ON,
} CardChoice;

// The most that it has earned at any difficulty.
int32_t level_card_stars(const Progress *progress, const char *id);

// The widget is named level-ID.
Touch level_card_offer(App *app, Rect rect, const ListedLevel *entry, CardState state);
// Its idea, its enemies and its records, with the choice of difficulty. `saved` may be NULL.
CardChoice level_card_offer_panel(App *app, Rect panel, const ListedLevel *entry,
                                  const SavedGame *saved, bool with_picture);
