// The settings that are lists of ids, as cards to turn on and off: towers, powers and modifiers.
#include <stdio.h>

#include "ui/describe/kind_stats.h"
#include "ui/editor/settings/settings_tab.h"
#include "ui/gfx/sprite.h"

enum {
    TICK_SIZE = 14,
    NAME_HEIGHT = 16,
};

// A row of the table that a setting names.
typedef struct {
    const char *id;
    const char *name;
    const char *about;
    bool is_listed; // false for an upgrade, which a map cannot name
    bool is_fixed;  // on, whatever the map says
} Offer;

typedef struct {
    MapSetting setting;
    bool starts_full; // with no setting, all are on
    const char *caption;
    const char *prefix; // of its widgets
    float width;        // the least, of a card
    float height;
} OfferList;

static const OfferList lists[] = {
    {MAP_TOWERS, true, TRANSLATABLE("Towers on offer"), "tower", 74, 74},
    {MAP_THIRD_TIERS, true, TRANSLATABLE("Third tiers on offer"), "third", 74, 74},
    {MAP_POWERS, true, TRANSLATABLE("Powers on offer"), "power", 90, 66},
    {MAP_MODIFIERS, false, TRANSLATABLE("Modifiers in force"), "modifier", 170, 32},
    {MAP_CHALLENGES, false, TRANSLATABLE("Challenges, up to two"), "challenge", 170, 32},
};

static bool is_of_towers(MapSetting setting)
{
    return setting == MAP_TOWERS || setting == MAP_THIRD_TIERS;
}

// The first of a family's third tier, or NO_KIND.
static int32_t find_third_tier(const Catalog *catalog, int32_t family)
{
    for (int32_t i = 0; i < catalog->towers.count; i++) {
        if (catalog->towers.items[i].family == family && catalog->towers.items[i].tier >= 3) {
            return i;
        }
    }
    return NO_KIND;
}

static int32_t count_rows(const Catalog *catalog, MapSetting setting)
{
    if (is_of_towers(setting)) {
        return catalog->towers.count;
    }
    return setting == MAP_POWERS ? catalog->powers.count : catalog->modifiers.count;
}

static bool is_named(const Editor *editor, MapSetting setting, const char *id)
{
    const Catalog *catalog = &editor->analysis.catalog;
    for (Span rest = editor->document->file.settings[setting].text; rest.length > 0;) {
        char item[ID_SIZE];
        span_copy(span_take_item(&rest), item, sizeof item);
        // Any tower of a family opens its third tier.
        int32_t tower = setting == MAP_THIRD_TIERS ? catalog_find_tower(catalog, item) : NO_KIND;
        if (tower != NO_KIND && catalog->towers.items[tower].tier > 1) {
            tower = catalog->towers.items[tower].family;
        }
        if (text_same(tower == NO_KIND ? item : catalog->towers.items[tower].id, id)) {
            return true;
        }
    }
    return false;
}

// Boons are too many to list, and a perk is no challenge. One that the map has is shown all the
// same.
static bool suits(const Editor *editor, MapSetting setting, const Modifier *row)
{
    bool is_usual = kind_stats_modifier_use(row) != MODIFIER_AS_BOON &&
                    (setting == MAP_MODIFIERS || row->stars == 0);
    return is_usual || is_named(editor, setting, row->id);
}

static Offer offer_at(const Editor *editor, MapSetting setting, int32_t index)
{
    const Catalog *catalog = &editor->analysis.catalog;
    const Language *language = ui_language(editor->app->ui);
    if (is_of_towers(setting)) {
        const TowerKind *kind = &catalog->towers.items[index];
        return (Offer){kind->id, name_of_tower(language, kind), about_tower(language, kind),
                       kind->tier == 1 &&
                           (setting == MAP_TOWERS || find_third_tier(catalog, index) != NO_KIND),
                       setting == MAP_TOWERS && text_same(kind->id, "gun")};
    }
    if (setting == MAP_POWERS) {
        const PowerKind *kind = &catalog->powers.items[index];
        return (Offer){kind->id, name_of_power(language, kind), about_power(language, kind),
                       .is_listed = true};
    }
    const Modifier *row = &catalog->modifiers.items[index];
    return (Offer){row->id, name_of_modifier(language, row), about_modifier(language, row),
                   .is_listed = suits(editor, setting, row)};
}

static bool is_on(const Editor *editor, const OfferList *list, Offer offer)
{
    bool is_empty = editor->document->file.settings[list->setting].text.length == 0;
    return offer.is_fixed || (is_empty && list->starts_full) ||
           is_named(editor, list->setting, offer.id);
}

static void add_id(Text *ids, Span id)
{
    text_format(ids, "%s%.*s", ids->length > 0 ? " " : "", id.length, id.start);
}

// Modifiers act in the order written, so the others keep theirs. What names nothing is dropped.
static void toggle_modifier(const Editor *editor, MapSetting setting, Offer toggled, bool was_on,
                            Text *ids)
{
    for (Span rest = editor->document->file.settings[setting].text; rest.length > 0;) {
        char id[ID_SIZE];
        span_copy(span_take_item(&rest), id, sizeof id);
        if (!text_same(id, toggled.id) &&
            catalog_find_modifier(&editor->analysis.catalog, id) != NO_KIND) {
            add_id(ids, span_of(id));
        }
    }
    if (!was_on) {
        add_id(ids, span_of(toggled.id));
    }
}

