// From the pointer, the keys and the controller to strokes on the map and moves of the camera.
#include "ui/editor/map/map_tab.h"
#include "ui/editor/map/selection.h"
#include "ui/editor/model/paint.h"

#define WHEEL_ZOOM 1.2f
#define STICK_SPEED 900.0f // logical units a second

enum {
    STRIDE = 5 // cells that the cursor moves with Shift
};

// The symbol that a click would paint.
static char gesture_symbol(const Editor *editor)
{
    return (char)(editor->ink +
                  (palette_ink(editor)->look == TERRAIN_CHECKPOINT ? editor->checkpoint : 0));
}

static bool is_landmark(const Document *document, char symbol)
{
    return terrain_is_landmark(document_terrain(document, symbol));
}

// Ground goes round landmarks, so that a road can be drawn from a spawn to a base. Grass erases.
static void spare_landmarks(const Document *document, CellList *cells)
{
    int32_t kept = 0;
    for (int32_t i = 0; i < cells->count; i++) {
        if (!is_landmark(document, *symbol_grid_at(&document->symbols, cells->items[i]))) {
            cells->items[kept++] = cells->items[i];
        }
    }
    cells->count = kept;
}

static void paint(Editor *editor, CellList *cells, char symbol)
{
    if (symbol != '.' && !is_landmark(editor->document, symbol)) {
        spare_landmarks(editor->document, cells);
    }
    Gesture *gesture = &editor->gesture;
    gesture->has_painted |= document_paint(editor->document, cells, symbol, gesture->has_painted);
    cells->count = 0;
}

static void take_back(Editor *editor)
{
    if (editor->gesture.has_painted) {
        document_undo(editor->document);
    }
    editor->gesture.has_painted = false;
}

static void extend(Editor *editor, Cell to)
{
    Gesture *gesture = &editor->gesture;
    const SymbolGrid *symbols = &editor->document->symbols;
    if (gesture->tool == TOOL_SELECT) {
        selection_extend(editor, to);
        return;
    }
    CellList cells = {0};
    if (is_landmark(editor->document, gesture->symbol)) {
        take_back(editor);
        // A stroke that starts on a landmark carries it off.
        if (is_landmark(editor->document, *symbol_grid_at(symbols, gesture->start)) &&
            !cell_equal(gesture->start, to)) {
            LIST_PUSH(&cells, gesture->start);
            paint(editor, &cells, '.');
        }
        LIST_PUSH(&cells, to);
    } else if (gesture->tool == TOOL_BRUSH) {
        paint_line(gesture->end, to, &cells);
    } else if (gesture->tool == TOOL_FILL) {
        take_back(editor);
        paint_fill(symbols, to, &cells);
    } else {
        take_back(editor);
        (gesture->tool == TOOL_LINE ? paint_line : paint_rectangle)(gesture->start, to, &cells);
    }
    paint(editor, &cells, gesture->symbol);
    free(cells.items);
    gesture->end = to;
    gesture->version = editor->document->version;
}

static void begin(Editor *editor, Tool tool, char symbol, bool by_pointer)
{
    char under = *symbol_grid_at(&editor->document->symbols, editor->cursor);
    editor->gesture = (Gesture){
        .is_active = true,
        .by_pointer = by_pointer,
        .device = ui_input(editor->app->ui)->device,
        .tool = tool,
        .symbol =
            (char)(is_landmark(editor->document, symbol) && is_landmark(editor->document, under)
                       ? under
                       : symbol),
        .start = editor->cursor,
        .end = editor->cursor,
    };
    if (tool == TOOL_SELECT) {
        selection_begin(editor);
    }
    extend(editor, editor->cursor);
}

static bool is_pasting(const Editor *editor)
{
    return editor->gesture.is_active && editor->gesture.tool == TOOL_SELECT &&
           editor->selection.carry == CARRY_PASTE;
}

static void finish(Editor *editor)
{
    // The next click places the next checkpoint.
    if (editor->gesture.tool != TOOL_SELECT && palette_ink(editor)->look == TERRAIN_CHECKPOINT &&
        editor->gesture.symbol == gesture_symbol(editor)) {
        editor->checkpoint =
            min32(editor->document->file.map.course.checkpoint_count, MAX_CHECKPOINTS - 1);
    }
    editor->gesture.is_active = false;
}

static Cell on_map(const Editor *editor, Cell cell)
{
    const SymbolGrid *symbols = &editor->document->symbols;
    return (Cell){clamp32(cell.x, 0, symbols->width - 1), clamp32(cell.y, 0, symbols->height - 1)};
}

