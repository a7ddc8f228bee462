// The side panel of the map: the tools, and what they paint.
#include "ui/board/draw_terrain.h"
#include "ui/editor/editor_state.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"

#define SWATCH_ZOOM 2.1f

enum {
    GROUND_COLUMNS = 3,
    LANDMARK_COUNT = TERRAIN_COUNT - TERRAIN_SPAWN,
    TILE_GAP = 6,
    NAME_ROOM = 18,
    TALLEST_TILE = 76,
    NUMBERS_HEIGHT = 28,
};

typedef struct {
    const char *id;
    const char *name;
    const char *about;
    const char *picture;
} Swatch;

static const Swatch inks[TERRAIN_COUNT] = {
    {"ink-grass", "Grass", "The only ground that towers can stand on. It erases landmarks.", NULL},
    {"ink-paving", "Paving", "Walked like grass, but nothing can be built on it.", NULL},
    {"ink-mud", "Mud", "Twice as slow to cross, and nothing can be built on it.", NULL},
    {"ink-rock", "Rock", "Stops walkers. Flyers pass over it.", NULL},
    {"ink-water", "Water", "Stops walkers. Flyers pass over it.", NULL},
    {"ink-peak", "Peak", "Stops walkers, and flyers too.", NULL},
    {"ink-spawn", "Spawn", "Where enemies come in. Drag any landmark to move it.", "terrain/spawn"},
    {"ink-base", "Base", "Enemies head for the nearest one. Drag any landmark to move it.",
     "terrain/base"},
    {"ink-checkpoint", "Check", "Walkers must visit every checkpoint before a base.",
     "terrain/checkpoint"},
    {"ink-warden", "Warden", "Gives the player a fighting unit, which starts here.",
     "terrain/home"},
};

const char *palette_name(Terrain terrain)
{
    return terrain == TERRAIN_CHECKPOINT ? "Checkpoint" : inks[terrain].name;
}

const char *palette_picture(Terrain terrain)
{
    return inks[terrain].picture;
}

static void choose_ink(Editor *editor, Terrain ink)
{
    if (ink == TERRAIN_CHECKPOINT && editor->ink != ink) {
        editor->checkpoint =
            min32(editor->document->file.map.course.checkpoint_count, MAX_CHECKPOINTS - 1);
    }
    editor->ink = ink;
    editor->in_panel = editor->in_panel && ink == TERRAIN_CHECKPOINT;
    ui_wake(editor->app->ui, 0);
}

static void choose_tool(Editor *editor, Tool tool)
{
    editor->tool = tool;
    choose_ink(editor, editor->ink >= TERRAIN_SPAWN ? TERRAIN_ROCK : editor->ink);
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
        button.on = tool == editor->tool && editor->ink < TERRAIN_SPAWN;
        if (widget_button(editor->app->ui, layout_column(row, (int32_t)tool, TOOL_COUNT, TILE_GAP),
                          button)) {
            choose_tool(editor, tool);
        }
    }
}

// One cell of it with a little grass round, drawn as the board draws it.
static void draw_swatch(const Editor *editor, Terrain terrain, Rect box, Color behind)
{
    Gfx *gfx = editor->app->gfx;
    uint8_t cells[3 * 3] = {[4] = (uint8_t)terrain};
    Map map = {.landscape = editor->document->file.map.landscape, .width = 3, .height = 3};
    map.terrain = cells;
    Camera camera = {0};
    camera_frame(&camera, &map, box, gfx_scale(gfx));
    camera_zoom(&camera, SWATCH_ZOOM, rect_centre(box));
    draw_terrain(gfx, &camera, &map);
    shape_corners(gfx, camera_board(&camera), TILE_GAP, behind);
}

static void offer_ink(Editor *editor, Terrain terrain, Rect rect)
{
    Ui *ui = editor->app->ui;
    Gfx *gfx = editor->app->gfx;
    const Swatch *ink = &inks[terrain];
    Action action = ACTION_INK_1 + (Action)terrain;
    Touch touch = widget_card(ui, ink->id, rect, editor->ink == terrain, TOUCH_PLAIN);
    Rect rest = rect_inset(rect, SMALL_GAP + 1);
    LabelStyle style = widget_type(ui, TYPE_CAPTION);
    label_draw(gfx, ui_key_name(ui, action).text, (Vec){rest.x + 1, rest.y + GAP - 1}, style);
    style.color = gfx_theme(gfx)->text;
    style.align = ALIGN_CENTRE;
    label_fit(gfx, ink->name, layout_bottom(&rest, NAME_ROOM - SMALL_GAP, 2), style);
    float side = floorf(fminf(rest.h, rest.w - PADDING));
    Rect box = layout_centre(rest, side, side);
    if (ink->picture) {
        sprite_draw(gfx, sprite_find(gfx, ink->picture), rect_centre(box),
                    (SpriteStyle){.size = side});
    } else {
        bool lit = (touch.hovered && !touch.held) || touch.focused;
        draw_swatch(editor, terrain, box, lit ? gfx_theme(gfx)->card_hover : gfx_theme(gfx)->card);
    }
    if (terrain == TERRAIN_CHECKPOINT) {
        style.size = side * 0.42f;
        label_draw(gfx, (char[]){(char)('1' + editor->checkpoint), '\0'}, rect_centre(box), style);
    }
    if (touch.hovered || touch.focused) {
        ui_tip(ui, rect, ink->about);
    }
    if (touch.clicked || input_take(ui_input(ui), action)) {
        choose_ink(editor, terrain);
    }
}

static void draw_help(const Editor *editor, Rect rest)
{
    Ui *ui = editor->app->ui;
    const Input *input = ui_input(ui);
    bool is_shape = editor->ink < TERRAIN_SPAWN &&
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
    if (label_wrap_height(editor->app->gfx, inks[editor->ink].about, rest.w, style) <= rest.h) {
        label_wrap(editor->app->gfx, inks[editor->ink].about, rest, style);
    }
}

static void take_pad(Editor *editor)
{
    Input *input = ui_input(editor->app->ui);
    int32_t step = input_take(input, ACTION_NEXT_INK);
    step -= input_take(input, ACTION_PREVIOUS_INK);
    if (step != 0) {
        choose_ink(editor,
                   (Terrain)(((int32_t)editor->ink + step + TERRAIN_COUNT) % TERRAIN_COUNT));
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
    float height = floorf(fminf((area.h - fixed) / 3, TALLEST_TILE));
    editor_caption(editor, &area, "TOOL");
    offer_tools(editor, layout_top(&area, BAR_HEIGHT, GAP));
    editor_caption(editor, &area, "GROUND");
    Rect grid = layout_top(&area, 2 * height + TILE_GAP, GAP);
    for (int32_t i = 0; i < TERRAIN_SPAWN; i++) {
        offer_ink(editor, (Terrain)i, layout_grid(grid, i, GROUND_COLUMNS, height, TILE_GAP));
    }
    editor_caption(editor, &area, "LANDMARKS");
    Rect row = layout_top(&area, height, GAP);
    for (int32_t i = 0; i < LANDMARK_COUNT; i++) {
        offer_ink(editor, (Terrain)(TERRAIN_SPAWN + i),
                  layout_column(row, i, LANDMARK_COUNT, TILE_GAP));
    }
    if (editor->ink == TERRAIN_CHECKPOINT) {
        widget_segments(editor->app->ui, "checkpoint", layout_top(&area, NUMBERS_HEIGHT, GAP),
                        (Options){numbers, MAX_CHECKPOINTS}, &editor->checkpoint);
    }
    if (area.h >= BAR_HEIGHT) {
        draw_help(editor, area);
    }
}
