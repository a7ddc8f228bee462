// A boon as a card to choose, and as a medallion once it is taken.
#pragma once

#include "sim/level/catalog.h"
#include "ui/widgets/ui.h"

enum {
    BOON_CARD_WIDTH = 264,
    BOON_CARD_HEIGHT = 430, // it can do with less
};

// `note` goes at its foot, after that icon unless it is NULL. A lit card has light behind it.
typedef struct {
    int32_t modifier;
    const char *note;
    const char *icon;
    bool is_lit;
    bool is_dimmed;
} BoonCard;

void boon_card_draw(Ui *ui, Rect rect, const Catalog *catalog, BoonCard card);
// With a tip that tells of it, and its count if that is over 1. The widget is named taken-ID.
void boon_card_medallion(Ui *ui, Rect rect, const Catalog *catalog, int32_t modifier, int32_t count,
                         TouchFlags flags);
