#include "ui/play/panel/build_tray.h"

#include "ui/play/model/tower_keys.h"
#include "ui/play/widgets/lesson.h"
#include "ui/play/widgets/tower_tile.h"
#include "ui/widgets/layout.h"

enum {
    SIDE_MARGIN = 12,
    TILE_GAP = 3,
    WIDEST_PITCH = 76,
    LEAST_PITCH = 34,
    PAGED_PITCH = 56, // where even that does not fit them all
    ARROW_WIDTH = 24,
    HELD_LIFT = 4,
    RAIL_MARGIN = 7,
    TALLEST_TILE = 80,
    MOST_IN_ONE_COLUMN = 4,
    KEYED_TOWERS = ACTION_TOWER_12 - ACTION_TOWER_1 + 1,
};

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
    // Only its picture rises, or it would slip from under a pointer at its lower edge.
    float lift = tile.selected ? ui_length(play->app->ui, -HELD_LIFT, 0) : 0;
    GfxLayer outer = gfx_begin_layer(play->app->gfx, (Vec){0, lift}, 1);
    Touch touch = tower_tile_frame(play->app->ui, box, tile);
    gfx_end_layer(play->app->gfx, outer);
    free(name);
    if (touch.hovered || touch.focused) {
        play->peek = (Peek){PEEK_TOWER, kind};
    }
    if (touch.clicked) {
        hand_take(&play->hand, kind);
        play->in_panels = false;
    }
    if (tutorial_wanted_kind(&play->tutorial, &play->hand) == kind) {
        lesson_point_at(play->app, play_game(play), box);
    }
}

static int32_t count_offers(const Catalog *catalog, int32_t before_kind)
{
    int32_t count = 0;
    for (int32_t kind = 0; kind < before_kind; kind++) {
        count += catalog_can_build(catalog, kind);
    }
    return count;
}

// Takes the arrows' room from the row, and returns how many towers fit between them.
static int32_t pages_frame(Play *play, Rect *row, int32_t count)
{
    Ui *ui = play->app->ui;
    HudState *hud = &play->hud;
    Rect left = layout_left(row, ARROW_WIDTH, TILE_GAP);
    Rect right = layout_right(row, ARROW_WIDTH, TILE_GAP);
    int32_t shown = max32((int32_t)(row->w / PAGED_PITCH), 1);
    Button back = {"tray-back", "‹", .tip = ui_text(ui, "More towers"), .look = BUTTON_FLAT,
                   .disabled = hud->tray_first == 0};
    Button on = {"tray-on", "›", .tip = back.tip, .look = BUTTON_FLAT,
                 .disabled = hud->tray_first + shown >= count};
    hud->tray_first += shown * (widget_button(ui, right, on) - widget_button(ui, left, back));
    if (play->hand.grip == GRIP_BUILD && play->hand.kind != hud->tray_held) {
        int32_t held = count_offers(&play_level(play)->catalog, play->hand.kind);
        hud->tray_first = clamp32(hud->tray_first, held - shown + 1, held);
    }
    hud->tray_held = play->hand.kind;
    return shown;
}

// A controller has no number keys, so the tray names the buttons that move along it.
static void draw_bumpers(Ui *ui, Rect tray)
{
    if (ui_input(ui)->device == DEVICE_PAD) {
        widget_key_cap(ui, ui_key_name(ui, ACTION_PREVIOUS_TOWER).text, (Vec){tray.x, tray.y + GAP},
                       ALIGN_LEFT);
        widget_key_cap(ui, ui_key_name(ui, ACTION_NEXT_TOWER).text,
                       (Vec){tray.x + tray.w, tray.y + GAP}, ALIGN_RIGHT);
    }
}

// In a compact layout they run down the side, and scroll if they must.
static void rail_frame(Play *play, Rect area, int32_t count)
{
    Ui *ui = play->app->ui;
    int32_t columns = count > MOST_IN_ONE_COLUMN ? 2 : 1;
    int32_t rows = max32((count + columns - 1) / columns, 1);
    float room = area.h - 2 * RAIL_MARGIN + TILE_GAP;
    float tile = float_clamp(floorf(room / (float)rows) - TILE_GAP, FINGER_SIZE,
                             columns == 1 ? TALLEST_TILE : PAGED_PITCH);
    float height = (float)rows * (tile + TILE_GAP) - TILE_GAP;
    Rect tray = layout_bottom(&area, height + 2 * RAIL_MARGIN, 0);
    widget_panel(ui, tray);
    Rect view = rect_inset(tray, RAIL_MARGIN);
    view.w += height >= view.h + 1 ? SCROLL_BAR_ROOM : 0;
    Rect grid = scroll_begin(ui, &play->hud.tray_scroll, view, height);
    for (int32_t i = 0; i < count; i++) {
        offer_frame(play, layout_grid(grid, i, columns, tile, TILE_GAP), i);
    }
    scroll_end(ui, &play->hud.tray_scroll);
}

void build_tray_frame(Play *play, Rect area)
{
    Ui *ui = play->app->ui;
    const Catalog *catalog = &play_level(play)->catalog;
    int32_t count = count_offers(catalog, catalog->towers.count);
    if (ui_is_compact(ui)) {
        rail_frame(play, area, count);
        return;
    }
    Rect tray = area;
    tray.w = fminf(area.w, (float)count * WIDEST_PITCH + 2 * SIDE_MARGIN);
    tray.x = float_clamp(rect_centre(gfx_bounds(ui_gfx(ui))).x - tray.w / 2, area.x,
                         area.x + area.w - tray.w);
    widget_panel(ui, tray);

    Rect row = layout_centre(tray, tray.w - 2 * SIDE_MARGIN, tray.h - 2 * GAP);
    int32_t shown = row.w < (float)count * LEAST_PITCH ? pages_frame(play, &row, count) : count;
    play->hud.tray_first = clamp32(play->hud.tray_first, 0, count - shown);
    for (int32_t i = 0; i < shown; i++) {
        offer_frame(play, layout_column(row, i, shown, TILE_GAP), play->hud.tray_first + i);
    }
    draw_bumpers(ui, tray);
}
