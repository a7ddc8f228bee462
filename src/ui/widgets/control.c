// The widgets that hold a value.
#include <stdio.h>

#include "ui/gfx/shape.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/skins.h"
#include "ui/widgets/widget.h"

#define CONTROL_SHARE 0.55f // of a row that has a label

enum {
    ROW_INSET = 12,
    SWITCH_WIDTH = 42,
    SWITCH_HEIGHT = 18,
    KNOB_RADIUS = 10,
    TRACK_HEIGHT = 10,
    VALUE_WIDTH = 48,
    ARROW_WIDTH = 24,
    SEGMENT_GAP = 4,
};

// Draws the label, and returns the room that is left for the control.
static Rect draw_label(Ui *ui, Rect rect, const char *label, float control_width)
{
    Rect rest = {rect.x + ROW_INSET, rect.y, rect.w - 2 * ROW_INSET, rect.h};
    if (!label) {
        return rest;
    }
    Rect control = layout_right(&rest, control_width, GAP);
    label_fit(ui_gfx(ui), label, rest, widget_type(ui, TYPE_NAME));
    return control;
}

static void draw_knob(Ui *ui, Rect track, float x)
{
    Vec centre = {x, rect_centre(track).y};
    skins_draw(ui, SKIN_STUD, rect_around(centre, 2 * KNOB_RADIUS, 2 * KNOB_RADIUS));
}

// -1 for Left and 1 for Right, on the focused widget.
static int32_t take_nudge(Ui *ui, Touch touch)
{
    if (touch.focused && input_take(ui_input(ui), ACTION_LEFT)) {
        return -1;
    }
    return touch.focused && input_take(ui_input(ui), ACTION_RIGHT);
}

bool widget_toggle(Ui *ui, const char *name, Rect rect, const char *label, bool *value)
{
    Gfx *gfx = ui_gfx(ui);
    Touch touch = widget_card(ui, name, rect, false, TOUCH_PLAIN);
    *value = *value != touch.clicked;

    Rect room = draw_label(ui, rect, label, SWITCH_WIDTH + VALUE_WIDTH);
    Rect track = layout_centre(layout_right(&room, SWITCH_WIDTH, GAP), SWITCH_WIDTH, SWITCH_HEIGHT);
    widget_meter(ui, track, *value, COLOR_LEAF);
    draw_knob(ui, track, *value ? track.x + track.w - track.h / 2 : track.x + track.h / 2);
    LabelStyle style = widget_type(ui, TYPE_NOTE);
    style.align = ALIGN_RIGHT;
    label_fit(gfx, *value ? ui_text(ui, "On") : ui_text(ui, "Off"), room, style);
    return touch.clicked;
}

bool widget_slider(Ui *ui, const char *name, Rect rect, const char *label, SliderRange range,
                   int32_t *value)
{
    Gfx *gfx = ui_gfx(ui);
    Touch touch = widget_card(ui, name, rect, false, TOUCH_SIDEWAYS);
    Rect room = draw_label(ui, rect, label, rect.w * CONTROL_SHARE);
    Rect number = layout_right(&room, VALUE_WIDTH, GAP);
    Rect track = layout_centre(room, room.w - 2 * KNOB_RADIUS, TRACK_HEIGHT);
    float length = (float)max32(range.high - range.low, 1);

    int32_t before = *value;
    *value += take_nudge(ui, touch) * range.step;
    float along = ui_input(ui)->pointer.x - track.x;
    if (touch.held && along > -PADDING) {
        float steps = float_clamp(along / track.w, 0, 1) * length / (float)range.step;
        *value = range.low + (int32_t)lroundf(steps) * range.step;
    }
    *value = clamp32(*value, range.low, range.high);

    float share = (float)(*value - range.low) / length;
    widget_meter(ui, track, share, COLOR_RIBBON);
    draw_knob(ui, track, track.x + track.w * share);
    char text[ID_SIZE];
    snprintf(text, sizeof text, "%d%s", *value, range.unit ? range.unit : "");
    LabelStyle style = widget_type(ui, TYPE_STRONG);
    style.align = ALIGN_RIGHT;
    label_fit(gfx, text, number, style);
    return *value != before;
}

// `way` is -1 for one that points left, and 1 for right.
static void draw_chevron(Gfx *gfx, Rect box, float way)
{
    Vec at = rect_centre(box);
    Vec points[] = {{at.x - 3 * way, at.y - 6}, {at.x + 3 * way, at.y}, {at.x - 3 * way, at.y + 6}};
    shape_path(gfx, points, COUNT_OF(points), 2.5f, gfx_theme(gfx)->caption);
}

bool widget_choice(Ui *ui, const char *name, Rect rect, const char *label, Options options,
                   int32_t *index)
{
    Touch touch = widget_card(ui, name, rect, false, TOUCH_SIDEWAYS);
    Rect room = label ? draw_label(ui, rect, label, rect.w * CONTROL_SHARE) : rect;
    Rect left = layout_left(&room, ARROW_WIDTH, 0);
    draw_chevron(ui_gfx(ui), left, -1);
    draw_chevron(ui_gfx(ui), layout_right(&room, ARROW_WIDTH, 0), 1);

    int32_t step = take_nudge(ui, touch);
    if (touch.clicked) {
        step =
            touch.hovered && fabsf(ui_input(ui)->pointer.x - rect_centre(left).x) < left.w ? -1 : 1;
    }
    *index = (*index + step + options.count) % options.count;
    LabelStyle style = widget_type(ui, TYPE_STRONG);
    style.align = ALIGN_CENTRE;
    label_fit(ui_gfx(ui), options.labels[*index], room, style);
    return step != 0;
}

bool widget_segments(Ui *ui, const char *name, Rect rect, Options options, int32_t *index)
{
    int32_t before = *index;
    for (int32_t i = 0; i < options.count; i++) {
        char segment[NAME_SIZE];
        snprintf(segment, sizeof segment, "%s-%d", name, i + 1);
        Button button = {
            .name = segment, .label = options.labels[i], .look = BUTTON_FLAT, .on = i == before};
        if (widget_button(ui, layout_column(rect, i, options.count, SEGMENT_GAP), button)) {
            *index = i;
        }
    }
    return *index != before;
}

bool widget_tabs(Ui *ui, const char *name, Rect rect, Options options, int32_t *index)
{
    int32_t step = input_take(ui_input(ui), ACTION_NEXT_TAB);
    step -= input_take(ui_input(ui), ACTION_PREVIOUS_TAB);
    *index = (*index + step + options.count) % options.count;
    return widget_segments(ui, name, rect, options, index) || step != 0;
}
