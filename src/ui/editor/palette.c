// The side panel of the map: the tools, and what they paint.
#include "ui/board/draw_terrain.h"
#include "ui/editor/editor_state.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"

#define SWATCH_ZOOM 2.1f

enum {
    GROUND_COLUMNS = 3,
    LANDMARK_COUNT = TERRAIN_LOOKS - TERRAIN_SPAWN,
    TILE_GAP = 6,
    NAME_ROOM = 18,
    TALLEST_TILE = 76,
    NUMBERS_HEIGHT = 28,
};

// The keys go by look, so that a mod's terrain moves none of them.
static const Action ink_actions[TERRAIN_LOOKS] = {
    [TERRAIN_GRASS] = ACTION_INK_1,          [TERRAIN_PAVING] = ACTION_INK_1 + 1,
    [TERRAIN_MUD] = ACTION_INK_1 + 2,        [TERRAIN_ROCK] = ACTION_INK_1 + 3,
    [TERRAIN_WATER] = ACTION_INK_1 + 4,      [TERRAIN_PEAK] = ACTION_INK_1 + 5,
    [TERRAIN_SPAWN] = ACTION_INK_1 + 6,      [TERRAIN_BASE] = ACTION_INK_1 + 7,
    [TERRAIN_CHECKPOINT] = ACTION_INK_1 + 8, [TERRAIN_HOME] = ACTION_INK_10,
};

static const TerrainList *terrains_of(const Editor *editor)
{
    return &editor->document->file.map.terrains;
}

const TerrainKind *palette_ink(const Editor *editor)
{
    return document_terrain(editor->document, editor->ink);
}

const char *palette_picture(const TerrainKind *terrain)
{
    static const char *const pictures[TERRAIN_LOOKS] = {
        [TERRAIN_SPAWN] = "terrain/spawn",
        [TERRAIN_BASE] = "terrain/base",
        [TERRAIN_CHECKPOINT] = "terrain/checkpoint",
        [TERRAIN_HOME] = "terrain/home",
    };
    return pictures[terrain->look];
}

static void choose_ink(Editor *editor, char symbol)
{
    bool is_checkpoint = document_terrain(editor->document, symbol)->look == TERRAIN_CHECKPOINT;
    if (is_checkpoint && editor->ink != symbol) {
        editor->checkpoint =
            min32(editor->document->file.map.course.checkpoint_count, MAX_CHECKPOINTS - 1);
    }
    editor->ink = symbol;
    editor->in_panel = editor->in_panel && is_checkpoint;
    ui_wake(editor->app->ui, 0);
}

static void choose_tool(Editor *editor, Tool tool)
{
    editor->tool = tool;
    choose_ink(editor, (char)(terrain_is_landmark(palette_ink(editor)) ? '#' : editor->ink));
}

static void offer_tools(Editor *editor, Rect row)
{
    static const Button buttons[TOOL_COUNT] = {
        {"tool-brush", .icon = "brush", .tip = "Brush", .action = ACTION_BRUSH},
        {"tool-line", .icon = "line", .tip = "Line", .action = ACTION_LINE},
        {"tool-rectangle", .icon = "rectangle", .tip = "Rectangle", .action = ACTION_RECTANGLE},
        {"tool-fill", .icon = "fill", .tip = "Fill", .action = ACTION_FILL},
    };
    for (Tool tool = 0; tool < TOOL_COUNT; tool++) {
        Button button = buttons[tool];
        button.on = tool == editor->tool && !terrain_is_landmark(palette_ink(editor));
        if (widget_button(editor->app->ui, layout_column(row, (int32_t)tool, TOOL_COUNT, TILE_GAP),
                          button)) {
            choose_tool(editor, tool);
        }
    }
}

// One cell of it with a little grass round, drawn as the board draws it.
static void draw_swatch(const Editor *editor, int32_t kind, Rect box, Color behind)
{
    Gfx *gfx = editor->app->gfx;
    uint8_t cells[3 * 3] = {[4] = (uint8_t)kind};
    Map map = {.landscape = editor->document->file.map.landscape, .width = 3, .height = 3};
    map.terrains = *terrains_of(editor);
    map.terrain = cells;
    Camera camera = {0};
    camera_frame(&camera, &map, box, gfx_scale(gfx));
    camera_zoom(&camera, SWATCH_ZOOM, rect_centre(box));
    draw_terrain(gfx, &camera, &map);
    shape_corners(gfx, camera_board(&camera), TILE_GAP, behind);
}

