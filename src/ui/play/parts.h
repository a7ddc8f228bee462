// The parts of the game screen. A `_frame` function draws its part and answers its widgets.
#pragma once

#include "ui/play/play_state.h"

enum {
    BAR_HEIGHT = 36
};

// The menu, the level's name, lives, gold, wave and route, and the speed.
void top_bar_frame(Play *play, Rect area);
float top_bar_height(float width);
// Undo, hint, lens and the like. It takes what it needs from the right of `rest`.
void tool_bar_frame(Play *play, Rect *rest);
void wave_strip_frame(Play *play, Rect area);
void wave_button_frame(Play *play, Rect area);

void side_panel_frame(Play *play, Rect area);
// These take what they need from the top of `rest`...
void build_grid_frame(Play *play, Rect *rest);
void viewer_status_draw(Play *play, Rect *rest);
// ...and this from its bottom: upgrades, targeting and selling.
void tower_orders_frame(Play *play, const Tower *tower, Rect *rest);
// Gives the focus to the first of those, for the selected tower.
void tower_orders_focus(Play *play);
// The figures of whatever the player is attending to.
void details_frame(Play *play, Rect area);

void viewer_timeline_frame(Play *play, Rect area);
void viewer_button_frame(Play *play, Rect area);

// The board, with what the hand adds to it.
void board_area_draw(Play *play);
// Cards and warnings over the board. They never take a click from it.
void notices_draw(Play *play);
// It takes what it needs from the top of `rest`.
void notices_draw_lesson(Play *play, Rect *rest);
// Rings the widget that a lesson speaks of.
void notices_point_at(const Play *play, Rect widget);
