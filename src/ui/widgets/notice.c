// What floats above every screen: the tooltip and the toasts.
#include <string.h>

#include "ui/gfx/sprite.h"
#include "ui/widgets/internal.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

// In seconds.
#define TIP_DELAY 0.4
#define NOTE_TIME 3.0
#define PROBLEM_TIME 8.0
#define MOVE_TIME 0.18 // of a toast, in and out

#define SHY_OPACITY 0.25f

enum {
    TIP_WIDTH = 300,
    WIDEST_SIDE_PANEL = 360,
    TOAST_WIDTH = 560,
    TOAST_TOP = 76,
    TOAST_DROP = 16,
    MOST_HEIGHT = 240,
    ANCHOR_WEIGHT = 10,
    INSET = 10,
    ICON_SIDE = 20,
};

void ui_tip(Ui *ui, Rect anchor, const char *text)
{
    if (ui->inert || !text[0]) {
        return;
    }
    Tip *tip = &ui->tip;
    if (!tip->waiting || anchor.x != tip->anchor.x || anchor.y != tip->anchor.y ||
        ui->input.mouse[MOUSE_LEFT].held) {
        tip->since = ui->clock;
        tip->shown = false;
    }
    tip->wanted = true;
    tip->anchor = anchor;
    text_clear(&tip->text);
    text_add(&tip->text, text);
}

static void drop_toast(Ui *ui, int32_t index)
{
    free(ui->toasts[index].text);
    ui->toast_count--;
    for (int32_t i = index; i < ui->toast_count; i++) {
        ui->toasts[i] = ui->toasts[i + 1];
    }
}

void ui_toast(Ui *ui, ToastKind kind, const char *text)
{
    ui_trace(ui, "toast %s", text);

    for (int32_t i = ui->toast_count - 1; i >= 0; i--) {
        if (strcmp(ui->toasts[i].text, text) == 0) {
            drop_toast(ui, i);
        }
    }
    if (ui->toast_count == MAX_TOASTS) {
        drop_toast(ui, 0);
    }
    double until = ui->clock + (kind == TOAST_PROBLEM ? PROBLEM_TIME : NOTE_TIME);
    ui->toasts[ui->toast_count++] = (Toast){text_duplicate(text), kind, until, ui->clock, false};
}

void notice_free(Ui *ui)
{
    while (ui->toast_count > 0) {
        drop_toast(ui, 0);
    }
    text_free(&ui->tip.text);
}

// The size of a paragraph that is no wider than it needs to be.
static Vec measure(Gfx *gfx, const char *text, float most_width, LabelStyle style)
{
    float widest = 0;
    Text line = {0};
    for (const char *rest = text; *rest;) {
        size_t length = strcspn(rest, "\n");
        text_clear(&line);
        text_add_bytes(&line, rest, length);
        widest = fmaxf(widest, label_width(gfx, text_string(&line), style));
        rest += length + (rest[length] != '\0');
    }
    text_free(&line);
    float width = fminf(widest + 2, most_width);
    return (Vec){width, fminf(label_wrap_height(gfx, text, width, style) + 1, MOST_HEIGHT)};
}

// The narrow panel that an anchor is in, or else the anchor itself.
static Rect side_panel_around(const Ui *ui, Rect anchor)
{
    for (int32_t i = 0; i < ui->targets.count; i++) {
        const HitArea *target = &ui->targets.items[i];
        if (target->id == 0 && target->rect.w <= WIDEST_SIDE_PANEL &&
            target->rect.h > target->rect.w && rect_contains(target->rect, rect_centre(anchor))) {
            return target->rect;
        }
    }
    return anchor;
}

static float area_of(Rect rect)
{
    return rect.w * rect.h;
}

// How much of the widgets, and of what must stay in view, a tip there would hide.
static float area_hidden(const Ui *ui, Rect rect, Rect spared)
{
    float area = area_of(rect_overlap(rect, spared));
    for (int32_t i = 0; i < ui->targets.count; i++) {
        const HitArea *target = &ui->targets.items[i];
        area += target->id != 0 ? area_of(rect_overlap(rect, target->shown)) : 0;
    }
    return area;
}