static void offer_ink(Editor *editor, int32_t kind, Rect rect)
{
    Ui *ui = editor->app->ui;
    Gfx *gfx = editor->app->gfx;
    const TerrainKind *ink = &terrains_of(editor)->items[kind];
    bool has_key = terrain_find_look(terrains_of(editor), ink->look) == kind &&
                   ink_actions[ink->look] != ACTION_NONE;
    Action action = ink_actions[ink->look];
    char *name = text_printf("ink-%s", ink->id);
    Touch touch = widget_card(ui, name, rect, editor->ink == ink->symbol, TOUCH_PLAIN);
    free(name);
    Rect rest = rect_inset(rect, SMALL_GAP + 1);
    LabelStyle style = widget_type(ui, TYPE_CAPTION);
    if (has_key) {
        label_draw(gfx, ui_key_name(ui, action).text, (Vec){rest.x + 1, rest.y + GAP - 1}, style);
    }
    style.color = gfx_theme(gfx)->text;
    style.align = ALIGN_CENTRE;
    label_fit(gfx, ui_text(ui, ink->name), layout_bottom(&rest, NAME_ROOM - SMALL_GAP, 2), style);
    float side = floorf(fminf(rest.h, rest.w - PADDING));
    Rect box = layout_centre(rest, side, side);
    if (palette_picture(ink)) {
        sprite_draw(gfx, sprite_find(gfx, palette_picture(ink)), rect_centre(box),
                    (SpriteStyle){.size = side});
    } else {
        bool lit = (touch.hovered && !touch.held) || touch.focused;
        draw_swatch(editor, kind, box, lit ? gfx_theme(gfx)->card_hover : gfx_theme(gfx)->card);
    }
    if (ink->look == TERRAIN_CHECKPOINT) {
        style.size = side * 0.42f;
        label_draw(gfx, (char[]){(char)('1' + editor->checkpoint), '\0'}, rect_centre(box), style);
    }
    if (touch.hovered || touch.focused) {
        ui_tip(ui, rect, ui_text(ui, ink->about));
    }
    if (touch.clicked || (has_key && input_take(ui_input(ui), action))) {
        choose_ink(editor, ink->symbol);
    }
}

static void draw_help(const Editor *editor, Rect rest)
{
    Ui *ui = editor->app->ui;
    const Input *input = ui_input(ui);
    bool is_shape = !terrain_is_landmark(palette_ink(editor)) &&
                    (editor->tool == TOOL_LINE || editor->tool == TOOL_RECTANGLE);
    char *text =
        input->device == DEVICE_MOUSE
            ? text_duplicate("Right button erases, wheel zooms, middle button pans.")
            : text_printf("%s %s, %s erases, %s goes to the buttons.",
                          ui_key_name(ui, ACTION_CONFIRM).text, is_shape ? "at each end" : "paints",
                          ui_key_name(ui, ACTION_ERASE).text, ui_key_name(ui, ACTION_PANEL).text);
    LabelStyle style = widget_type(ui, TYPE_NOTE);
    Rect foot =
        layout_bottom(&rest, label_wrap_height(editor->app->gfx, text, rest.w, style) + 1, GAP);
    label_wrap(editor->app->gfx, text, foot, style);
    free(text);
    style.color = gfx_theme(editor->app->gfx)->text;
    const char *about = ui_text(ui, palette_ink(editor)->about);
    if (label_wrap_height(editor->app->gfx, about, rest.w, style) <= rest.h) {
        label_wrap(editor->app->gfx, about, rest, style);
    }
}

static void take_pad(Editor *editor)
{
    Input *input = ui_input(editor->app->ui);
    int32_t step = input_take(input, ACTION_NEXT_INK);
    step -= input_take(input, ACTION_PREVIOUS_INK);
    if (step != 0) {
        const TerrainList *terrains = terrains_of(editor);
        int32_t kind = (int32_t)(palette_ink(editor) - terrains->items);
        choose_ink(editor,
                   terrains->items[(kind + step + terrains->count) % terrains->count].symbol);
    }
    if (input_take(input, ACTION_NEXT_TOOL)) {
        choose_tool(editor, (editor->tool + 1) % TOOL_COUNT);
    }
}

void palette_frame(Editor *editor, Rect area)
{
    static const char *const numbers[MAX_CHECKPOINTS] = {"1", "2", "3", "4", "5", "6"};
    take_pad(editor);
    float fixed = 3 * (CAPTION_ROOM + GAP) + BAR_HEIGHT + TILE_GAP + NUMBERS_HEIGHT + GAP;
    int32_t grounds = terrains_of(editor)->count - LANDMARK_COUNT;
    int32_t columns = GROUND_COLUMNS;
    while (columns * (columns - 1) < grounds) {
        columns++;
    }
    float rows = ceilf((float)grounds / (float)columns);
    float height = floorf(fminf((area.h - fixed) / (rows + 1), TALLEST_TILE));
    editor_caption(editor, &area, "TOOL");
    offer_tools(editor, layout_top(&area, BAR_HEIGHT, GAP));
    editor_caption(editor, &area, "GROUND");
    Rect grid = layout_top(&area, rows * (height + TILE_GAP) - TILE_GAP, GAP);
    for (int32_t i = 0; i < grounds; i++) {
        offer_ink(editor, i, layout_grid(grid, i, columns, height, TILE_GAP));
    }
    editor_caption(editor, &area, "LANDMARKS");
    Rect row = layout_top(&area, height, GAP);
    for (int32_t i = 0; i < LANDMARK_COUNT; i++) {
        offer_ink(editor, grounds + i, layout_column(row, i, LANDMARK_COUNT, TILE_GAP));
    }
    if (palette_ink(editor)->look == TERRAIN_CHECKPOINT) {
        widget_segments(editor->app->ui, "checkpoint", layout_top(&area, NUMBERS_HEIGHT, GAP),
                        (Options){numbers, MAX_CHECKPOINTS}, &editor->checkpoint);
    }
    if (area.h >= BAR_HEIGHT) {
        draw_help(editor, area);
    }
}
