#include "ui/editor/map/selection.h"

#include "ui/editor/model/map_part.h"
#include "ui/editor/model/paint.h"

static bool box_has(Box box, Cell cell)
{
    return cell.x >= box.low.x && cell.x <= box.high.x && cell.y >= box.low.y &&
           cell.y <= box.high.y;
}

static bool is_carrying(const Editor *editor)
{
    return editor->gesture.is_active && editor->gesture.tool == TOOL_SELECT &&
           editor->selection.carry != CARRY_NOTHING;
}

static void replace_part(SymbolGrid *part, SymbolGrid with)
{
    free(part->symbols);
    *part = with;
}

void selection_begin(Editor *editor)
{
    Selection *selection = &editor->selection;
    Cell at = editor->cursor;
    selection->carry =
        selection->exists && box_has(selection->box, at) ? CARRY_MOVE : CARRY_NOTHING;
    if (selection->carry == CARRY_MOVE) {
        replace_part(&selection->carried, map_part_copy(editor->document, selection->box));
        selection->origin = selection->box;
        selection->grip = (Cell){at.x - selection->box.low.x, at.y - selection->box.low.y};
    }
}

void selection_extend(Editor *editor, Cell to)
{
    Selection *selection = &editor->selection;
    Gesture *gesture = &editor->gesture;
    selection->exists = true;
    if (selection->carry == CARRY_NOTHING) {
        selection->box = paint_box(gesture->start, to);
    } else {
        if (gesture->has_painted) {
            document_undo(editor->document);
        }
        Cell corner = {to.x - selection->grip.x, to.y - selection->grip.y};
        selection->box = map_part_fit(editor->document, &selection->carried, corner);
        gesture->has_painted = map_part_place(
            editor->document, selection->carry == CARRY_MOVE ? &selection->origin : NULL,
            &selection->carried, selection->box);
    }
    gesture->end = to;
    gesture->version = editor->document->version;
}

void selection_cancel(Editor *editor)
{
    editor->selection.exists = editor->selection.carry == CARRY_MOVE;
    editor->selection.box = editor->selection.origin;
}

void selection_erase(Editor *editor)
{
    map_part_place(editor->document, &editor->selection.box, NULL, editor->selection.box);
}

static void copy(Editor *editor)
{
    replace_part(&editor->selection.clipboard,
                 map_part_copy(editor->document, editor->selection.box));
    ui_toast(editor->app->ui, TOAST_NOTE,
             ui_text(editor->app->ui, "Copied. Paste it here, or in another level."));
}

static void cut(Editor *editor)
{
    copy(editor);
    selection_erase(editor);
}

// The part follows the cursor, by its middle, until a click or Confirm.
static void paste(Editor *editor)
{
    Selection *selection = &editor->selection;
    SymbolGrid part = selection->clipboard;
    part.symbols = mem_copy(part.symbols, (size_t)part.width, (size_t)part.height);
    replace_part(&selection->carried, part);
    selection->carry = CARRY_PASTE;
    selection->grip = (Cell){part.width / 2, part.height / 2};
    editor->tool = TOOL_SELECT;
    editor->in_panel = false;
    editor->gesture = (Gesture){.is_active = true, .tool = TOOL_SELECT, .start = editor->cursor};
    selection_extend(editor, editor->cursor);
}

static void mirror(Editor *editor, Mirror way)
{
    Selection *selection = &editor->selection;
    if (is_carrying(editor)) {
        map_part_mirror(&selection->carried, way);
        selection_extend(editor, editor->gesture.end);
        return;
    }
    SymbolGrid part = map_part_copy(editor->document, selection->box);
    map_part_mirror(&part, way);
    map_part_place(editor->document, NULL, &part, selection->box);
    free(part.symbols);
}

static void mirror_sideways(Editor *editor)
{
    mirror(editor, MIRROR_SIDEWAYS);
}

