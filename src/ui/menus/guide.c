// The guide's screen: its tabs, their cards, and the open page. All of it comes from the tables.
#include <stdio.h>
#include <string.h>

#include "level/level_file.h"
#include "level/tables/terrain_file.h"
#include "ui/app/dialog.h"
#include "ui/gfx/shape.h"
#include "ui/menus/guide_entry.h"
#include "ui/menus/guide_picture.h"
#include "ui/menus/guide_tree.h"
#include "ui/menus/menus.h"
#include "ui/menus/page.h"
#include "ui/widgets/scroll.h"

#define ENTRY_SHARE 0.4f
#define PICTURE_SHARE 0.27f        // of a card's width, at most
#define PICTURE_PERIOD (1 / 30.0f) // seconds between the frames of one that moves

enum {
    WIDTH = 1240,
    TABS_WIDTH = 700,
    ENTRY_WIDTH = 450,
    CARD_HEIGHT = 70,
    CARD_GAP = 6,
    BRANCH_GAP = 22,
    CAPTION_HEIGHT = 26,
    NAME_HEIGHT = 20,
    NOTE_HEIGHT = 16,
    LEAST_WIDTH_FOR_ABOUT = 200,
};

static const struct {
    const char *label;
    const char *prefix; // of its cards' widgets
    float width;        // the least, of a card; and its height
    float height;
} tabs[GUIDE_TABS] = {
    [GUIDE_TOWERS] = {TRANSLATABLE("Towers"), "tower", 0, CARD_HEIGHT},
    [GUIDE_ENEMIES] = {TRANSLATABLE("Enemies"), "enemy", 86, 114},
    [GUIDE_POWERS] = {TRANSLATABLE("Powers"), "power", 330, 132},
    [GUIDE_MODIFIERS] = {TRANSLATABLE("Modifiers"), "modifier", 225, 76},
    [GUIDE_GROUND] = {TRANSLATABLE("Ground"), "ground", 225, 92},
    [GUIDE_RULES] = {TRANSLATABLE("Rules"), "rule", 420, 132},
};

typedef struct {
    Level *own; // NULL if it is of a game's level
    const Level *level;
    TowerTrees trees;

    int32_t tab;
    int32_t chosen[GUIDE_TABS]; // NO_KIND on a tab with nothing on it
    float seconds;              // that the chosen one has moved for
    Scroll list;
    Scroll entry;
    float entry_height;
} Guide;

static void draw_portrait_words(Ui *ui, Rect *rest, GuideWords words)
{
    LabelStyle name = widget_type(ui, TYPE_NAME);
    LabelStyle note = widget_type(ui, TYPE_NOTE);
    name.align = note.align = ALIGN_CENTRE;
    label_fit(ui_gfx(ui), words.note, layout_bottom(rest, NOTE_HEIGHT, 0), note);
    Rect room = layout_bottom(rest, NAME_HEIGHT, 0);
    // A long name takes a second line from the foot of the picture.
    label_fit(ui_gfx(ui), words.name, (Rect){room.x, room.y - 4, room.w, room.h + 8}, name);
}

static void draw_strip_words(Ui *ui, Rect rest, GuideWords words, const char *about)
{
    Gfx *gfx = ui_gfx(ui);
    LabelStyle small = widget_type(ui, TYPE_NOTE);
    float fixed = (float)(NAME_HEIGHT + (words.note[0] ? NOTE_HEIGHT + 2 : 0));
    float height = about[0] ? label_wrap_height(gfx, about, rest.w, small) : 0;
    rest = layout_centre(rest, rest.w, fixed + height + 1);
    label_fit(gfx, words.name, layout_top(&rest, NAME_HEIGHT, 0), widget_type(ui, TYPE_NAME));
    if (words.note[0]) {
        LabelStyle note = {small.size, true, .color = gfx_theme(gfx)->gold};
        label_fit(gfx, words.note, layout_top(&rest, NOTE_HEIGHT, 2), note);
    }
    if (about[0]) {
        label_wrap(gfx, about, rest, small);
    }
}