// The first of the places round the anchor that hides least. A side panel is full of readings that
// are not widgets, so a tip from within one goes beside it.
static Rect place_tip(const Ui *ui, Rect anchor, Vec size)
{
    Rect panel = side_panel_around(ui, anchor);
    Rect room = rect_inset(gfx_bounds(ui->gfx), GAP);
    Rect centred = rect_around(rect_centre(anchor), size.x, size.y);
    float left = panel.x - GAP - size.x;
    float right = panel.x + panel.w + GAP;
    float above = anchor.y - GAP - size.y;
    float below = anchor.y + anchor.h + GAP;
    const Vec places[] = {{centred.x, below}, {centred.x, above}, {left, centred.y},
                          {right, centred.y}, {left, above},      {right, above},
                          {left, below},      {right, below}};
    Rect best = centred;
    float least = INFINITY;
    for (int32_t i = 0; i < COUNT_OF(places); i++) {
        Rect rect = {float_clamp(places[i].x, room.x, room.x + room.w - size.x),
                     float_clamp(places[i].y, room.y, room.y + room.h - size.y), size.x, size.y};
        // Its own widget counts many times over: the player is looking at that.
        float hidden =
            area_hidden(ui, rect, panel) + ANCHOR_WEIGHT * area_of(rect_overlap(rect, anchor));
        best = hidden < least ? rect : best;
        least = fminf(least, hidden);
    }
    return best;
}

static void draw_tip(Ui *ui)
{
    Tip *tip = &ui->tip;
    tip->waiting = tip->wanted;
    if (!tip->wanted) {
        return;
    }
    if (ui->clock < tip->since + TIP_DELAY) {
        ui_wake(ui, (float)(tip->since + TIP_DELAY - ui->clock));
        return;
    }
    LabelStyle style = widget_type(ui, TYPE_NOTE);
    style.color = gfx_theme(ui->gfx)->text;
    Vec size = measure(ui->gfx, text_string(&tip->text), TIP_WIDTH, style);
    Rect rect = place_tip(ui, tip->anchor, (Vec){size.x + 2 * INSET, size.y + 2 * INSET});
    if (!tip->shown) {
        float scale = gfx_scale(ui->gfx) / ui->trace.density;
        ui_trace(ui, "tip %.0f %.0f %.0f %.0f", rect.x * scale, rect.y * scale, rect.w * scale,
                 rect.h * scale);
        tip->shown = true;
    }
    widget_slip(ui, rect);
    label_wrap(ui->gfx, text_string(&tip->text), rect_inset(rect, INSET), style);
}

// From 0 to 1. It asks for the frames that it takes to come and go.
static float toast_presence(Ui *ui, const Toast *toast)
{
    double left = toast->until - ui->clock;
    double presence = ui->reduced_motion ? 1 : fmin(ui->clock - toast->since, left) / MOVE_TIME;
    ui_wake(ui, presence < 1 ? 0 : (float)(ui->reduced_motion ? left : left - MOVE_TIME));
    return fminf((float)presence, 1);
}

// Returns its height. Clicks pass through it, so it fades to show what they would hit.
static float draw_toast(Ui *ui, Toast *toast, float top)
{
    const Theme *theme = gfx_theme(ui->gfx);
    LabelStyle style = widget_type(ui, TYPE_BODY);
    bool problem = toast->kind == TOAST_PROBLEM;
    Vec size = measure(ui->gfx, toast->text, TOAST_WIDTH, style);
    float width = size.x + 2 * PADDING + (float)(problem ? ICON_SIDE + GAP : 0);
    Rect rect = {(gfx_bounds(ui->gfx).w - width) / 2, top, width, size.y + 2 * INSET};
    bool is_under = ui->input.has_pointer && ui->input.device == DEVICE_MOUSE &&
                    rect_contains(rect, ui->input.pointer);
    toast->shy = is_under && (toast->shy || vec_length(ui->input.moved) > 0);
    float presence = toast_presence(ui, toast);
    GfxLayer outer =
        gfx_begin_layer(ui->gfx, (Vec){0, -TOAST_DROP * (1 - presence) * (1 - presence)},
                        presence * (toast->shy ? SHY_OPACITY : 1));
    widget_plaque(ui, rect);
    Rect rest = layout_centre(rect, rect.w - 2 * PADDING, size.y);
    if (problem) {
        sprite_icon(ui->gfx, "warning", layout_left(&rest, ICON_SIDE, GAP), theme->bad);
    }
    label_wrap(ui->gfx, toast->text, rest, style);
    gfx_end_layer(ui->gfx, outer);
    return rect.h;
}

void notice_draw(Ui *ui)
{
    for (int32_t i = ui->toast_count - 1; i >= 0; i--) {
        if (ui->toasts[i].until <= ui->clock) {
            drop_toast(ui, i);
        }
    }
    float top = ui_length(ui, TOAST_TOP, FINGER_PITCH + GAP);
    for (int32_t i = 0; i < ui->toast_count; i++) {
        top += draw_toast(ui, &ui->toasts[i], top) + GAP;
    }
    draw_tip(ui);
}
