#include "ui/play/panel/tower_orders.h"

#include "sim/query.h"
#include "ui/describe/names.h"
#include "ui/play/model/tower_keys.h"
#include "ui/play/widgets/tower_tile.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    ORDER_HEIGHT = 32,
    ORDER_GAP = 4,
    UPGRADE_ROW = 36,
    DESCRIBED_ROW = 62,
    ROOM_TO_DESCRIBE = 310,
    UPGRADE_TILE = 46,
    TILE_COLUMNS = 5,
    MAX_TILES = 3 * TILE_COLUMNS, // any others are built over the wall from the hand
    MAX_ROWS = 2,
    SELL_WIDTH = 96,
    KEYED_UPGRADES = ACTION_UPGRADE_4 - ACTION_UPGRADE_1 + 1,
};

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
    style.color = gfx_theme(ui_gfx(ui))->gold;
    label_fit(ui_gfx(ui), label, rect_inset(box, ORDER_GAP), style);
    if (touch.hovered || touch.focused) {
        peek->selling = true;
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
                     .disabled = !aims};
    return (Targeting)((now + widget_button(ui, box, button)) % TARGET_COUNT);
}

static int32_t upgrades_frame(Ui *ui, Rect *rest, const Game *game, const Tower *tower, Peek *peek)
{
    const Catalog *catalog = &game->level->catalog;
    int32_t from = tower->weapon.kind;
    int32_t count = 0;
    while (count < MAX_TILES && hand_upgradable(catalog, from, count) != NO_KIND) {
        count++;
    }
    int32_t columns = count <= MAX_ROWS ? 1 : TILE_COLUMNS;
    int32_t rows = (count + columns - 1) / columns;
    float row = rest->h >= ROOM_TO_DESCRIBE ? DESCRIBED_ROW : UPGRADE_ROW;
    float height = columns == 1 ? row : UPGRADE_TILE;
    Rect grid = layout_bottom(rest, (float)rows * (height + ORDER_GAP), GAP);

    int32_t chosen = NO_KIND;
    for (int32_t i = 0; i < count; i++) {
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
        Rect box = layout_grid(grid, i, columns, height, ORDER_GAP);
        Touch touch = tower_tile_frame(ui, box, tile);
        free(name);
        peek->upgrade = touch.hovered || touch.focused ? kind : peek->upgrade;
        chosen = touch.clicked ? kind : chosen;
    }
    return chosen;
}

// Never on selling, where one press too many would cost a tower.
void tower_orders_focus(Ui *ui, const Hand *hand)
{
    const Tower *tower = hand_selection(hand);
    bool grows =
        hand_upgradable(&hand_game(hand)->level->catalog, tower->weapon.kind, 0) != NO_KIND;
    ui_focus(ui, grows ? "upgrade-1" : "target");
}

bool tower_orders_frame(Ui *ui, Rect *rest, Hand *hand, Peek *peek)
{
    const Game *game = hand_game(hand);
    const Tower *tower = hand_selection(hand);
    Rect row = layout_bottom(rest, ORDER_HEIGHT, 0);
    bool sold = sell_frame(ui, layout_right(&row, SELL_WIDTH, ORDER_GAP), game, tower, peek);
    Targeting targeting = targeting_frame(ui, row, game, tower);
    int32_t upgrade = upgrades_frame(ui, rest, game, tower, peek);

    if (sold) {
        hand_sell(hand);
    } else if (targeting != tower->weapon.targeting) {
        hand_target(hand, targeting);
    } else if (upgrade != NO_KIND) {
        hand_upgrade(hand, upgrade);
        peek->upgrade = NO_KIND;
        if (hand_selection(hand)->weapon.kind == upgrade) {
            tower_orders_focus(ui, hand);
        }
    }
    return sold;
}
