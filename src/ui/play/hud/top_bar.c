#include "ui/play/hud/top_bar.h"

#include "ui/describe/names.h"
#include "ui/gfx/sprite.h"
#include "ui/play/menus/pause_menu.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    BUTTON_WIDTH = 38,
    BUTTON_GAP = 4,
    ICON_SIZE = 22,
    ONE_ROW_WIDTH = 840, // below this, the readings get a row of their own
    SECOND_ROW = 30,
    LEAST_NAME = 90,
    WIDEST_GAP = 30, // between readings
    READING_COUNT = 4,
    USUAL_STEPS = 88,
};

typedef struct {
    const char *name;
    const char *icon; // or else a caption
    const char *caption;
    const char *tip;
    const char *widest; // a value at least as wide as the usual ones, so that the bar holds still
    const char *value;
} Reading;

static void speed_frame(Ui *ui, Clock *clock, const Level *level, Rect *rest)
{
    static const char *const names[SPEED_COUNT] = {"speed-1", "speed-2", "speed-4", "speed-16"};
    static const char *const labels[SPEED_COUNT] = {"1×", "2×", "4×", "16×"};
    Rect row =
        layout_right(rest, (SPEED_COUNT + 2) * (BUTTON_WIDTH + BUTTON_GAP) - BUTTON_GAP, GAP);
    row = layout_centre(row, row.w, row.h - BUTTON_GAP);

    Button pause = {.name = "pause",
                    .icon = clock->paused ? "play" : "pause",
                    .tip = clock->paused ? ui_text(ui, "Go on") : ui_text(ui, "Pause"),
                    .action = ACTION_PAUSE,
                    .on = clock->paused};
    if (widget_button(ui, layout_left(&row, BUTTON_WIDTH, BUTTON_GAP), pause)) {
        clock_pause(clock, !clock->paused);
    }
    Button step = {
        .name = "step", .icon = "step", .tip = ui_text(ui, "Play one step"), .action = ACTION_STEP};
    if (widget_button(ui, layout_left(&row, BUTTON_WIDTH, BUTTON_GAP), step)) {
        clock_step(clock, level);
    }
    for (Speed speed = 0; speed < SPEED_COUNT; speed++) {
        Button button = {.name = names[speed], .label = labels[speed], .on = clock->speed == speed};
        if (widget_button(ui, layout_left(&row, BUTTON_WIDTH, BUTTON_GAP), button)) {
            clock_set_speed(clock, speed);
        }
    }
}

static const char *describe_steps(Ui *ui, int32_t steps)
{
    return ui_plural(ui, steps, "%d step", "%d steps", steps);
}

static void take_readings(Play *play, Reading readings[READING_COUNT])
{
    const State *state = &play_game(play)->state;
    const Level *level = play_level(play);
    Ui *ui = play->app->ui;
    int32_t steps = board_facts_steps(&play->facts, play_game(play));
    readings[0] = (Reading){.name = "lives",
                            .icon = "heart",
                            .tip = ui_text(ui, "Lives"),
                            .widest = "00",
                            .value = ui_format(ui, "%d", state->lives)};
    readings[1] = (Reading){.name = "gold",
                            .icon = "coin",
                            .tip = ui_text(ui, "Gold"),
                            .widest = "000",
                            .value = ui_format(ui, "%d", state->gold)};
    readings[2] = (Reading){.name = "wave-count",
                            .caption = ui_text(ui, "Wave"),
                            .tip = ui_text(ui, "Waves called so far"),
                            .widest = "00 / 00",
                            .value = ui_format(ui, "%d / %d", state->wave + play->skipped_waves,
                                               level->waves.count + play->skipped_waves)};
    readings[3] = (Reading){.name = "route",
                            .caption = ui_text(ui, "Route"),
                            .tip = ui_text(ui, "The shortest route to a base"),
                            .widest = describe_steps(ui, USUAL_STEPS),
                            .value = describe_steps(ui, steps)};
}

