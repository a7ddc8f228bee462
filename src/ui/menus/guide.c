// Every tower, in its tree of upgrades, and every enemy. All of it comes from the tables.
#include <stdio.h>

#include "level/level_file.h"
#include "ui/app/dialog.h"
#include "ui/describe/kind_stats.h"
#include "ui/describe/names.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"
#include "ui/menus/guide_entry.h"
#include "ui/menus/menus.h"
#include "ui/menus/page.h"
#include "ui/widgets/scroll.h"

enum {
    WIDTH = 1240,
    TABS_WIDTH = 320,
    ENTRY_WIDTH = 340,
    CARD_HEIGHT = 56,
    CARD_GAP = 6,
    BRANCH_GAP = 20,
    ENEMY_HEIGHT = 76,
    ENEMY_WIDTH = 170,
    NO_PARENT = -1,
};

typedef enum {
    TAB_TOWERS,
    TAB_ENEMIES,
    TAB_COUNT,
} GuideTab;

// A tower's place in the trees.
typedef struct {
    bool placed;
    int32_t row;
    int32_t column;
    int32_t parent;
} Branch;

typedef struct {
    Catalog own; // empty if the catalog is a level's
    const Catalog *catalog;
    Branch *branches; // by kind
    int32_t rows;
    int32_t columns;

    int32_t tab;
    int32_t chosen[TAB_COUNT];
    Scroll list;
    Scroll entry;
    float entry_height;
} Guide;

// The first upgrade goes on along the row, and each of the others starts a new one.
static void place(Guide *guide, int32_t kind, int32_t column, int32_t parent)
{
    guide->branches[kind] = (Branch){true, guide->rows, column, parent};
    guide->columns = max32(guide->columns, column + 1);
    const TowerKind *tower = &guide->catalog->towers.items[kind];
    bool is_leaf = true;
    for (int32_t i = 0; i < tower->upgrade_count && kind != guide->catalog->wall; i++) {
        if (!guide->branches[tower->upgrades[i]].placed) {
            place(guide, tower->upgrades[i], column + 1, kind);
            is_leaf = false;
        }
    }
    guide->rows += is_leaf;
}

static void plant_trees(Guide *guide)
{
    const Catalog *catalog = guide->catalog;
    guide->branches = mem_alloc((size_t)catalog->towers.count, sizeof(Branch));
    for (int32_t kind = 0; kind < catalog->towers.count; kind++) {
        if (catalog->towers.items[kind].tier <= 1 && !guide->branches[kind].placed) {
            place(guide, kind, 0, NO_PARENT);
        }
    }
}

static Rect branch_rect(const Guide *guide, Rect content, int32_t kind)
{
    const Branch *branch = &guide->branches[kind];
    Rect row = layout_grid(content, branch->row, 1, CARD_HEIGHT, CARD_GAP);
    float gap = fminf(BRANCH_GAP, row.w / (float)guide->columns / 4);
    return layout_column(row, branch->column, guide->columns, gap);
}

static void draw_link(Gfx *gfx, Rect from, Rect to)
{
    Color color = gfx_theme(gfx)->line;
    float bend = (from.x + from.w + to.x) / 2 - 1;
    float top = rect_centre(from).y - 1;
    float bottom = rect_centre(to).y - 1;
    shape_rect(gfx, (Rect){from.x + from.w, top, bend - from.x - from.w, 2}, color);
    shape_rect(gfx, (Rect){bend, top, 2, bottom - top}, color);
    shape_rect(gfx, (Rect){bend, bottom, to.x - bend, 2}, color);
}

typedef struct {
    int32_t kind;
    const char *id;
    const char *name;
    const char *note;
} Card;

// Returns the box for its picture.
static Rect offer_card(Guide *guide, Ui *ui, Rect rect, Card card)
{
    char name[NAME_SIZE];
    snprintf(name, sizeof name, "%s-%s", guide->tab == TAB_TOWERS ? "tower" : "enemy", card.id);
    bool chosen = guide->chosen[guide->tab] == card.kind;
    Touch touch = widget_card(ui, name, rect, chosen, chosen ? TOUCH_PREFERRED : TOUCH_PLAIN);
    if ((touch.clicked || touch.focused) && !chosen) {
        guide->chosen[guide->tab] = card.kind;
        guide->entry.offset = 0;
        ui_wake(ui, 0);
    }
    Rect rest = rect_inset(rect, CARD_GAP);
    Rect picture = layout_left(&rest, fminf(rest.h, rest.w), GAP);
    Rect words = layout_centre(rest, rest.w, card.note[0] ? 40 : 20);
    label_fit(ui_gfx(ui), card.name, layout_top(&words, 20, 0), widget_type(ui, TYPE_STRONG));
    label_fit(ui_gfx(ui), card.note, words, widget_type(ui, TYPE_NOTE));
    return picture;
}

