#include "ui/play/panel/build_grid.h"

#include "ui/play/model/tower_keys.h"
#include "ui/play/widgets/lesson.h"
#include "ui/play/widgets/tower_tile.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    CAPTION_HEIGHT = 18,
    ROOMY_PANEL = 560, // what is left of it in a window of the usual size
    KEYED_TOWERS = ACTION_TOWER_12 - ACTION_TOWER_1 + 1,
};

typedef struct {
    int32_t columns;
    int32_t rows; // in view; mods may bring more
    float height;
    float gap;
} GridShape;

static GridShape choose_shape(int32_t count, float room)
{
    const GridShape large = {3, 2, 92, GAP};
    const GridShape medium = {4, 3, 62, 5};
    const GridShape small = {6, 2, 44, 3};
    if (room >= ROOMY_PANEL) {
        return count <= large.columns * large.rows ? large : medium;
    }
    return count <= medium.columns ? medium : small;
}

static void offer_frame(Play *play, Rect box, int32_t index)
{
    const Catalog *catalog = &play_level(play)->catalog;
    int32_t kind = hand_buildable(catalog, index);
    int32_t key = tower_keys_key(catalog, NO_KIND, kind);
    char *name = text_printf("build-%s", catalog->towers.items[kind].id);
    TowerTile tile = {
        .name = name,
        .kind = &catalog->towers.items[kind],
        .price = catalog->towers.items[kind].cost,
        .gold = play_game(play)->state.gold,
        .action = key < KEYED_TOWERS ? (Action)(ACTION_TOWER_1 + key) : ACTION_NONE,
        .selected = play->hand.grip == GRIP_BUILD && play->hand.kind == kind,
    };
    Touch touch = tower_tile_frame(play->app->ui, box, tile);
    free(name);
    if (touch.hovered || touch.focused) {
        play->peek.kind = kind;
    }
    if (touch.clicked) {
        hand_take(&play->hand, kind);
        play->in_panels = false;
    }
    if (tutorial_wanted_kind(&play->tutorial, &play->hand) == kind) {
        lesson_point_at(play->app, play_game(play), box);
    }
}

// A controller has no number keys, so the caption names its buttons.
static const char *describe_keys(Ui *ui)
{
    KeyName panel = ui_key_name(ui, ACTION_PANEL);
    if (ui_input(ui)->device != DEVICE_PAD) {
        // TRANSLATORS: The key that moves from the board to the buttons.
        return ui_format(ui, "%s: buttons", panel.text);
    }
    // TRANSLATORS: A controller's buttons: two choose a tower, and one moves to the panel.
    return ui_format(ui, "%s, %s: choose · %s: buttons",
                     ui_key_name(ui, ACTION_PREVIOUS_TOWER).text,
                     ui_key_name(ui, ACTION_NEXT_TOWER).text, panel.text);
}

static void draw_caption(Ui *ui, Rect row)
{
    LabelStyle style = widget_type(ui, TYPE_CAPTION);
    // TRANSLATORS: The caption over the towers that can be built.
    float width = label_fit(ui_gfx(ui), ui_text(ui, "BUILD"), row, style);
    if (ui_input(ui)->device != DEVICE_MOUSE) {
        layout_left(&row, width, GAP);
        style.bold = false;
        style.align = ALIGN_RIGHT;
        label_fit(ui_gfx(ui), describe_keys(ui), row, style);
    }
}

void build_grid_frame(Play *play, Rect *rest)
{
    Ui *ui = play->app->ui;
    const Catalog *catalog = &play_level(play)->catalog;
    int32_t count = 0;
    for (int32_t kind = 0; kind < catalog->towers.count; kind++) {
        count += catalog_can_build(catalog, kind);
    }
    GridShape shape = choose_shape(count, rest->h);
    int32_t rows = (count + shape.columns - 1) / shape.columns;
    float pitch = shape.height + shape.gap;
    draw_caption(ui, layout_top(rest, CAPTION_HEIGHT, GAP / 2.0f));

    Rect view = layout_top(rest, (float)min32(rows, shape.rows) * pitch - shape.gap,
                           rest->h >= ROOMY_PANEL - CAPTION_HEIGHT ? PADDING - 2 : GAP);
    bool scrolls = rows > shape.rows;
    Rect grid = scrolls ? scroll_begin(ui, &play->build_scroll, view, (float)rows * pitch) : view;
    for (int32_t i = 0; i < count; i++) {
        offer_frame(play, layout_grid(grid, i, shape.columns, shape.height, shape.gap), i);
    }
    if (scrolls) {
        scroll_end(ui, &play->build_scroll);
    }
}
