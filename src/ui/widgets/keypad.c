// The on-screen keyboard, for typing with the mouse or a controller.
#include <ctype.h>

#include "ui/widgets/internal.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    KEY_SIDE = 40,
    KEY_GAP = 6,
    INSET = 14,
    CHARACTER_ROWS = 4,
};

typedef struct {
    const char *characters; // row after row
    int32_t columns;
    float width;
} KeyLayout;

static const KeyLayout digits = {"789456123.0", 3, 220};
static const KeyLayout letters = {"1234567890-qwertyuiop_asdfghjkl':zxcvbnm,.!?", 11, 520};

static Rect place(const Ui *ui, float width)
{
    Rect room = rect_inset(gfx_bounds(ui->gfx), GAP);
    Rect anchor = ui->edit.anchor;
    float height = (CHARACTER_ROWS + 1) * (ui_target(ui, KEY_SIDE) + KEY_GAP) - KEY_GAP + 2 * INSET;
    Rect rect = {float_clamp(anchor.x, room.x, room.x + room.w - width), anchor.y + anchor.h + GAP,
                 width, height};
    if (rect.y + rect.h > room.y + room.h) {
        rect.y = fmaxf(room.y, anchor.y - GAP - height);
    }
    return rect;
}

static void offer_characters(Ui *ui, Rect area, const KeyLayout *layout)
{
    for (int32_t i = 0; layout->characters[i]; i++) {
        char plain = layout->characters[i];
        char name[] = {'k', 'e', 'y', '-', plain, '\0'};
        char label[] = {(char)(ui->edit.capitals ? toupper(plain) : plain), '\0'};
        Rect rect = layout_grid(area, i, layout->columns, ui_target(ui, KEY_SIDE), KEY_GAP);
        TouchFlags flags = i == 0 ? TOUCH_PREFERRED : TOUCH_PLAIN;
        Button key = {.name = name, .label = label, .look = BUTTON_FLAT, .flags = flags};
        if (widget_button(ui, rect, key)) {
            edit_insert(&ui->edit, label);
        }
    }
}

static void offer_commands(Ui *ui, Rect row)
{
    Edit *edit = &ui->edit;
    int32_t columns = edit->numeric ? 2 : 4;
    if (!edit->numeric) {
        Button capitals = {
            .name = "key-capitals", .label = ui_text(ui, "Capitals"), .on = edit->capitals};
        if (widget_button(ui, layout_column(row, 0, columns, KEY_GAP), capitals)) {
            edit->capitals = !edit->capitals;
        }
        Button space = {.name = "key-space", .label = ui_text(ui, "Space")};
        if (widget_button(ui, layout_column(row, 1, columns, KEY_GAP), space)) {
            edit_insert(edit, " ");
        }
    }
    Button erase = {.name = "key-erase", .label = ui_text(ui, "Erase"), .icon = "back"};
    if (widget_button(ui, layout_column(row, columns - 2, columns, KEY_GAP), erase)) {
        edit_erase_back(edit);
    }
    Button done = {.name = "key-done", .label = ui_text(ui, "Done"), .look = BUTTON_PRIMARY};
    if (widget_button(ui, layout_column(row, columns - 1, columns, KEY_GAP), done)) {
        edit->status = EDIT_KEPT;
    }
}

void keypad_draw(Ui *ui)
{
    Edit *edit = &ui->edit;
    for (int32_t i = 0; i < ui->targets.count; i++) {
        ui->targets.items[i].flags |= TOUCH_NO_FOCUS;
    }
    ui->focus.suspended = edit->input.device != DEVICE_PAD;
    ui->input.action = ui->focus.suspended ? ACTION_NONE : edit->input.action;
    if (input_take(&ui->input, ACTION_BACK)) {
        edit->status = EDIT_DROPPED;
    }

    const KeyLayout *layout = edit->numeric ? &digits : &letters;
    float least = (float)layout->columns * (FINGER_SIZE + KEY_GAP) - KEY_GAP + 2 * INSET;
    edit->keypad_rect = place(ui, ui_length(ui, layout->width, fmaxf(layout->width, least)));
    widget_panel(ui, edit->keypad_rect);
    Rect rest = rect_inset(edit->keypad_rect, INSET);
    offer_commands(ui, layout_bottom(&rest, ui_target(ui, KEY_SIDE), KEY_GAP));
    offer_characters(ui, rest, layout);
    if (edit->status != EDIT_GOING) {
        ui_wake(ui, 0);
    }
}