static void offer_card(Guide *guide, Ui *ui, Rect rect, int32_t index)
{
    GuideItem item = {(GuideTab)guide->tab, index};
    GuideWords words = guide_contents_words(ui, guide->level, item);
    char name[NAME_SIZE];
    snprintf(name, sizeof name, "%s-%s", tabs[item.tab].prefix, words.id);
    bool chosen = guide->chosen[item.tab] == index;
    Touch touch = widget_card(ui, name, rect, chosen, chosen ? TOUCH_PREFERRED : TOUCH_PLAIN);
    if ((touch.clicked || touch.focused) && !chosen) {
        guide->chosen[item.tab] = index;
        guide->entry.offset = 0;
        ui_wake(ui, 0);
    }
    // Those out of view are there only for the focus to move to.
    if (rect.y > guide->list.view.y + guide->list.view.h || rect.y + rect.h < guide->list.view.y) {
        return;
    }
    Rect rest = rect_inset(rect, CARD_GAP);
    Rect picture = rest;
    if (item.tab == GUIDE_ENEMIES) {
        draw_portrait_words(ui, &picture, words);
    } else {
        bool has_about = item.tab != GUIDE_TOWERS && rect.w >= LEAST_WIDTH_FOR_ABOUT;
        picture = layout_left(&rest, fminf(rest.h, rest.w * PICTURE_SHARE), GAP);
        char *opening = text_printf("%.*s", (int)strcspn(words.about, "\n"), words.about);
        draw_strip_words(ui, rest, words, has_about ? opening : "");
        free(opening);
    }
    guide_picture_draw(ui, guide->level, item, picture,
                       chosen || touch.hovered ? guide->seconds : 0);
}

// A column of the trees has gaps, so the focus needs more than one row beyond the view to move to.
static bool is_near_view(const Guide *guide, Rect rect)
{
    Rect view = guide->list.view;
    float margin = MAX_UPGRADES * (rect.h + CARD_GAP);
    return rect.y + rect.h > view.y - margin && rect.y < view.y + view.h + margin;
}

static Rect branch_rect(const Guide *guide, Rect content, int32_t kind)
{
    const Branch *branch = &guide->trees.branches[kind];
    Rect row = {content.x, content.y + roundf(branch->row * (CARD_HEIGHT + CARD_GAP)), content.w,
                CARD_HEIGHT};
    float gap = fminf(BRANCH_GAP, row.w / (float)guide->trees.columns / 4);
    return layout_column(row, branch->column, guide->trees.columns, gap);
}

static void draw_link(Gfx *gfx, Rect from, Rect to)
{
    float bend = (from.x + from.w + to.x) / 2 - 1;
    float start = rect_centre(from).y - 1;
    float end = rect_centre(to).y - 1;
    shape_rect(gfx, (Rect){from.x + from.w, start, bend - from.x - from.w, 3}, COLOR_BRASS);
    shape_rect(gfx, (Rect){bend, fminf(start, end), 3, fabsf(end - start) + 3}, COLOR_BRASS);
    shape_rect(gfx, (Rect){bend, end, to.x - bend, 3}, COLOR_BRASS);
}

static void offer_trees(Guide *guide, Ui *ui, Rect view)
{
    float height = (float)guide->trees.rows * (CARD_HEIGHT + CARD_GAP) - CARD_GAP;
    Rect content = scroll_begin(ui, &guide->list, view, height);
    for (int32_t kind = 0; kind < guide->level->catalog.towers.count; kind++) {
        const Branch *branch = &guide->trees.branches[kind];
        Rect rect = branch_rect(guide, content, kind);
        if (branch->placed && branch->parent != NO_KIND) {
            draw_link(ui_gfx(ui), branch_rect(guide, content, branch->parent), rect);
        }
        if (branch->placed && is_near_view(guide, rect)) {
            offer_card(guide, ui, rect, kind);
        }
    }
    scroll_end(ui, &guide->list);
}

// Returns its height, and with `only_measures` does no more.
static float offer_section(Guide *guide, Ui *ui, Rect rest, int32_t section, bool only_measures)
{
    GuideTab tab = (GuideTab)guide->tab;
    const char *caption = guide_contents_caption(ui, tab, section);
    Rect heading = layout_top(&rest, caption ? CAPTION_HEIGHT : 0, 0);
    int32_t columns = max32(1, (int32_t)((guide->list.view.w - SCROLL_BAR_ROOM) / tabs[tab].width));
    int32_t shown = 0;
    for (int32_t i = 0; i < guide_contents_count(guide->level, tab); i++) {
        if (guide_contents_section(guide->level, (GuideItem){tab, i}) != section) {
            continue;
        }
        Rect rect = layout_grid(rest, shown++, columns, tabs[tab].height, CARD_GAP);
        if (!only_measures && is_near_view(guide, rect)) {
            offer_card(guide, ui, rect, i);
        }
    }
    if (shown > 0 && caption && !only_measures) {
        widget_caption(ui, heading, caption);
    }
    int32_t rows = (shown + columns - 1) / columns;
    return shown > 0 ? heading.h + (float)rows * (tabs[tab].height + CARD_GAP) : 0;
}

