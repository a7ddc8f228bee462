// The side panel of the map: the tools, and what they paint.
#include "ui/board/land/draw_terrain.h"
#include "ui/describe/names.h"
#include "ui/editor/map/map_tab.h"
#include "ui/editor/map/selection.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"

#define SWATCH_ZOOM 2.1f

enum {
    GROUND_COLUMNS = 3,
    LANDMARK_COUNT = TERRAIN_LOOKS - TERRAIN_SPAWN,
    TILE_GAP = 6,
    NAME_ROOM = 18,
    SHORTEST_TILE = 54,
    TALLEST_TILE = 72,
    LANDMARK_COLUMNS = 2,
    LANDMARK_HEIGHT = 36,
    LANDMARK_PICTURE = 22,
    KEY_ROOM = 14,
    HELP_ROOM = 44,
    NUMBERS_HEIGHT = 28,
};

// The keys go by look, so that a mod's terrain moves none of them.
static const Action ink_actions[TERRAIN_LOOKS] = {
    [TERRAIN_GRASS] = ACTION_INK_1,          [TERRAIN_PAVING] = ACTION_INK_1 + 1,
    [TERRAIN_MUD] = ACTION_INK_1 + 2,        [TERRAIN_ROCK] = ACTION_INK_1 + 3,
    [TERRAIN_WATER] = ACTION_INK_1 + 4,      [TERRAIN_PEAK] = ACTION_INK_1 + 5,
    [TERRAIN_SPAWN] = ACTION_INK_1 + 6,      [TERRAIN_BASE] = ACTION_INK_1 + 7,
    [TERRAIN_CHECKPOINT] = ACTION_INK_1 + 8, [TERRAIN_HOME] = ACTION_INK_10,
    [TERRAIN_HIGH] = ACTION_INK_HIGH,        [TERRAIN_TREES] = ACTION_INK_TREES,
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
    editor->tool = editor->tool == TOOL_SELECT ? TOOL_BRUSH : editor->tool;
    editor->ink_is_fresh = true;
    editor->in_panel = editor->in_panel && is_checkpoint;
    ui_wake(editor->app->ui, 0);
}

static void choose_tool(Editor *editor, Tool tool)
{
    choose_ink(editor, (char)(terrain_is_landmark(palette_ink(editor)) ? '#' : editor->ink));
    editor->tool = tool;
}

static void offer_tools(Editor *editor, Rect row)
{
    static const Button buttons[TOOL_COUNT] = {
        {"tool-brush", .icon = "brush", .tip = TRANSLATABLE("Brush"), .action = ACTION_BRUSH},
        {"tool-line", .icon = "line", .tip = TRANSLATABLE("Line"), .action = ACTION_LINE},
        {"tool-rectangle", .icon = "rectangle", .tip = TRANSLATABLE("Rectangle"),
         .action = ACTION_RECTANGLE},
        {"tool-fill", .icon = "fill", .tip = TRANSLATABLE("Fill"), .action = ACTION_FILL},
        {"tool-select", .icon = "select", .tip = TRANSLATABLE("Select a part"),
         .action = ACTION_SELECT},
    };
    for (Tool tool = 0; tool < TOOL_COUNT; tool++) {
        Button button = buttons[tool];
        button.tip = ui_text(editor->app->ui, button.tip);
        button.on = tool == editor->tool &&
                    (tool == TOOL_SELECT || !terrain_is_landmark(palette_ink(editor)));
        if (widget_button(editor->app->ui, layout_column(row, (int32_t)tool, TOOL_COUNT, TILE_GAP),
                          button)) {
            choose_tool(editor, tool);
        }
    }
}

// One cell of it with a little grass round, drawn as the board draws it.
static void draw_swatch(const Editor *editor, int32_t kind, Rect box)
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
    shape_outline(gfx, rect_inset(box, -1), 3, 2, COLOR_WOOD);
}

// A tile: the swatch over the name, and the key in the corner.
static void draw_ground(const Editor *editor, int32_t kind, Rect rect, const char *key)
{
    Ui *ui = editor->app->ui;
    Gfx *gfx = editor->app->gfx;
    Rect rest = rect_inset(rect, SMALL_GAP + 1);
    LabelStyle style = widget_type(ui, TYPE_CAPTION);
    style.color = gfx_theme(gfx)->text;
    style.align = ALIGN_CENTRE;
    Rect name = layout_bottom(&rest, NAME_ROOM - SMALL_GAP, 2);
    label_fit(gfx, name_of_terrain(ui_language(ui), &terrains_of(editor)->items[kind]),
              rect_inset(name, -3), style);
    float side = floorf(fminf(rest.h, rest.w - 2 * SMALL_GAP));
    draw_swatch(editor, kind, layout_centre(rest, side, side));
    widget_key_cap(ui, key, (Vec){rect.x - 1, rect.y + KEY_CAP_HEIGHT / 2.0f - 1}, ALIGN_LEFT);
}