static void follow_pointer(Editor *editor, const Input *input)
{
    Cell cell;
    bool is_over = camera_cell_at(&editor->camera, input->pointer, &cell) && input->has_pointer &&
                   !ui_has_pointer(editor->app->ui);
    editor->has_cursor = is_over || editor->gesture.is_active;
    if (editor->has_cursor) {
        camera_cell_at(&editor->camera, rect_confine(editor->camera.view, input->pointer), &cell);
        editor->cursor = on_map(editor, cell);
    }
    bool erases = input->mouse[MOUSE_RIGHT].pressed;
    if (!is_over || !(erases || input->mouse[MOUSE_LEFT].pressed)) {
        return;
    }
    editor->in_panel = false;
    if (is_pasting(editor)) {
        extend(editor, editor->cursor);
        finish(editor);
    } else if (editor->tool == TOOL_SELECT && erases) {
        editor->selection.exists = editor->gesture.is_active;
    } else if (!editor->gesture.is_active) {
        bool is_brush = editor->tool != TOOL_SELECT && terrain_is_landmark(palette_ink(editor));
        begin(editor, is_brush ? TOOL_BRUSH : editor->tool,
              (char)(erases ? '.' : gesture_symbol(editor)), true);
    }
}

static void follow_keys(Editor *editor, Input *input)
{
    static const Cell ways[] = {{0, -1}, {0, 1}, {-1, 0}, {1, 0}};
    editor->has_cursor = true;
    for (Action way = ACTION_UP; way <= ACTION_RIGHT; way++) {
        if (input_take(input, way)) {
            Cell step = ways[way - ACTION_UP];
            int32_t stride = input->shift ? STRIDE : 1;
            editor->cursor =
                on_map(editor, cell_add(editor->cursor, (Cell){step.x * stride, step.y * stride}));
            camera_reveal(&editor->camera, editor->cursor);
        }
    }
    if (input_take(input, ACTION_CONFIRM)) {
        if (editor->gesture.is_active) {
            finish(editor);
        } else {
            begin(editor, editor->tool, gesture_symbol(editor), false);
        }
    }
}

// By keys, a line, a rectangle or a selection takes a press at each end. All else lasts while it is
// held.
static bool is_held(const Editor *editor, const Input *input)
{
    const Gesture *gesture = &editor->gesture;
    if (gesture->by_pointer) {
        return input->mouse[MOUSE_LEFT].held || input->mouse[MOUSE_RIGHT].held;
    }
    bool is_shape = gesture->tool == TOOL_LINE || gesture->tool == TOOL_RECTANGLE;
    return gesture->tool == TOOL_SELECT ||
           (is_shape && !is_landmark(editor->document, gesture->symbol)) ||
           input->held[ACTION_CONFIRM] || input->held[ACTION_ERASE];
}

static void move_camera(Editor *editor, const Input *input)
{
    Camera *camera = &editor->camera;
    if (input->slide != 0 && rect_contains(camera->view, input->pointer)) {
        camera_pan(camera, (Vec){input->slide, 0});
    }
    if (input->wheel != 0 && rect_contains(camera->view, input->pointer)) {
        camera_zoom(camera, powf(WHEEL_ZOOM, input->wheel), input->pointer);
    }
    if (input->finger == FINGER_PINCHES) {
        camera_pinch(camera, input->pointer, input->pan, input->spread);
    }
    if (input->mouse[MOUSE_MIDDLE].held) {
        camera_pan(camera, input->moved);
    }
    if (vec_length(input->stick) > 0) {
        camera_pan(camera, vec_scale(input->stick, -STICK_SPEED * input->seconds));
        ui_wake(editor->app->ui, 0);
    }
}

// Whether going on would paint up to a cell that the player never dragged to: another device has
// the cursor, or something other than the mouse has moved the map under it.
static bool is_interrupted(const Editor *editor, const Input *input)
{
    const Gesture *gesture = &editor->gesture;
    bool was_overtaken = gesture->version != editor->document->version;
    bool changed_device = gesture->device != input->device && !is_pasting(editor);
    bool has_moved = gesture->by_pointer && !camera_equal(&gesture->camera, &editor->camera);
    return ui_is_interrupted(editor->app->ui) || was_overtaken || changed_device || has_moved;
}

void gesture_update(Editor *editor)
{
    Input *input = ui_input(editor->app->ui);
    Gesture *gesture = &editor->gesture;
    if (gesture->is_active &&
        (is_interrupted(editor, input) || (!gesture->by_pointer && !is_held(editor, input)))) {
        finish(editor);
    }
    move_camera(editor, input);
    editor->cursor = on_map(editor, editor->cursor);
    if (input->device == DEVICE_MOUSE) {
        follow_pointer(editor, input);
    } else if (!editor->in_panel) {
        follow_keys(editor, input);
    } else {
        editor->has_cursor = false;
    }
    selection_update(editor);
    if (editor->selection.exists && !gesture->is_active && input_take(input, ACTION_ERASE)) {
        selection_erase(editor);
    } else if (editor->has_cursor && !gesture->is_active && input_take(input, ACTION_ERASE)) {
        begin(editor, TOOL_BRUSH, '.', false);
    }
    if (!gesture->is_active) {
        return;
    }
    gesture->camera = editor->camera;
    if (input_take(input, ACTION_BACK)) {
        take_back(editor);
        gesture->is_active = false;
        if (gesture->tool == TOOL_SELECT) {
            selection_cancel(editor);
        }
    } else if (!cell_equal(gesture->end, editor->cursor)) {
        extend(editor, editor->cursor);
    }
    if (gesture->is_active && !is_held(editor, input)) {
        finish(editor);
    }
}
