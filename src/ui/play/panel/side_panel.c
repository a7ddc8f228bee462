#include "ui/play/panel/side_panel.h"

#include "ui/play/panel/build_grid.h"
#include "ui/play/panel/details.h"
#include "ui/play/panel/lens_buttons.h"
#include "ui/play/panel/replay_panel.h"
#include "ui/play/panel/tower_orders.h"
#include "ui/play/panel/wave_button.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    FOOT_HEIGHT = 66,
};

static void show_details(Play *play, Rect area)
{
    Attention attention = {&play->hand, play->peek, play->clock.paused, play->skipped_waves};
    details_frame(play->app->ui, area, &play->detail_scroll, &attention);
}

static void lens_frame(Play *play, Rect area)
{
    lens_buttons_frame(play->app->ui, &area, play->lens, &play_level(play)->map);
    if (play->peek.wave > 0 || play->peek.kind != NO_KIND) {
        show_details(play, area);
        return;
    }
    Rect content = scroll_begin(play->app->ui, &play->detail_scroll, area, LENS_PANEL_HEIGHT);
    lens_draw_panel(play->lens, play->app->gfx, ui_language(play->app->ui), content);
    scroll_end(play->app->ui, &play->detail_scroll);
}

void side_panel_frame(Play *play, Rect area)
{
    widget_panel(play->app->ui, area);
    Rect rest = rect_inset(area, PADDING - 2);
    Rect foot = layout_bottom(&rest, FOOT_HEIGHT, GAP);
    if (play->replay) {
        replay_panel_draw_status(play->app->ui, &rest, play->replay);
        replay_panel_button_frame(play, foot);
    } else {
        build_grid_frame(play, &rest);
        wave_button_frame(play, foot);
    }
    const Tower *tower = hand_selection(&play->hand);
    if (play->lens && !tower) {
        lens_frame(play, rest);
        return;
    }
    if (tower && !play->replay &&
        tower_orders_frame(play->app->ui, &rest, &play->hand, &play->peek)) {
        play->in_panels = false;
    }
    show_details(play, rest);
}