static void offer_sections(Guide *guide, Ui *ui, Rect view)
{
    guide->list.view = view;
    float height = -CARD_GAP;
    for (int32_t section = 0; section < GUIDE_SECTIONS; section++) {
        height += offer_section(guide, ui, view, section, true);
    }
    Rect rest = scroll_begin(ui, &guide->list, view, height);
    for (int32_t section = 0; section < GUIDE_SECTIONS; section++) {
        rest.y += offer_section(guide, ui, rest, section, false);
    }
    scroll_end(ui, &guide->list);
}

static void draw_entry(Guide *guide, Ui *ui, Rect window, GuideItem item)
{
    layout_top(&window, GAP, 0);
    Rect view = widget_window(ui, window, guide_contents_words(ui, guide->level, item).name);
    Rect area = scroll_begin(ui, &guide->entry, view, guide->entry_height);
    area.h = INFINITY;
    float height = guide_entry_draw(ui, area, guide->level, item, guide->seconds);
    if (fabsf(height - guide->entry_height) >= 1) {
        guide->entry_height = height;
        ui_wake(ui, 0);
    }
    scroll_end(ui, &guide->entry);
}

static void offer_tabs(Guide *guide, Ui *ui, Rect header)
{
    const char *labels[GUIDE_TABS];
    for (GuideTab tab = 0; tab < GUIDE_TABS; tab++) {
        labels[tab] = ui_text(ui, tabs[tab].label);
    }
    if (widget_tabs(ui, "tab", layout_left(&header, TABS_WIDTH, 0), (Options){labels, GUIDE_TABS},
                    &guide->tab)) {
        guide->list.offset = 0;
        guide->entry.offset = 0;
    }
}

static void frame(void *self, App *app)
{
    Guide *guide = self;
    Ui *ui = app->ui;
    Page page = page_begin(app, ui_text(ui, "Guide"), WIDTH);
    offer_tabs(guide, ui, page.header);
    Rect window =
        layout_right(&page.body, fminf(ENTRY_WIDTH, roundf(page.body.w * ENTRY_SHARE)), GAP + 2);
    widget_panel(ui, page.body);
    (guide->tab == GUIDE_TOWERS ? offer_trees : offer_sections)(guide, ui,
                                                                rect_inset(page.body, PADDING));
    GuideItem item = {(GuideTab)guide->tab, guide->chosen[guide->tab]};
    if (item.index != NO_KIND) {
        draw_entry(guide, ui, window, item);
    }
    if (guide_picture_moves(item) && !app->profile->settings.of[SETTING_REDUCED_MOTION]) {
        guide->seconds += ui_input(ui)->seconds;
        ui_wake(ui, PICTURE_PERIOD);
    }
    page_offer_help(app);
}

static void close_guide(void *self, App *app)
{
    (void)app;
    Guide *guide = self;
    level_free(guide->own);
    free(guide->trees.branches);
    free(guide);
}

// The game's own tables, with no map or waves. Free it even if there are errors.
static Level *load_tables(Report *report)
{
    Level *level = mem_alloc(1, sizeof *level);
    Sources sources = {0};
    if (level_file_load_catalog(&level->catalog, report) &&
        sources_read_table(&sources, SOURCE_TERRAIN, NULL, report)) {
        terrain_file_parse(&level->map.terrains, &sources, report);
    }
    sources_free(&sources);
    return level;
}

void guide_open(App *app, const Level *level)
{
    static const ScreenType type = {
        .name = "guide", .context = CONTEXT_MENU, .frame = frame, .close = close_guide};
    Guide *guide = mem_alloc(1, sizeof *guide);
    Report report = {0};
    guide->own = level ? NULL : load_tables(&report);
    guide->level = level ? level : guide->own;
    if (report.errors == 0) {
        for (GuideTab tab = 0; tab < GUIDE_TABS; tab++) {
            guide->chosen[tab] = guide_contents_count(guide->level, tab) > 0 ? 0 : NO_KIND;
        }
        guide->chosen[GUIDE_TOWERS] = catalog_find_tower(&guide->level->catalog, "gun");
        guide->trees = guide_tree_lay_out(&guide->level->catalog);
        app_push(app, &type, guide);
    } else {
        dialog_report(app, ui_text(app->ui, "The tables have errors"), &report);
        close_guide(guide, app);
    }
    report_free(&report);
}