static void mirror_upside_down(Editor *editor)
{
    mirror(editor, MIRROR_UPSIDE_DOWN);
}

static void select_all(Editor *editor)
{
    const SymbolGrid *symbols = &editor->document->symbols;
    editor->tool = TOOL_SELECT;
    editor->gesture.is_active = false;
    editor->selection.exists = true;
    editor->selection.box = (Box){{0, 0}, {symbols->width - 1, symbols->height - 1}};
}

typedef struct {
    Button button;
    void (*obey)(Editor *editor);
    int32_t width; // in halves of the panel
} Order;

static const Order orders[] = {
    {{"part-copy", TRANSLATABLE("Copy"), .action = ACTION_COPY}, copy, 1},
    {{"part-cut", TRANSLATABLE("Cut"), .action = ACTION_CUT}, cut, 1},
    {{"part-paste", TRANSLATABLE("Paste"), .action = ACTION_PASTE}, paste, 1},
    {{"part-all", TRANSLATABLE("Select all"), .action = ACTION_SELECT_ALL}, select_all, 1},
    {{"mirror-sideways", TRANSLATABLE("Mirror sideways"), .action = ACTION_MIRROR_SIDEWAYS},
     mirror_sideways,
     2},
    {{"mirror-upside-down", TRANSLATABLE("Mirror upside down"),
      .action = ACTION_MIRROR_UPSIDE_DOWN},
     mirror_upside_down,
     2},
};

static bool can_obey(const Editor *editor, const Order *order)
{
    if (order->obey == paste) {
        return editor->selection.clipboard.symbols != NULL;
    }
    return order->obey == select_all || editor->selection.exists;
}

void selection_update(Editor *editor)
{
    Selection *selection = &editor->selection;
    selection->exists = selection->exists && editor->tool == TOOL_SELECT &&
                        symbol_grid_contains(&editor->document->symbols, selection->box.high);
    for (int32_t i = 0; i < COUNT_OF(orders); i++) {
        if (can_obey(editor, &orders[i]) &&
            input_take(ui_input(editor->app->ui), orders[i].button.action)) {
            orders[i].obey(editor);
        }
    }
}

static const char *help_of(const Editor *editor)
{
    Ui *ui = editor->app->ui;
    KeyName confirm = ui_key_name(ui, ACTION_CONFIRM);
    bool has_mouse = ui_input(ui)->device == DEVICE_MOUSE;
    if (is_carrying(editor) && !editor->gesture.by_pointer) {
        // TRANSLATORS: two keys
        return ui_format(ui, "A click or %s puts it down, and %s takes it back.", confirm.text,
                         ui_key_name(ui, ACTION_BACK).text);
    }
    // TRANSLATORS: two keys
    return has_mouse ? ui_text(ui, "Drag to mark out a part. Drag it to move it.")
                     : ui_format(ui,
                                 "%s at each corner marks out a part, and inside it picks it up. "
                                 "%s goes to the buttons.",
                                 confirm.text, ui_key_name(ui, ACTION_PANEL).text);
}

void selection_panel_frame(Editor *editor, Rect area)
{
    Ui *ui = editor->app->ui;
    editor_caption(editor, &area, ui_text(ui, "Selection"));
    Rect row = {0};
    for (int32_t i = 0, place = 0; i < COUNT_OF(orders); place += orders[i++].width) {
        row = place % 2 == 0 ? layout_top(&area, BAR_HEIGHT, GAP) : row;
        Button button = orders[i].button;
        button.label = button.tip = ui_text(ui, button.label);
        button.disabled = !can_obey(editor, &orders[i]);
        if (widget_button(ui, layout_column(row, place % 2, 2 / orders[i].width, GAP), button)) {
            orders[i].obey(editor);
            ui_wake(ui, 0);
        }
    }
    label_wrap(editor->app->gfx, help_of(editor), area, widget_type(ui, TYPE_NOTE));
}
