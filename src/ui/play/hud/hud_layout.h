// Where the plaques of the game screen lie. They float over the landscape along the top, the foot
// and the right, and the whole map fits into what they leave.
#pragma once

#include "sim/level/map.h"
#include "ui/gfx/rect.h"

typedef struct {
    Rect status; // lives, gold, wave and route
    Rect title;  // the level's name or a boss's bar; it has no width in a narrow window
    Rect speed;
    Rect lesson; // it has no height without one
    Rect column; // tools and notices from its top, and details from its foot
    Rect powers;
    Rect tray;
    Rect horn;
    Rect tools; // only in a compact layout, as is the next: elsewhere they head the column
    Rect strip; // for the level's plaques
    Rect field; // what is left
    Rect board; // the part of that for the map: in the middle of the window, if that costs no size
} HudLayout;

HudLayout hud_layout(Rect window, const Map *map, int32_t powers, bool has_lesson);
// For a phone, which has more width than height to spare: the tray runs down the left and the
// buttons down the right, and the column lies over the field.
HudLayout hud_layout_compact(Rect window, int32_t powers, bool has_lesson);
