#include "ui/play/widgets/tower_tile.h"

#include "ui/describe/names.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    PRICE_HEIGHT = 16,
    NAME_HEIGHT = 15,
    TEXT_SIZE = 13,
    COIN_SIZE = 12,
    WIDEST_PRICE = 40, // a longer one is rounded
    NAMED_WIDTH = 52,
    NAMED_HEIGHT = 64,
    KEY_INSET = 10,
};

// Dimming says "too dear" as well as the colour does.
static const Color dear_shade = {70, 46, 30, 70};

void tower_tile_draw_price(Ui *ui, Rect box, const char *price, Color color)
{
    Gfx *gfx = ui_gfx(ui);
    LabelStyle style = {TEXT_SIZE, true, color, .outline = COLOR_OUTLINE};
    float width = fminf(label_width(gfx, price, style), WIDEST_PRICE);
    box = layout_centre(box, COIN_SIZE + 3 + width, box.h);
    sprite_icon(gfx, "coin", layout_left(&box, COIN_SIZE, 2), COLOR_WHITE);
    label_fit(gfx, price, box, style);
}

static bool has_name(Rect box)
{
    return box.w >= NAMED_WIDTH && box.h >= NAMED_HEIGHT;
}

static void draw_tile(Ui *ui, Rect box, const TowerTile *tile)
{
    Gfx *gfx = ui_gfx(ui);
    bool is_dear = tile->price > tile->gold;
    Rect rest = rect_inset(box, 1.5f);
    if (is_dear) {
        shape_round(gfx, rest, 4, dear_shade);
    }
    Rect foot = layout_bottom(&rest, PRICE_HEIGHT, 0);
    shape_round(gfx, foot, 4, tile->selected ? COLOR_RIBBON : COLOR_WOOD);
    tower_tile_draw_price(ui, foot, ui_format(ui, "%d", tile->price),
                          is_dear ? gfx_theme(gfx)->bad : gfx_theme(gfx)->gold);
    if (has_name(box)) {
        LabelStyle style = widget_type(ui, TYPE_NAME);
        style.size = TEXT_SIZE;
        style.align = ALIGN_CENTRE;
        label_fit(gfx, name_of_tower(ui_language(ui), tile->kind),
                  layout_bottom(&rest, NAME_HEIGHT, 0), style);
    } else if (box.h >= NAMED_HEIGHT && !ui_is_compact(ui)) {
        layout_top(&rest, KEY_CAP_HEIGHT, 0);
    }
    sprite_tower(gfx, tile->kind, rect_inset(rest, 1), 1);
    if (tile->action != ACTION_NONE) {
        widget_key_cap(ui, ui_key_name(ui, tile->action).text, (Vec){box.x + 1, box.y + KEY_INSET},
                       ALIGN_LEFT);
    }
}

Touch tower_tile_frame(Ui *ui, Rect box, TowerTile tile)
{
    Touch touch = widget_card(ui, tile.name, box, tile.selected, TOUCH_PLAIN);
    draw_tile(ui, box, &tile);
    int32_t lacking = tile.price - tile.gold;
    if ((touch.hovered || touch.focused) && lacking > 0) {
        ui_tip(ui, box,
               ui_plural(ui, lacking, "%s: %d more gold needed", "%s: %d more gold needed",
                         name_of_tower(ui_language(ui), tile.kind), lacking));
    }
    return touch;
}