static float lead_width(Ui *ui, const Reading *reading)
{
    LabelStyle style = widget_type(ui, TYPE_NOTE);
    return (reading->icon ? ICON_SIZE : label_width(ui_gfx(ui), reading->caption, style)) + GAP - 2;
}

static float reading_width(Ui *ui, const Reading *reading, LabelStyle style)
{
    Gfx *gfx = ui_gfx(ui);
    return lead_width(ui, reading) +
           fmaxf(label_width(gfx, reading->value, style), label_width(gfx, reading->widest, style));
}

static float readings_width(Ui *ui, const Reading readings[READING_COUNT], LabelStyle style)
{
    float width = 0;
    for (int32_t i = 0; i < READING_COUNT; i++) {
        width += reading_width(ui, &readings[i], style) + GAP;
    }
    return width;
}

static void reading_frame(Ui *ui, Rect box, const Reading *reading, LabelStyle style)
{
    Gfx *gfx = ui_gfx(ui);
    if (ui_touch(ui, reading->name, box, TOUCH_NO_FOCUS).hovered) {
        ui_tip(ui, box, reading->tip);
    }
    Rect lead = layout_left(&box, lead_width(ui, reading), 0);
    if (reading->icon) {
        sprite_icon(gfx, reading->icon, layout_left(&lead, ICON_SIZE, 0), COLOR_WHITE);
    } else {
        label_fit(gfx, reading->caption, lead, widget_type(ui, TYPE_NOTE));
    }
    label_fit(gfx, reading->value, box, style);
}

// Spreads the readings along a row. Huge numbers all shrink alike.
static void readings_frame(Ui *ui, Rect row, const Reading readings[READING_COUNT])
{
    LabelStyle style = widget_type(ui, TYPE_HEADING);
    if (readings_width(ui, readings, style) > row.w) {
        style = widget_type(ui, TYPE_STRONG);
    }
    float wanted = readings_width(ui, readings, style);
    float squeeze = fminf(row.w / wanted, 1);
    float gap = float_clamp((row.w - wanted) / READING_COUNT, 0, WIDEST_GAP);
    row = layout_centre(row, wanted + gap * READING_COUNT, row.h);
    for (int32_t i = 0; i < READING_COUNT; i++) {
        layout_left(&row, gap / 2, 0);
        float width = (reading_width(ui, &readings[i], style) + GAP) * squeeze;
        reading_frame(ui, layout_left(&row, width, gap / 2), &readings[i], style);
    }
}

float top_bar_height(float width)
{
    return width < ONE_ROW_WIDTH ? BAR_HEIGHT + SECOND_ROW : BAR_HEIGHT;
}

void top_bar_frame(Play *play, Rect area)
{
    Ui *ui = play->app->ui;
    bool is_narrow = area.w < ONE_ROW_WIDTH;
    Rect row = layout_top(&area, BAR_HEIGHT, BUTTON_GAP);
    Rect corner = layout_left(&row, BUTTON_WIDTH, GAP + BUTTON_GAP);
    Button menu = {
        .name = "menu", .icon = "menu", .tip = ui_text(ui, "Menu"), .action = ACTION_MENU};
    if (widget_button(ui, layout_centre(corner, corner.w, corner.h - BUTTON_GAP), menu)) {
        pause_menu_open(play);
    }
    speed_frame(ui, &play->clock, play_level(play), &row);

    Reading readings[READING_COUNT];
    take_readings(play, readings);
    LabelStyle style = widget_type(ui, TYPE_HEADING);
    float needed = is_narrow ? 0 : readings_width(ui, readings, style) + READING_COUNT * GAP;
    Rect name = {row.x, row.y, fmaxf(row.w - needed, LEAST_NAME), row.h};
    layout_left(
        &row,
        label_fit(ui_gfx(ui), name_of_level(ui_language(ui), &play_level(play)->map), name, style),
        GAP);
    readings_frame(ui, is_narrow ? area : row, readings);
}
