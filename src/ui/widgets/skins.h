// The pictures that widgets are made of, for the files of this folder alone.
#pragma once

#include "ui/gfx/skin.h"
#include "ui/widgets/ui.h"

typedef enum {
    SKIN_PLANKS,
    SKIN_PANEL,
    SKIN_FRAME,
    SKIN_PARCHMENT,
    SKIN_CARD,
    SKIN_INSET, // a hollow in parchment
    SKIN_WELL,  // and one in wood
    SKIN_PLAQUE,
    SKIN_TILE,
    SKIN_TILE_GOLD,
    SKIN_BUTTON,
    SKIN_BUTTON_GREEN,
    SKIN_BUTTON_RED,
    SKIN_RIBBON,
    SKIN_KEY,
    SKIN_STUD,
    SKIN_RING,
    SKIN_BALL, // grey, to be dyed, as is the next
    SKIN_BAR,
    SKIN_COUNT,
} SkinId;

void skins_draw(Ui *ui, SkinId id, Rect rect);
void skins_draw_styled(Ui *ui, SkinId id, Rect rect, SkinStyle style);
// How much brighter a widget is under the pointer, and darker while it is pressed.
float skins_light(Touch touch);
// A brass ring round a ball of that colour, in the largest square that fits.
void skins_draw_medallion(Ui *ui, Rect rect, Color color, float light);
