#include "ui/play/widgets/tower_tile.h"

#include <inttypes.h>

#include "ui/describe/names.h"
#include "ui/gfx/sprite.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    MARGIN = 4,
    LINE = 15,
    NAMED_HEIGHT = 60,
    ROOMY_HEIGHT = 84,
    DESCRIBED_HEIGHT = 50,
    ROW_PICTURE = 38,
    PRICE_WIDTH = 46,
    KEY_WIDTH = 22,
};

// Dimming says "too dear" as well as the colour does.
static const float dear_opacity = 0.4f;

static void draw_price(Ui *ui, Rect box, const TowerTile *tile, LabelStyle style)
{
    const Theme *theme = gfx_theme(ui_gfx(ui));
    char *price = text_printf("%d", tile->price);
    style.color = tile->price <= tile->gold ? theme->gold : theme->bad;
    label_fit(ui_gfx(ui), price, box, style);
    free(price);
}

static void draw_key(Ui *ui, Rect box, Action action, Align align)
{
    LabelStyle style = widget_type(ui, TYPE_NOTE);
    style.size -= 2;
    style.align = align;
    if (action != ACTION_NONE) {
        label_fit(ui_gfx(ui), ui_key_name(ui, action).text, box, style);
    }
}

static void draw_row(Ui *ui, Rect box, const TowerTile *tile, float opacity)
{
    LabelStyle style = widget_type(ui, TYPE_STRONG);
    sprite_tower(ui_gfx(ui), tile->kind, layout_left(&box, fminf(box.h, ROW_PICTURE), GAP - 2),
                 opacity);
    if (box.h >= DESCRIBED_HEIGHT) {
        LabelStyle note = widget_type(ui, TYPE_NOTE);
        note.size -= 1;
        Rect about = layout_bottom(&box, 2 * label_line_height(note) + 1, 0);
        label_wrap(ui_gfx(ui), about_tower(ui_language(ui), tile->kind), about, note);
    }
    draw_key(ui, layout_right(&box, KEY_WIDTH, 0), tile->action, ALIGN_CENTRE);
    Rect price = layout_right(&box, PRICE_WIDTH, MARGIN);
    label_fit(ui_gfx(ui), name_of_tower(ui_language(ui), tile->kind), box, style);
    style.align = ALIGN_RIGHT;
    draw_price(ui, price, tile, style);
}

static void draw_square(Ui *ui, Rect box, const TowerTile *tile, float opacity)
{
    float height = box.h + 2 * MARGIN;
    bool roomy = height >= ROOMY_HEIGHT;
    LabelStyle style = widget_type(ui, TYPE_CAPTION);
    style.align = ALIGN_CENTRE;
    style.color = gfx_theme(ui_gfx(ui))->text;
    style.size += roomy ? 1 : -1;
    float line = roomy ? LINE + 2 : LINE - 3;
    Rect corner = {box.x + 1, box.y, KEY_WIDTH, line};

    draw_price(ui, layout_bottom(&box, line, 0), tile, style);
    if (height >= NAMED_HEIGHT) {
        label_fit(ui_gfx(ui), name_of_tower(ui_language(ui), tile->kind),
                  layout_bottom(&box, line, 0), style);
    }
    sprite_tower(ui_gfx(ui), tile->kind, roomy ? rect_inset(box, MARGIN) : box, opacity);
    if (height >= NAMED_HEIGHT) {
        draw_key(ui, corner, tile->action, ALIGN_LEFT);
    }
}

static const char *describe_tile(Ui *ui, const TowerTile *tile)
{
    const char *name = name_of_tower(ui_language(ui), tile->kind);
    KeyName key = tile->action == ACTION_NONE ? (KeyName){0} : ui_key_name(ui, tile->action);
    if (key.text[0]) {
        // TRANSLATORS: A name, and the key that chooses it.
        name = ui_format(ui, "%s (%s)", name, key.text);
    }
    int32_t lacking = tile->price - tile->gold;
    if (lacking <= 0) {
        return name;
    }
    return ui_plural(ui, lacking, "%s: %d more gold needed", "%s: %d more gold needed", name,
                     lacking);
}

Touch tower_tile_frame(Ui *ui, Rect box, TowerTile tile)
{
    Touch touch = widget_card(ui, tile.name, box, tile.selected, TOUCH_PLAIN);
    float opacity = tile.price <= tile.gold ? 1 : dear_opacity;
    if (box.w > 3 * box.h) {
        draw_row(ui, rect_inset(box, MARGIN), &tile, opacity);
        return touch;
    }
    draw_square(ui, rect_inset(box, MARGIN), &tile, opacity);
    if ((touch.hovered || touch.focused) && (box.h < NAMED_HEIGHT || tile.price > tile.gold)) {
        ui_tip(ui, box, describe_tile(ui, &tile));
    }
    return touch;
}
