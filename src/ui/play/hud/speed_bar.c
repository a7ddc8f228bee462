#include "ui/play/hud/speed_bar.h"

#include "ui/play/menus/pause_menu.h"
#include "ui/widgets/layout.h"

enum {
    BUTTON_GAP = 4,
    SPEED_HEIGHT = 30,
};

static const char *const labels[SPEED_COUNT] = {"1×", "2×", "4×", "16×"};

static void pause_frame(Ui *ui, Rect box, Clock *clock)
{
    Button pause = {.name = "pause",
                    .icon = clock->paused ? "play" : "pause",
                    .tip = clock->paused ? ui_text(ui, "Go on") : ui_text(ui, "Pause"),
                    .action = ACTION_PAUSE,
                    .look = BUTTON_ROUND,
                    .on = clock->paused};
    if (widget_button(ui, box, pause)) {
        clock_pause(clock, !clock->paused);
    }
}

static void menu_frame(Play *play, Rect box)
{
    Button menu = {.name = "menu",
                   .icon = "menu",
                   .tip = ui_text(play->app->ui, "Menu"),
                   .action = ACTION_MENU,
                   .look = BUTTON_ROUND};
    if (widget_button(play->app->ui, box, menu)) {
        pause_menu_open(play);
    }
}

// One button goes through the speeds.
static void compact_frame(Play *play, Rect area)
{
    Ui *ui = play->app->ui;
    Clock *clock = &play->clock;
    pause_frame(ui, layout_grid(area, 0, 2, FINGER_SIZE, FINGER_GAP), clock);
    menu_frame(play, layout_grid(area, 1, 2, FINGER_SIZE, FINGER_GAP));
    Button speed = {.name = "speed", .label = labels[clock->speed], .look = BUTTON_ROUND};
    if (widget_button(ui, layout_grid(area, 2, 2, FINGER_SIZE, FINGER_GAP), speed)) {
        clock_set_speed(clock, (Speed)((clock->speed + 1) % SPEED_COUNT));
    }
}

void speed_bar_frame(Play *play, Rect area)
{
    static const char *const names[SPEED_COUNT] = {"speed-1", "speed-2", "speed-4", "speed-16"};
    Ui *ui = play->app->ui;
    Clock *clock = &play->clock;
    if (ui_is_compact(ui)) {
        compact_frame(play, area);
        return;
    }
    widget_panel(ui, area);
    Rect row = layout_centre(area, area.w - 2 * (GAP + 3), area.h - 2 * (GAP - 1));
    pause_frame(ui, layout_left(&row, row.h, BUTTON_GAP + 1), clock);
    menu_frame(play, layout_right(&row, row.h, BUTTON_GAP + 1));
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
