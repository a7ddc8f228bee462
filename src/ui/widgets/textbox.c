#include "ui/widgets/textbox.h"

#include <string.h>

#include "ui/gfx/shape.h"
#include "ui/widgets/internal.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    TEXT_INSET = 8,
    KEYPAD_BUTTON_WIDTH = 22,
    CARET_HEIGHT = 18,
};

void textbox_begin_frame(Ui *ui)
{
    Edit *edit = &ui->edit;
    edit->seen = false;
    if (edit->field == 0) {
        return;
    }
    edit->input = ui->input;
    ui->input = (Input){.seconds = edit->input.seconds,
                        .device = edit->input.device,
                        .has_pointer = edit->input.has_pointer,
                        .pointer = edit->input.pointer,
                        .finger = edit->input.finger,
                        .focus_lost = edit->input.focus_lost};
    memcpy(ui->input.mouse, edit->input.mouse, sizeof ui->input.mouse);
    if (edit->status != EDIT_GOING) {
        return;
    }
    edit_take_keys(edit);
    Vec at = edit->input.pointer;
    bool inside =
        rect_contains(edit->anchor, at) || (edit->keypad && rect_contains(edit->keypad_rect, at));
    if (edit->input.mouse[MOUSE_LEFT].pressed && !inside) {
        edit->status = EDIT_KEPT;
    }
}

void textbox_end_frame(Ui *ui)
{
    Edit *edit = &ui->edit;
    if (!edit->seen) {
        edit->field = 0;
    }
    if (edit->field == 0) {
        return;
    }
    edit->keypad = edit->keypad || edit->input.device == DEVICE_PAD;
    if (edit->keypad) {
        keypad_draw(ui);
    }
}

static void start(Ui *ui, Textbox textbox, const char *text, size_t size)
{
    Edit *edit = &ui->edit;
    *edit = (Edit){.field = ui_id(textbox.name),
                   .size = size < EDIT_SIZE ? size : EDIT_SIZE,
                   .all_selected = true,
                   .numeric = textbox.numeric,
                   .keypad = ui->input.finger != FINGER_NONE && !SDL_HasScreenKeyboardSupport(),
                   .input = {.device = ui->input.device}};
    text_copy(edit->text, edit->size, text);
    edit->caret = strlen(edit->text);
    text_copy(edit->input.composing, COMPOSING_SIZE, ui->input.composing);
    edit_insert(edit, ui->input.typed);
    // A key's text comes a frame late, along with the key after it.
    if (ui->input.typed[0]) {
        edit->input.chord = ui->input.chord;
        edit_take_keys(edit);
        ui->input.action = ACTION_NONE;
    }
}

static void draw_editing(Ui *ui, Rect box)
{
    const Edit *edit = &ui->edit;
    const Theme *theme = gfx_theme(ui->gfx);
    LabelStyle style = widget_type(ui, TYPE_BODY);
    // What an input method is composing is shown where it will go, underlined.
    const char *composing = edit->input.composing;
    const char *text = edit->all_selected && composing[0] ? "" : edit->text;
    int head = text[0] ? (int)edit->caret : 0;
    char line[EDIT_SIZE + COMPOSING_SIZE];
    snprintf(line, sizeof line, "%.*s%s", head, text, composing);
    float caret = label_width(ui->gfx, line, style);
    float underline = composing[0] ? label_width(ui->gfx, composing, style) : 0;
    snprintf(line, sizeof line, "%.*s%s%s", head, text, composing, text + head);
    Vec at = {box.x - fmaxf(0, caret + 2 - box.w), rect_centre(box).y};

    Rect outer = gfx_clip(ui->gfx, box);
    if (composing[0]) {
        Rect under = {at.x + caret - underline, at.y + CARET_HEIGHT / 2.0f, underline, 1};
        shape_rect(ui->gfx, under, theme->text);
    } else if (edit->all_selected) {
        shape_rect(ui->gfx, (Rect){at.x, at.y - CARET_HEIGHT / 2.0f, caret, CARET_HEIGHT},
                   color_fade(theme->accent, 0.4f));
    }
    label_draw(ui->gfx, line, at, style);
    shape_rect(ui->gfx, (Rect){at.x + caret, at.y - CARET_HEIGHT / 2.0f, 1.5f, CARET_HEIGHT},
               theme->gold);
    gfx_unclip(ui->gfx, outer);
}

static void draw_resting(Ui *ui, Rect box, Textbox textbox, const char *text)
{
    LabelStyle style = widget_type(ui, TYPE_BODY);
    if (!text[0] && textbox.placeholder) {
        style.color = gfx_theme(ui->gfx)->text_dim;
        text = textbox.placeholder;
    }
    label_fit(ui->gfx, text, box, style);
}

static void draw_box(Ui *ui, Rect rect, Textbox textbox, bool lit)
{
    const Theme *theme = gfx_theme(ui->gfx);
    widget_inset(ui, rect);
    if (textbox.invalid || lit) {
        shape_outline(ui->gfx, rect, CARD_RADIUS, textbox.invalid ? 3 : 1.5f,
                      textbox.invalid ? theme->bad : theme->gold);
    }
}

// True if the edit is kept.
static bool finish(Ui *ui, char *text, size_t size)
{
    Edit *edit = &ui->edit;
    if (!edit->input.mouse[MOUSE_LEFT].pressed) {
        ui->focus.id = edit->field;
    }
    if (edit->input.chord.key == SDLK_TAB) {
        ui->input.device = DEVICE_KEYBOARD;
        ui->input.action = edit->input.chord.shift ? ACTION_LEFT : ACTION_RIGHT;
    }
    edit->field = 0;
    if (edit->status == EDIT_KEPT) {
        text_copy(text, size, edit->text);
    }
    return edit->status == EDIT_KEPT;
}

bool textbox_edit(Ui *ui, Rect rect, Textbox textbox, char *text, size_t size)
{
    Edit *edit = &ui->edit;
    Touch touch = ui_touch(ui, textbox.name, rect, TOUCH_PLAIN);
    bool typed = touch.focused && (ui->input.typed[0] || ui->input.composing[0]);
    if (edit->field == 0 && (touch.clicked || typed || textbox.starts)) {
        start(ui, textbox, text, size);
    }
    bool editing = !ui->inert && edit->field == ui_id(textbox.name);
    if (editing || (touch.focused && ui->input.device == DEVICE_KEYBOARD)) {
        ui->outcome.text_field = rect;
    }
    bool kept = false;
    if (editing && edit->status != EDIT_GOING) {
        kept = finish(ui, text, size);
        editing = false;
    }

    draw_box(ui, rect, textbox, editing || touch.hovered);
    Rect box = {rect.x + TEXT_INSET, rect.y, rect.w - 2 * TEXT_INSET, rect.h};
    if (!editing) {
        draw_resting(ui, box, textbox, text);
        widget_focus_ring(ui, rect, touch);
        return kept;
    }
    edit->seen = true;
    edit->anchor = rect;
    Rect corner = rect_inset(rect, ui_length(ui, 3, 0));
    Button button = {.name = "keypad",
                     .label = "…",
                     .tip = edit->keypad ? NULL : ui_text(ui, "On-screen keys"),
                     .on = edit->keypad,
                     .flags = TOUCH_NO_FOCUS};
    if (widget_button(ui, layout_right(&corner, ui_target(ui, KEYPAD_BUTTON_WIDTH), 0), button)) {
        edit->keypad = !edit->keypad;
    }
    box.w -= ui_target(ui, KEYPAD_BUTTON_WIDTH) - 3;
    draw_editing(ui, box);
    return false;
}