static void toggle_offer(const Editor *editor, const OfferList *list, int32_t toggled, Text *ids)
{
    bool has_all = true;
    for (int32_t i = 0; i < count_rows(&editor->analysis.catalog, list->setting); i++) {
        Offer offer = offer_at(editor, list->setting, i);
        bool stays = offer.is_fixed || is_on(editor, list, offer) != (i == toggled);
        has_all = has_all && (stays || !offer.is_listed);
        if (stays && offer.is_listed) {
            add_id(ids, span_of(offer.id));
        }
    }
    if (has_all) {
        text_clear(ids);
    } else if (ids->length == 0) {
        text_add(ids, "none");
    }
}

static void toggle(Editor *editor, const OfferList *list, int32_t index)
{
    Text ids = {0};
    Offer offer = offer_at(editor, list->setting, index);
    if (list->starts_full) {
        toggle_offer(editor, list, index, &ids);
    } else {
        toggle_modifier(editor, list->setting, offer, is_on(editor, list, offer), &ids);
    }
    // One challenge too many puts out the oldest.
    Span kept = span_of(text_string(&ids));
    Span rest = kept;
    for (int32_t count = 0; list->setting == MAP_CHALLENGES && rest.length > 0; count++) {
        span_take_item(&rest);
        if (count >= MAX_CHALLENGES) {
            span_take_item(&kept);
        }
    }
    Report report = {0};
    document_set(editor->document, list->setting, span_trim(kept).start, &report);
    editor_complain(editor, &report);
    text_free(&ids);
}

static void draw_face(const Editor *editor, MapSetting setting, int32_t index, Rect rest, bool on)
{
    Gfx *gfx = editor->app->gfx;
    const Catalog *catalog = &editor->analysis.catalog;
    const Theme *theme = gfx_theme(gfx);
    LabelStyle style = widget_type(editor->app->ui, TYPE_CAPTION);
    style.color = on ? theme->text : theme->text_dim;
    const char *name = offer_at(editor, setting, index).name;
    if (setting == MAP_MODIFIERS || setting == MAP_CHALLENGES) {
        Rect tick = layout_left(&rest, rest.h, SMALL_GAP + 2);
        widget_inset(editor->app->ui, tick);
        if (on) {
            sprite_icon(gfx, "check", rect_inset(tick, 2), theme->good);
        }
        label_fit(gfx, name, rest, style);
        return;
    }
    style.align = ALIGN_CENTRE;
    label_fit(gfx, name, layout_bottom(&rest, NAME_HEIGHT, 0), style);
    float opacity = on ? 1 : 0.3f;
    if (is_of_towers(setting)) {
        int32_t shown = setting == MAP_TOWERS ? index : find_third_tier(catalog, index);
        sprite_tower(gfx, &catalog->towers.items[shown], rest, opacity);
    } else {
        char *path = text_printf("powers/%s", catalog->powers.items[index].picture);
        sprite_draw(gfx, sprite_find(gfx, path), rect_centre(rest),
                    (SpriteStyle){.size = rest.h, .fade = 1 - opacity});
        free(path);
    }
    sprite_icon(gfx, on ? "check" : "lock", (Rect){rest.x, rest.y, TICK_SIZE, TICK_SIZE},
                on ? theme->good : theme->text_dim);
}

static void offer_card(Editor *editor, const OfferList *list, int32_t index, Rect rect)
{
    Ui *ui = editor->app->ui;
    Offer offer = offer_at(editor, list->setting, index);
    char name[NAME_SIZE];
    snprintf(name, sizeof name, "%s-%s", list->prefix, offer.id);
    Touch touch = widget_card(ui, name, rect, false, TOUCH_PLAIN);
    draw_face(editor, list->setting, index, rect_inset(rect, SMALL_GAP + 1),
              is_on(editor, list, offer));
    if (touch.hovered || touch.focused) {
        ui_tip(ui, rect, offer.is_fixed ? ui_text(ui, "Every level has this one.") : offer.about);
    }
    if (touch.clicked) {
        toggle(editor, list, index);
    }
}

static int32_t count_listed(const Editor *editor, MapSetting setting)
{
    int32_t count = 0;
    for (int32_t i = 0; i < count_rows(&editor->analysis.catalog, setting); i++) {
        count += offer_at(editor, setting, i).is_listed;
    }
    return count;
}

static void offer_list(Editor *editor, const OfferList *list, Rect *rest)
{
    int32_t count = max32(count_listed(editor, list->setting), 1);
    int32_t rows = (int32_t)ceilf((float)count / fmaxf(1, floorf(rest->w / list->width)));
    editor_caption(editor, rest, ui_text(editor->app->ui, list->caption));
    Rect grid = layout_top(rest, (float)rows * (list->height + SMALL_GAP), GAP);
    int32_t shown = 0;
    for (int32_t i = 0; i < count_rows(&editor->analysis.catalog, list->setting); i++) {
        if (offer_at(editor, list->setting, i).is_listed) {
            offer_card(
                editor, list, i,
                layout_grid(grid, shown++, (count + rows - 1) / rows, list->height, SMALL_GAP));
        }
    }
}

void offers_frame(Editor *editor, Rect *rest)
{
    for (int32_t i = 0; i < COUNT_OF(lists); i++) {
        offer_list(editor, &lists[i], rest);
    }
}
