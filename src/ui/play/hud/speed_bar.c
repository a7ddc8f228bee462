#include "ui/play/hud/speed_bar.h"

#include "ui/play/menus/pause_menu.h"
#include "ui/widgets/layout.h"

enum {
    BUTTON_GAP = 4,
    SPEED_HEIGHT = 30,
};

void speed_bar_frame(Play *play, Rect area)
{
    static const char *const names[SPEED_COUNT] = {"speed-1", "speed-2", "speed-4", "speed-16"};
    static const char *const labels[SPEED_COUNT] = {"1×", "2×", "4×", "16×"};
    Ui *ui = play->app->ui;
    Clock *clock = &play->clock;
    widget_panel(ui, area);
    Rect row = layout_centre(area, area.w - 2 * (GAP + 3), area.h - 2 * (GAP - 1));

    Button pause = {.name = "pause",
                    .icon = clock->paused ? "play" : "pause",
                    .tip = clock->paused ? ui_text(ui, "Go on") : ui_text(ui, "Pause"),
                    .action = ACTION_PAUSE,
                    .look = BUTTON_ROUND,
                    .on = clock->paused};
    if (widget_button(ui, layout_left(&row, row.h, BUTTON_GAP + 1), pause)) {
        clock_pause(clock, !clock->paused);
    }
    Button menu = {.name = "menu",
                   .icon = "menu",
                   .tip = ui_text(ui, "Menu"),
                   .action = ACTION_MENU,
                   .look = BUTTON_ROUND};
    if (widget_button(ui, layout_right(&row, row.h, BUTTON_GAP + 1), menu)) {
        pause_menu_open(play);
    }
    row = layout_centre(row, row.w, SPEED_HEIGHT);
    for (Speed speed = 0; speed < SPEED_COUNT; speed++) {
        Button button = {.name = names[speed],
                         .label = labels[speed],
                         .look = BUTTON_FLAT,
                         .on = clock->speed == speed};
        if (widget_button(ui, layout_column(row, (int32_t)speed, SPEED_COUNT, 2), button)) {
            clock_set_speed(clock, speed);
        }
    }
}
