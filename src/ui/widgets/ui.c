#include <string.h>

#include "base/hash.h"
#include "ui/widgets/internal.h"

enum {
    FOCUS_GRACE = 2
};

Ui *ui_frame_create_ui(Gfx *gfx, const Bindings *bindings)
{
    Ui *ui = mem_alloc(1, sizeof *ui);
    ui->gfx = gfx;
    ui->bindings = bindings;
    trace_open(&ui->trace);
    return ui;
}

void ui_frame_free_ui(Ui *ui)
{
    trace_close(&ui->trace);
    notice_free(ui);
    ui_text_forget(ui);
    free(ui->texts.items);
    free(ui->targets.items);
    free(ui);
}

// By the last frame's layout, since only that knows which widgets come later and lie on top.
static void find_hover(Ui *ui)
{
    ui->hover = 0;
    ui->covered = false;
    if (!ui->input.has_pointer || ui->input.device != DEVICE_MOUSE ||
        ui->input.finger == FINGER_PINCHES) {
        return;
    }
    for (int32_t i = 0; i < ui->targets.count; i++) {
        if (rect_contains(ui->targets.items[i].shown, ui->input.pointer)) {
            ui->hover = ui->targets.items[i].id;
            ui->covered = true;
        }
    }
}

// The second half of a double click was aimed at what the first half hit. If another screen or
// widget has taken that place, the press is ignored, and so is its release.
static void ignore_stray_clicks(Ui *ui)
{
    LastPress *last = &ui->last_press;
    for (int32_t i = 0; i < MOUSE_COUNT; i++) {
        Press *press = &ui->input.mouse[i];
        if (press->pressed) {
            bool same =
                last->on_this_screen && last->widget == ui->hover && last->covered == ui->covered;
            last->ignored[i] = press->again && !same;
        }
        if (last->ignored[i]) {
            *press = (Press){0};
        } else if (press->pressed) {
            last->widget = ui->hover;
            last->covered = ui->covered;
            last->on_this_screen = true;
        }
    }
}

void ui_frame_begin(Ui *ui, const Input *input, float seconds, float density)
{
    ui_text_forget(ui);
    ui->clock += seconds;
    ui->input = *input;
    ui->inert = false;
    ui->outcome = (FrameOutcome){.wake = INFINITY};
    ui->trace.density = density;
    find_hover(ui);
    if (input->focus_lost) {
        ui->interrupted = true;
        ui->pressed = 0;
    }
    if (input->finger == FINGER_RESTS) {
        ui_wake(ui, 0); // to see whether it becomes a long press
    }
    ignore_stray_clicks(ui);
    if (ui->input.mouse[MOUSE_LEFT].pressed) {
        ui->pressed = ui->hover;
    }
    ui->targets.count = 0;
    ui->areas = 0;
    ui->focus.suspended = false;
    ui->tip.wanted = false;
    textbox_begin_frame(ui);
}

void ui_frame_set_inert(Ui *ui, bool inert)
{
    ui->inert = inert;
    ui->no_input = (Input){.device = ui->input.device};
}

void ui_frame_set_reduced_motion(Ui *ui, bool reduced)
{
    ui->reduced_motion = reduced;
}

Rect ui_frame_extent(const Ui *ui)
{
    Vec low = {INFINITY, INFINITY};
    Vec high = {0, 0};
    for (int32_t i = 0; i < ui->targets.count; i++) {
        Rect rect = ui->targets.items[i].shown;
        if (rect.w > 0 && rect.h > 0) {
            low = (Vec){fminf(low.x, rect.x), fminf(low.y, rect.y)};
            high = (Vec){fmaxf(high.x, rect.x + rect.w), fmaxf(high.y, rect.y + rect.h)};
        }
    }
    return low.x < high.x ? (Rect){low.x, low.y, high.x - low.x, high.y - low.y} : (Rect){0};
}

FrameOutcome ui_frame_end(Ui *ui)
{
    textbox_end_frame(ui);
    focus_end_frame(ui);
    if (!ui->input.mouse[MOUSE_LEFT].held) {
        ui->pressed = 0;
    }
    ui->interrupted = false;
    notice_draw(ui);
    stats_draw(ui);
    trace_widgets(ui);

    WidgetId hover = ui->hover;
    find_hover(ui);
    if (hover != ui->hover) {
        ui_wake(ui, 0);
    }
    return ui->outcome;
}

