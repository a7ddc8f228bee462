#include "ui/world/workshop.h"

#include <stdio.h>

#include "campaign/perks.h"
#include "ui/describe/kind_stats.h"
#include "ui/gfx/sprite.h"
#include "ui/menus/page.h"
#include "ui/world/badge_grid.h"

enum {
    WIDTH = 1240,
    TOTAL_WIDTH = 140,
    RESET_WIDTH = 170,
    NOTE_HEIGHT = 22,
    PRICE_WIDTH = 48,
    TICK_SIDE = 26,
};

// What a player has to spend in a campaign, and what it is spent on.
typedef struct {
    const Catalog *catalog;
    Perks taken;
    int32_t stars;
    int32_t spare;
} Purse;

typedef struct {
    const Campaign *campaign;
    LIST(int32_t) perks; // modifiers, the cheapest first
    Scroll scroll;
} Workshop;

// The levels of a folder share its tables, so any that can be read will do.
static const Catalog *catalog_of(const Campaign *campaign)
{
    static const Catalog none = {.wall = NO_KIND};
    for (int32_t i = 0; i < campaign->levels.count; i++) {
        if (campaign->levels.items[i].level) {
            return &campaign->levels.items[i].level->catalog;
        }
    }
    return &none;
}

static Purse purse_of(const App *app, const Campaign *campaign)
{
    Purse purse = {catalog_of(campaign),
                   .stars = standing_stars(&app->profile->progress, campaign)};
    purse.taken = perks_in_force(&app->profile->settings.perks, purse.catalog, purse.stars);
    purse.spare = purse.stars - perks_price(&purse.taken, purse.catalog);
    return purse;
}

int32_t workshop_stars_to_use(const App *app, const Campaign *campaign)
{
    return perks_stars_to_use(&app->profile->settings.perks, catalog_of(campaign),
                              standing_stars(&app->profile->progress, campaign));
}

static void store(App *app, const Purse *purse)
{
    app->profile->settings.perks = purse->taken;
    profile_save_settings(app);
    ui_wake(app->ui, 0);
}

static void press(App *app, Purse *purse, const Modifier *perk)
{
    Ui *ui = app->ui;
    int32_t lacking = perk->stars - purse->spare;
    if (lacking > 0 && !perks_include(&purse->taken, perk->id)) {
        ui_toast(ui, TOAST_NOTE,
                 ui_plural(ui, lacking, "It needs %d more star. Win it, or take back another perk.",
                           "It needs %d more stars. Win them, or take back another perk.",
                           lacking));
    } else if (perks_toggle(&purse->taken, perk->id)) {
        store(app, purse);
    } else {
        ui_toast(ui, TOAST_NOTE, ui_text(ui, "There is no room for another perk."));
    }
}

static void offer_figures(Ui *ui, Rect card, const Catalog *catalog, int32_t modifier)
{
    KindStats stats = kind_stats_modifier(ui_language(ui), catalog, modifier);
    Text text = {0};
    for (int32_t i = 0; i < stats.trait_count; i++) {
        text_format(&text, "%s%s", i > 0 ? "\n" : "", stats.traits[i]);
    }
    ui_tip(ui, card, text_string(&text));
    text_free(&text);
}

static void offer_perk(App *app, Purse *purse, const BadgeGrid *grid, int32_t place,
                       int32_t modifier)
{
    Ui *ui = app->ui;
    const Modifier *perk = &purse->catalog->modifiers.items[modifier];
    char widget[2 * ID_SIZE];
    snprintf(widget, sizeof widget, "perk-%s", perk->id);
    bool is_taken = perks_include(&purse->taken, perk->id);
    Badge badge = {widget,
                   name_of_modifier(ui_language(ui), perk),
                   about_modifier(ui_language(ui), perk),
                   .is_lit = is_taken,
                   .is_dim = !is_taken && perk->stars > purse->spare,
                   .corner_width = PRICE_WIDTH};
    BadgeParts parts = badge_grid_offer(ui, grid, place, &badge);
    if (perk->picture[0]) {
        sprite_modifier(app->gfx, perk, parts.picture, badge.is_dim ? 0.55f : 1);
    } else {
        widget_medallion(ui, parts.picture, COLOR_WOOD);
    }
    if (is_taken) {
        Rect tick = {parts.picture.x + parts.picture.w - TICK_SIDE + GAP / 2.0f,
                     parts.picture.y + parts.picture.h - TICK_SIDE + GAP / 2.0f, TICK_SIDE,
                     TICK_SIDE};
        widget_medallion(ui, tick, COLOR_LEAF);
        sprite_icon(app->gfx, "check", rect_inset(tick, GAP - 2), COLOR_WHITE);
    }
    sprite_icon(app->gfx, "star", layout_right(&parts.corner, parts.corner.h, 2), COLOR_WHITE);
    LabelStyle style = widget_type(ui, TYPE_FIGURE);
    style.align = ALIGN_RIGHT;
    label_fit(app->gfx, ui_format(ui, "%d", perk->stars), parts.corner, style);
    if (parts.touch.hovered || parts.touch.focused) {
        offer_figures(ui, parts.card, purse->catalog, modifier);
    }
    if (parts.touch.clicked) {
        press(app, purse, perk);
    }
}

static void frame(void *self, App *app)
{
    Workshop *workshop = self;
    Ui *ui = app->ui;
    Purse purse = purse_of(app, workshop->campaign);
    Page page = page_begin(app, ui_text(ui, "Workshop"), WIDTH);
    page_draw_stars(ui, layout_right(&page.header, TOTAL_WIDTH, PADDING), purse.spare, purse.stars);
    Button reset = {.name = "reset",
                    .label = ui_text(ui, "Take all back"),
                    .icon = "undo",
                    .disabled = purse.taken.count == 0};
    if (widget_button(ui, layout_right(&page.header, RESET_WIDTH, GAP), reset)) {
        purse.taken = (Perks){.count = 0};
        store(app, &purse);
    }
    label_fit(app->gfx,
              ui_text(ui, "Perks hold in every new battle. Move your stars as often as you like."),
              layout_top(&page.body, NOTE_HEIGHT, GAP), widget_type(ui, TYPE_BODY));
    BadgeGrid grid = badge_grid_begin(ui, &workshop->scroll, page.body, workshop->perks.count);
    for (int32_t i = grid.first; i < grid.end; i++) {
        offer_perk(app, &purse, &grid, i, workshop->perks.items[i]);
    }
    scroll_end(ui, &workshop->scroll);
    page_offer_help(app);
}

static void close_workshop(void *self, App *app)
{
    (void)app;
    Workshop *workshop = self;
    free(workshop->perks.items);
    free(workshop);
}

void workshop_open(App *app, const Campaign *campaign)
{
    static const ScreenType type = {
        .name = "workshop", .context = CONTEXT_MENU, .frame = frame, .close = close_workshop};
    Workshop *workshop = mem_alloc(1, sizeof *workshop);
    workshop->campaign = campaign;
    const Catalog *catalog = catalog_of(campaign);
    const Modifier *rows = catalog->modifiers.items;
    for (int32_t i = 0; i < catalog->modifiers.count; i++) {
        if (rows[i].stars == 0) {
            continue;
        }
        LIST_PUSH(&workshop->perks, i);
        int32_t *perks = workshop->perks.items;
        for (int32_t at = workshop->perks.count - 1;
             at > 0 && rows[perks[at - 1]].stars > rows[i].stars; at--) {
            perks[at] = perks[at - 1];
            perks[at - 1] = i;
        }
    }
    app_push(app, &type, workshop);
}
