#include "ui/play/panel/tower_orders.h"

#include "sim/query.h"
#include "ui/describe/names.h"
#include "ui/play/model/tower_keys.h"
#include "ui/play/widgets/tower_tile.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    MARGIN = 10,
    ORDER_HEIGHT = 30,
    ORDER_GAP = 3,
    LEAST_WIDTH = 204,
    LARGE_TILE = 78, // its height, as is the next
    SMALL_TILE = 54,
    SMALL_TILE_WIDTH = 46,
    MOST_LARGE_TILES = 3,
    TILE_COLUMNS = 6,
    MAX_TILES = 3 * TILE_COLUMNS, // any others are built over the wall from the hand
    SELL_WIDTH = 84,
    CLEAR_WIDTH = 132,
    KEYED_UPGRADES = ACTION_UPGRADE_4 - ACTION_UPGRADE_1 + 1,
};

typedef struct {
    int32_t count;
    int32_t columns;
    float tile_height;
    Vec size; // of them all, with a gap beneath
} UpgradeGrid;

static UpgradeGrid measure_upgrades(const Catalog *catalog, int32_t from)
{
    int32_t count = 0;
    while (count < MAX_TILES && hand_upgradable(catalog, from, count) != NO_KIND) {
        count++;
    }
    int32_t rows = (count + TILE_COLUMNS - 1) / TILE_COLUMNS;
    int32_t columns = rows > 0 ? (count + rows - 1) / rows : 1;
    float height = count <= MOST_LARGE_TILES ? LARGE_TILE : SMALL_TILE;
    float width = fmaxf(LEAST_WIDTH, (float)columns * (SMALL_TILE_WIDTH + ORDER_GAP));
    return (UpgradeGrid){count, columns, height, {width, (float)rows * (height + ORDER_GAP)}};
}

// To the right of the cell if there is room, else to the left.
static Rect open_panel(Play *play, Rect field, Vec inside)
{
    Rect cell = rect_inset(camera_cell_rect(&play->camera, play->hand.selected), -GAP);
    Rect box = rect_around(rect_centre(cell), inside.x + 2 * MARGIN, inside.y + 2 * MARGIN);
    box.x = cell.x + cell.w + box.w <= field.x + field.w ? cell.x + cell.w : cell.x - box.w;
    box.x = float_clamp(box.x, field.x, field.x + field.w - box.w);
    box.y = float_clamp(box.y, field.y, field.y + field.h - box.h);
    widget_panel(play->app->ui, box);
    play->hud.orders = box;
    return rect_inset(box, MARGIN);
}

static void show_sell_tip(Ui *ui, Rect box, const Game *game, const Tower *tower)
{
    KeyName key = ui_key_name(ui, ACTION_SELL);
    const char *title = key.text[0] ? ui_format(ui, "Sell (%s)", key.text) : ui_text(ui, "Sell");
    const char *cost =
        game->state.enemies.count > 0
            ? ui_format(ui, "It cost %d. Selling now leaves rubble until these enemies are gone.",
                        tower->paid)
            : ui_format(ui, "It cost %d.", tower->paid);
    char *tip = text_printf("%s\n%s", title, cost);
    ui_tip(ui, box, tip);
    free(tip);
}

// These three only return the order, since carrying it out may free the tower that they draw.
static bool sell_frame(Ui *ui, Rect box, const Game *game, const Tower *tower, Peek *peek)
{
    // TRANSLATORS: A narrow button. The number is the gold that comes back.
    const char *label = ui_format(ui, "Sell +%d", query_refund(game, tower));

    Touch touch = widget_card(ui, "sell", box, false, TOUCH_RISKY);
    LabelStyle style = widget_type(ui, TYPE_STRONG);
    style.align = ALIGN_CENTRE;
    style.size--;
    style.color = gfx_theme(ui_gfx(ui))->gold;
    label_fit(ui_gfx(ui), label, rect_inset(box, ORDER_GAP), style);
    if (touch.hovered || touch.focused) {
        *peek = (Peek){.type = PEEK_SALE};
        show_sell_tip(ui, box, game, tower);
    }
    return touch.clicked;
}

static Targeting targeting_frame(Ui *ui, Rect box, const Game *game, const Tower *tower)
{
    const TowerKind *kind = &game->level->catalog.towers.items[tower->weapon.kind];
    bool aims = kind->rate > 0 && !kind->pulse;
    Targeting now = tower->weapon.targeting;
    Button button = {.name = "target",
                     .label =
                         aims ? name_of_targeting(ui_language(ui), now) : ui_text(ui, "No aim"),
                     .icon = "target",
                     .tip = aims ? about_targeting(ui_language(ui), now)
                                 : ui_text(ui, "This tower does not choose a target"),
                     .action = ACTION_TARGET,
                     .look = BUTTON_FLAT,
                     .disabled = !aims};
    return (Targeting)((now + widget_button(ui, box, button)) % TARGET_COUNT);
}