// A strip, for their longer names: the key, the picture and the name.
static void draw_landmark(const Editor *editor, const TerrainKind *ink, Rect rect, const char *key)
{
    Ui *ui = editor->app->ui;
    Gfx *gfx = editor->app->gfx;
    Rect rest = rect_inset(rect, 2);
    LabelStyle style = widget_type(ui, TYPE_CAPTION);
    style.align = ALIGN_CENTRE;
    widget_key_cap(ui, key, rect_centre(layout_left(&rest, KEY_ROOM, 2)), ALIGN_CENTRE);
    Vec centre = rect_centre(layout_left(&rest, LANDMARK_PICTURE, 2));
    sprite_draw(gfx, sprite_find(gfx, palette_picture(ink)), centre,
                (SpriteStyle){.size = LANDMARK_PICTURE});
    style.color = gfx_theme(gfx)->text;
    if (ink->look == TERRAIN_CHECKPOINT) {
        LabelStyle digit = style;
        digit.outline = COLOR_OUTLINE;
        label_draw(gfx, (char[]){(char)('1' + editor->checkpoint), '\0'}, centre, digit);
    }
    style.align = ALIGN_LEFT;
    label_fit(gfx, ui_text(ui, ink->name), rest, style);
}

// Its whole name, which a tile may cut short, what it is, and how it paints if that is special.
// The caller frees it.
static char *describe_ink(const Ui *ui, const TerrainKind *ink, bool with_name)
{
    const char *lines[] = {with_name ? ink->name : "", ink->about, ""};
    if (terrain_is_landmark(ink)) {
        lines[2] = TRANSLATABLE("Drag a landmark to move it.");
    } else if (ink->symbol == '.') {
        lines[2] = TRANSLATABLE("It erases landmarks too.");
    }
    Text text = {0};
    text_add(&text, "");
    for (int32_t i = 0; i < COUNT_OF(lines); i++) {
        if (lines[i][0]) {
            text_format(&text, "%s%s", text.length > 0 ? "\n" : "", ui_text(ui, lines[i]));
        }
    }
    return text.chars;
}

static void offer_ink(Editor *editor, int32_t kind, Rect rect)
{
    Ui *ui = editor->app->ui;
    const TerrainKind *ink = &terrains_of(editor)->items[kind];
    Action action = ink_actions[ink->look];
    bool has_key =
        terrain_find_look(terrains_of(editor), ink->look) == kind && action != ACTION_NONE;
    KeyName key = has_key ? ui_key_name(ui, action) : (KeyName){0};
    char *name = text_printf("ink-%s", ink->id);
    Touch touch = widget_card(ui, name, rect, editor->ink == ink->symbol, TOUCH_PLAIN);
    free(name);
    if (terrain_is_landmark(ink)) {
        draw_landmark(editor, ink, rect, key.text);
    } else {
        draw_ground(editor, kind, rect, key.text);
    }
    if (touch.hovered || touch.focused) {
        char *about = describe_ink(ui, ink, true);
        ui_tip(ui, rect, about);
        free(about);
    }
    if (touch.clicked) {
        choose_ink(editor, ink->symbol);
    }
}

// Takes at most `room` off the top of `rest`. A mod may bring more than fit, so they scroll.
static void offer_grounds(Editor *editor, Rect *rest, float room)
{
    Scroll *scroll = &editor->palette;
    int32_t count = terrains_of(editor)->count - LANDMARK_COUNT;
    float rows = ceilf((float)count / GROUND_COLUMNS);
    float height =
        float_clamp(floorf((room - HELP_ROOM) / rows) - TILE_GAP, SHORTEST_TILE, TALLEST_TILE);
    float whole = rows * (height + TILE_GAP) - TILE_GAP;
    Rect view = layout_top(rest, fminf(whole, room), GAP);
    int32_t row = (int32_t)(palette_ink(editor) - terrains_of(editor)->items) / GROUND_COLUMNS;
    if (editor->ink_is_fresh && !terrain_is_landmark(palette_ink(editor))) {
        float top = (float)row * (height + TILE_GAP);
        scroll->offset = float_clamp(scroll->offset, top + height - view.h, top);
    }
    editor->ink_is_fresh = false;
    Rect grid = scroll_begin(editor->app->ui, scroll, view, whole);
    for (int32_t i = 0; i < count; i++) {
        offer_ink(editor, i, layout_grid(grid, i, GROUND_COLUMNS, height, TILE_GAP));
    }
    scroll_end(editor->app->ui, scroll);
}

