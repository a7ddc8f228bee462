// Cards that introduce a level, an enemy or a rule when the player first meets it. They show beside
// the board for a while, one at a time.
#pragma once

#include "ui/app/app.h"
#include "ui/widgets/widget.h"

// A card is a kind of enemy, or one of these.
enum {
    CARD_LEVEL = NO_KIND,
    CARD_TURNED_BACK = -2,
    CARD_RAGING = -3,
    CARD_RAID = -4,
    CARD_SWAP = -5,
    RULE_CARDS = 4,
};

typedef struct {
    LIST(int32_t) waiting;
    float age; // of the first
    Slide slide;
    bool met[RULE_CARDS + 1 + MAX_KINDS]; // from the lowest card
} Cards;

// Queues the card that an event calls for, unless the player has ever seen it.
void cards_observe(Cards *cards, App *app, const Level *level, const Event *event);
// The same for one of the rules.
void cards_meet_rule(Cards *cards, App *app, int32_t card);
// Shows the first of those waiting, of which there must be one, until it is clicked or its time is
// up. It takes what it needs from the top of the column.
void cards_draw(Cards *cards, Ui *ui, Rect *column, const Level *level);