static int32_t upgrades_frame(Ui *ui, Rect area, const Game *game, const Tower *tower, Peek *peek)
{
    const Catalog *catalog = &game->level->catalog;
    int32_t from = tower->weapon.kind;
    UpgradeGrid grid = measure_upgrades(catalog, from);
    int32_t chosen = NO_KIND;
    for (int32_t i = 0; i < grid.count; i++) {
        int32_t kind = hand_upgradable(catalog, from, i);
        int32_t key = tower_keys_key(catalog, from, kind);
        char *name = text_printf("upgrade-%d", i + 1);
        TowerTile tile = {
            .name = name,
            .kind = &catalog->towers.items[kind],
            .price = catalog_upgrade_cost(catalog, from, kind),
            .gold = game->state.gold,
            .action = key < KEYED_UPGRADES ? (Action)(ACTION_UPGRADE_1 + key) : ACTION_NONE,
        };
        Rect box = layout_grid(area, i, grid.columns, grid.tile_height, ORDER_GAP);
        Touch touch = tower_tile_frame(ui, box, tile);
        free(name);
        *peek = touch.hovered || touch.focused ? (Peek){PEEK_UPGRADE, kind} : *peek;
        chosen = touch.clicked ? kind : chosen;
    }
    return chosen;
}

// Never on selling, where one press too many would cost a tower.
void tower_orders_focus(Ui *ui, const Hand *hand)
{
    const Tower *tower = hand_selection(hand);
    if (!tower) {
        ui_focus(ui, "clear");
        return;
    }
    bool grows =
        hand_upgradable(&hand_game(hand)->level->catalog, tower->weapon.kind, 0) != NO_KIND;
    ui_focus(ui, grows ? "upgrade-1" : "target");
}

static void tower_frame(Play *play, Rect field)
{
    Ui *ui = play->app->ui;
    Hand *hand = &play->hand;
    const Game *game = hand_game(hand);
    const Tower *tower = hand_selection(hand);
    Vec size = measure_upgrades(&game->level->catalog, tower->weapon.kind).size;
    Rect rest = open_panel(play, field, (Vec){size.x, size.y + ui_target(ui, ORDER_HEIGHT)});
    Rect row = layout_bottom(&rest, ui_target(ui, ORDER_HEIGHT), 0);
    bool sold = sell_frame(ui, layout_right(&row, SELL_WIDTH, ORDER_GAP), game, tower, &play->peek);
    Targeting targeting = targeting_frame(ui, row, game, tower);
    int32_t upgrade = upgrades_frame(ui, rest, game, tower, &play->peek);

    if (sold) {
        hand_sell(hand);
        play->in_panels = false;
    } else if (targeting != tower->weapon.targeting) {
        hand_target(hand, targeting);
    } else if (upgrade != NO_KIND) {
        hand_upgrade(hand, upgrade);
        play->peek = (Peek){0};
        if (hand_selection(hand)->weapon.kind == upgrade) {
            tower_orders_focus(ui, hand);
        }
    }
}

static void trees_frame(Play *play, Rect field)
{
    Ui *ui = play->app->ui;
    int32_t price = map_terrain(query_map(play_game(play)), play->hand.selected)->clear_cost;
    Rect box = open_panel(play, field, (Vec){CLEAR_WIDTH, ui_target(ui, CONTROL_HEIGHT)});
    Button button = {.name = "clear",
                     // TRANSLATORS: A verb: to cut trees down. The number is the price.
                     .label = ui_format(ui, "Clear −%d", price),
                     .icon = "axe",
                     .look = price <= play_game(play)->state.gold ? BUTTON_PRIMARY : BUTTON_PLAIN};
    if (widget_button(ui, box, button)) {
        hand_clear_trees(&play->hand);
        play->in_panels = play->in_panels && hand_has_trees(&play->hand);
    }
}

void tower_orders_frame(Play *play, Rect field)
{
    HudState *hud = &play->hud;
    const Hand *hand = &play->hand;
    bool is_open = hand_selection(hand) || hand_has_trees(hand);
    if (!is_open || !cell_equal(hud->orders_cell, hand->selected)) {
        hud->orders_slide = (Slide){0};
        hud->orders = (Rect){0};
        hud->orders_cell = hand->selected;
    }
    if (is_open && slide_begin(play->app->ui, &hud->orders_slide, true, (Vec){0, PADDING})) {
        if (hand_selection(hand)) {
            tower_frame(play, field);
        } else {
            trees_frame(play, field);
        }
        slide_end(play->app->ui, &hud->orders_slide);
    }
}