static void offer_towers(Guide *guide, Ui *ui, Rect view)
{
    float pitch = CARD_HEIGHT + CARD_GAP;
    Rect content = scroll_begin(ui, &guide->list, view, (float)guide->rows * pitch - CARD_GAP);
    RowRange rows = scroll_rows(&guide->list, pitch, guide->rows);
    for (int32_t kind = 0; kind < guide->catalog->towers.count; kind++) {
        const Branch *branch = &guide->branches[kind];
        Rect rect = branch_rect(guide, content, kind);
        if (branch->placed && branch->parent != NO_PARENT) {
            draw_link(ui_gfx(ui), branch_rect(guide, content, branch->parent), rect);
        }
        // A column has gaps, so the focus needs more than one row beyond the view to move to.
        if (!branch->placed || branch->row < rows.first - MAX_UPGRADES ||
            branch->row >= rows.end + MAX_UPGRADES) {
            continue;
        }
        const TowerKind *tower = &guide->catalog->towers.items[kind];
        const char *price =
            tower->health > 0 ? "" : ui_plural(ui, tower->cost, "%d gold", "%d gold", tower->cost);
        Rect picture = offer_card(
            guide, ui, rect, (Card){kind, tower->id, name_of_tower(ui_language(ui), tower), price});
        sprite_tower(ui_gfx(ui), tower, picture, 1);
    }
    scroll_end(ui, &guide->list);
}

static void offer_enemies(Guide *guide, Ui *ui, Rect view)
{
    int32_t count = guide->catalog->enemies.count;
    int32_t columns = max32(1, (int32_t)(view.w / ENEMY_WIDTH));
    int32_t row_count = (count + columns - 1) / columns;
    float pitch = ENEMY_HEIGHT + GAP;
    Rect content = scroll_begin(ui, &guide->list, view, (float)row_count * pitch - GAP);
    RowRange rows = scroll_rows(&guide->list, pitch, row_count);
    for (int32_t kind = rows.first * columns; kind < min32(rows.end * columns, count); kind++) {
        const EnemyKind *enemy = &guide->catalog->enemies.items[kind];
        Rect picture = offer_card(guide, ui, layout_grid(content, kind, columns, ENEMY_HEIGHT, GAP),
                                  (Card){kind, enemy->id, name_of_enemy(ui_language(ui), enemy),
                                         kind_stats_tag(ui_language(ui), enemy)});
        sprite_enemy(ui_gfx(ui), enemy, picture, 1);
    }
    scroll_end(ui, &guide->list);
}

static void draw_entry(Guide *guide, Ui *ui, Rect panel)
{
    widget_panel(ui, panel);
    Rect area = scroll_begin(ui, &guide->entry, rect_inset(panel, PADDING), guide->entry_height);
    area.h = INFINITY;
    int32_t kind = guide->chosen[guide->tab];
    float height = guide->tab == TAB_TOWERS ? guide_entry_tower(ui, area, guide->catalog, kind)
                                            : guide_entry_enemy(ui, area, guide->catalog, kind);
    if (fabsf(height - guide->entry_height) >= 1) {
        guide->entry_height = height;
        ui_wake(ui, 0);
    }
    scroll_end(ui, &guide->entry);
}

static void frame(void *self, App *app)
{
    const char *labels[TAB_COUNT] = {ui_text(app->ui, "Towers"), ui_text(app->ui, "Enemies")};
    Guide *guide = self;
    Page page = page_begin(app, ui_text(app->ui, "Guide"), WIDTH);
    if (widget_tabs(app->ui, "tab", layout_left(&page.header, TABS_WIDTH, 0),
                    (Options){labels, TAB_COUNT}, &guide->tab)) {
        guide->list.offset = 0;
    }
    Rect panel = layout_right(&page.body, fminf(ENTRY_WIDTH, page.body.w / 3), PADDING);
    if (guide->tab == TAB_TOWERS) {
        offer_towers(guide, app->ui, page.body);
    } else {
        offer_enemies(guide, app->ui, page.body);
    }
    draw_entry(guide, app->ui, panel);
    page_offer_help(app);
}

static void close_guide(void *self, App *app)
{
    (void)app;
    Guide *guide = self;
    catalog_free(&guide->own);
    free(guide->branches);
    free(guide);
}

void guide_open(App *app, const Level *level)
{
    const Catalog *catalog = level ? &level->catalog : NULL;
    static const ScreenType type = {
        .name = "guide", .context = CONTEXT_MENU, .frame = frame, .close = close_guide};
    Guide *guide = mem_alloc(1, sizeof *guide);
    Report report = {0};
    if (catalog || level_file_load_catalog(&guide->own, &report)) {
        guide->catalog = catalog ? catalog : &guide->own;
        guide->chosen[TAB_TOWERS] = catalog_find_tower(guide->catalog, "gun");
        plant_trees(guide);
        app_push(app, &type, guide);
    } else {
        dialog_report(app, ui_text(app->ui, "The tables have errors"), &report);
        close_guide(guide, app);
    }
    report_free(&report);
}