WidgetId ui_frame_focus(const Ui *ui)
{
    return ui->focus.id;
}

void ui_frame_enter_screen(Ui *ui, const char *name, WidgetId focus)
{
    ui->targets.count = 0;
    ui->pressed = 0;
    ui->interrupted = true;
    ui->last_press.on_this_screen = false;
    ui->focus = (Focus){.id = focus, .moved = true};
    ui->edit.field = 0;
    ui->trace.layout = 0;
    ui->trace.board = 0;
    ui->trace.focus = 0;
    ui_trace(ui, "screen %s", name);
}

Input *ui_input(Ui *ui)
{
    return ui->inert ? &ui->no_input : &ui->input;
}

Gfx *ui_gfx(const Ui *ui)
{
    return ui->gfx;
}

bool ui_is_compact(const Ui *ui)
{
    Rect bounds = gfx_bounds(ui->gfx);
    return roundf(bounds.w) < UI_MIN_WIDTH || roundf(bounds.h) < UI_MIN_HEIGHT;
}

float ui_length(const Ui *ui, float usual, float compact)
{
    return ui_is_compact(ui) ? compact : usual;
}

float ui_target(const Ui *ui, float usual)
{
    return ui_length(ui, usual, fmaxf(usual, FINGER_SIZE));
}

KeyName ui_key_name(const Ui *ui, Action action)
{
    if (ui->input.finger != FINGER_NONE ||
        (ui_is_compact(ui) && ui->input.device == DEVICE_MOUSE)) {
        return (KeyName){0};
    }
    KeyName name = bindings_action_name(ui->bindings, action);
    if (ui->input.device == DEVICE_PAD) {
        text_copy(name.text, sizeof name.text, action_pad_name(action, ui->language));
    }
    return name;
}

void ui_wake(Ui *ui, float seconds)
{
    if (!ui->inert) {
        ui->outcome.wake = fminf(ui->outcome.wake, seconds);
    }
}

WidgetId ui_id(const char *name)
{
    return name[0] ? hash_bytes(HASH_START, name, strlen(name)) : 0;
}

static WidgetId add_target(Ui *ui, const char *name, Rect rect, TouchFlags flags)
{
    HitArea target = {.id = ui_id(name),
                      .rect = rect,
                      .shown = ui->in_area ? rect_overlap(rect, ui->area_view) : rect,
                      .area = ui->in_area ? ui->areas : 0,
                      .flags = flags};
    text_copy(target.name, sizeof target.name, name);
    LIST_PUSH(&ui->targets, target);
    return target.id;
}

Touch ui_touch(Ui *ui, const char *name, Rect rect, TouchFlags flags)
{
    if (ui->inert) {
        return (Touch){0};
    }
    WidgetId id = add_target(ui, name, rect, flags);
    Press left = ui->input.mouse[MOUSE_LEFT];
    bool pressed = ui->pressed == id;
    bool focusable = !(flags & TOUCH_NO_FOCUS);
    if (pressed && left.pressed && focusable) {
        ui->focus.id = id;
    }
    Touch touch = {
        .hovered = ui->hover == id && (pressed || !left.held),
        .focused = focusable && ui->focus.id == id && !ui->focus.suspended &&
                   ui->input.device != DEVICE_MOUSE,
        .held = pressed && left.held,
    };
    touch.clicked = (touch.hovered && pressed && left.released) ||
                    (touch.focused && input_take(&ui->input, ACTION_CONFIRM));
    ui->outcome.clicked = ui->outcome.clicked || touch.clicked;
    return touch;
}

void ui_cover(Ui *ui, Rect rect)
{
    if (!ui->inert) {
        add_target(ui, "", rect, TOUCH_NO_FOCUS);
    }
}

bool ui_has_pointer(const Ui *ui)
{
    return ui->covered || ui->pressed != 0;
}

bool ui_is_interrupted(const Ui *ui)
{
    return ui->inert || ui->interrupted;
}

void ui_suspend_focus(Ui *ui)
{
    ui->focus.suspended = ui->focus.suspended || !ui->inert;
}

void ui_focus(Ui *ui, const char *name)
{
    if (!ui->inert) {
        ui->focus.id = ui_id(name);
        ui->focus.grace = FOCUS_GRACE;
        ui->focus.moved = true;
    }
}