static const char *controls_help(const Editor *editor)
{
    Ui *ui = editor->app->ui;
    if (ui_input(ui)->finger != FINGER_NONE) {
        return ui_text(ui, "Grass erases. Two fingers zoom and pan.");
    }
    if (ui_input(ui)->device == DEVICE_MOUSE) {
        return ui_text(ui, "Right button erases, wheel zooms, middle button pans.");
    }
    KeyName confirm = ui_key_name(ui, ACTION_CONFIRM);
    KeyName erase = ui_key_name(ui, ACTION_ERASE);
    KeyName panel = ui_key_name(ui, ACTION_PANEL);
    if (!terrain_is_landmark(palette_ink(editor)) &&
        (editor->tool == TOOL_LINE || editor->tool == TOOL_RECTANGLE)) {
        // TRANSLATORS: three keys
        return ui_format(ui, "%s at each end, %s erases, %s goes to the buttons.", confirm.text,
                         erase.text, panel.text);
    }
    // TRANSLATORS: three keys
    return ui_format(ui, "%s paints, %s erases, %s goes to the buttons.", confirm.text, erase.text,
                     panel.text);
}

static void draw_help(const Editor *editor, Rect rest)
{
    Ui *ui = editor->app->ui;
    const char *text = controls_help(editor);
    LabelStyle style = widget_type(ui, TYPE_NOTE);
    Rect foot =
        layout_bottom(&rest, label_wrap_height(editor->app->gfx, text, rest.w, style) + 1, GAP);
    label_wrap(editor->app->gfx, text, foot, style);
    style.color = gfx_theme(editor->app->gfx)->text;
    char *about = describe_ink(ui, palette_ink(editor), false);
    if (label_wrap_height(editor->app->gfx, about, rest.w, style) <= rest.h) {
        label_wrap(editor->app->gfx, about, rest, style);
    }
    free(about);
}

static void take_keys(Editor *editor)
{
    Input *input = ui_input(editor->app->ui);
    for (TerrainLook look = 0; look < TERRAIN_LOOKS; look++) {
        int32_t kind = terrain_find_look(terrains_of(editor), look);
        if (kind != NO_KIND && input_take(input, ink_actions[look])) {
            choose_ink(editor, terrains_of(editor)->items[kind].symbol);
        }
    }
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
    take_keys(editor);
    Ui *ui = editor->app->ui;
    editor_caption(editor, &area, ui_text(ui, "Tool"));
    offer_tools(editor, layout_top(&area, BAR_HEIGHT, GAP));
    if (editor->tool == TOOL_SELECT) {
        selection_panel_frame(editor, area);
        return;
    }
    editor_caption(editor, &area, ui_text(ui, "Ground"));
    float landmarks =
        ceilf((float)LANDMARK_COUNT / LANDMARK_COLUMNS) * (LANDMARK_HEIGHT + TILE_GAP) - TILE_GAP;
    offer_grounds(editor, &area, area.h - (GAP + CAPTION_ROOM + landmarks + GAP + NUMBERS_HEIGHT));
    editor_caption(editor, &area, ui_text(ui, "Landmarks"));
    Rect grid = layout_top(&area, landmarks, GAP);
    for (int32_t i = 0; i < LANDMARK_COUNT; i++) {
        offer_ink(editor, terrains_of(editor)->count - LANDMARK_COUNT + i,
                  layout_grid(grid, i, LANDMARK_COLUMNS, LANDMARK_HEIGHT, TILE_GAP));
    }
    if (palette_ink(editor)->look == TERRAIN_CHECKPOINT) {
        widget_segments(ui, "checkpoint", layout_top(&area, NUMBERS_HEIGHT, GAP),
                        (Options){numbers, MAX_CHECKPOINTS}, &editor->checkpoint);
    }
    if (area.h >= BAR_HEIGHT) {
        draw_help(editor, area);
    }
}
