// The side panel of the mod's tab: every tower, enemy or power, and ways to add and drop one.
#include "ui/editor/common/naming.h"
#include "ui/editor/mod/mod_tab.h"
#include "ui/editor/model/kind_rows.h"
#include "ui/gfx/sprite.h"

enum {
    ROW_HEIGHT = 36,
    ROW_PITCH = ROW_HEIGHT + SMALL_GAP,
    SORTS_HEIGHT = 30,
    MARK_SIZE = 14,
    UPGRADE_INDENT = 10,
};

// A phase is no whole enemy, and there is only one warden.
static int32_t base_for_new(const Editor *editor)
{
    const Catalog *catalog = &editor->analysis.catalog;
    int32_t index = mod_tab_index(editor);
    if (editor->bench.sort == SORT_ENEMY && catalog->enemies.items[index].original != NO_KIND) {
        return catalog->enemies.items[index].original;
    }
    bool is_unit = editor->bench.sort == SORT_TOWER && catalog->towers.items[index].health > 0;
    return is_unit ? catalog_find_tower(catalog, "gun") : index;
}

static char *foresee(void *owner, const char *name, Report *report)
{
    const Editor *editor = owner;
    char id[ID_SIZE];
    if (!kind_rows_make_id(&editor->analysis.catalog, editor->bench.sort, name, id, report)) {
        return NULL;
    }
    return text_duplicate(ui_format(editor->app->ui,
                                    "It starts as a copy of %s. The files will know it as '%s'.",
                                    mod_tab_describe(editor, "", base_for_new(editor)).label, id));
}

static void add_kind(void *owner, const char *name)
{
    Editor *editor = owner;
    KindSort sort = editor->bench.sort;
    const Catalog *catalog = &editor->analysis.catalog;
    char id[ID_SIZE];
    Report report = {0};
    if (name && kind_rows_make_id(catalog, sort, name, id, &report) &&
        kind_rows_add(editor->document, sort, id, name,
                      kind_edit_row(catalog, sort, base_for_new(editor)), &report)) {
        mod_tab_choose(editor, sort, id);
        editor->bench.form.offset = 0;
    }
    editor_complain(editor, &report);
}

static void ask_for_name(Editor *editor)
{
    static const char *const titles[SORT_COUNT] = {
        TRANSLATABLE("New tower"), TRANSLATABLE("New enemy"), TRANSLATABLE("New power")};
    Ui *ui = editor->app->ui;
    Naming naming = {.title = ui_text(ui, titles[editor->bench.sort]),
                     .placeholder = ui_text(ui, "Name"),
                     .verb = ui_text(ui, "Create"),
                     .owner = editor,
                     .foresee = foresee,
                     .answer = add_kind};
    text_copy(naming.name, sizeof naming.name, naming.title);
    naming_open(editor->app, naming);
}

static void offer_buttons(Editor *editor, Rect row)
{
    Ui *ui = editor->app->ui;
    KindSort sort = editor->bench.sort;
    const char *id = editor->bench.ids[sort];
    Button add = {"kind-new", ui_text(ui, "New…"), "plus",
                  .tip = ui_text(ui, "Make one of your own, based on the chosen one"),
                  .disabled = mod_tab_index(editor) == NO_KIND};
    if (widget_button(ui, layout_column(row, 0, 2, GAP), add)) {
        ask_for_name(editor);
    }
    Button remove = {"kind-remove", ui_text(ui, "Remove"),
                     .tip = ui_text(ui, "Drop its row: one of the game's goes back to how it was"),
                     .disabled = !kind_edit_find(&editor->document->kinds[sort], id)};
    if (widget_button(ui, layout_column(row, 1, 2, GAP), remove)) {
        kind_rows_remove(editor->document, sort, id);
    }
}

static void offer_kind(Editor *editor, int32_t index, Rect rect)
{
    Ui *ui = editor->app->ui;
    Gfx *gfx = editor->app->gfx;
    KindSort sort = editor->bench.sort;
    Choice choice = mod_tab_describe(editor, "kind", index);
    int32_t depth = choice.tower ? clamp32(choice.tower->tier - 1, 0, 3)
                                 : choice.enemy && choice.enemy->phase_at > 0;
    layout_left(&rect, (float)(depth * UPGRADE_INDENT), 0);
    bool is_chosen = index == mod_tab_index(editor);
    Touch touch = widget_card(ui, choice.name, rect, is_chosen, TOUCH_PLAIN);
    Rect rest = rect_inset(rect, 2);
    chooser_draw_picture(gfx, &choice, layout_left(&rest, rest.h + SMALL_GAP, SMALL_GAP));
    if (kind_edit_find(&editor->document->kinds[sort], choice.note)) {
        layout_right(&rest, GAP, 0);
        sprite_icon(gfx, "brush", layout_right(&rest, MARK_SIZE, SMALL_GAP), COLOR_RIBBON);
    }
    const char *share = mod_tab_phase_note(ui, &choice);
    LabelStyle note = widget_type(ui, TYPE_NOTE);
    label_fit(gfx, share, layout_right(&rest, label_width(gfx, share, note) + GAP, 0), note);
    label_fit(gfx, choice.label, rest, widget_type(ui, TYPE_NAME));
    if (touch.clicked) {
        mod_tab_choose(editor, sort, choice.note);
    }
}

void kind_list_frame(Editor *editor, Rect area)
{
    static const char *const labels[SORT_COUNT] = {TRANSLATABLE("Towers"), TRANSLATABLE("Enemies"),
                                                   TRANSLATABLE("Powers")};
    Ui *ui = editor->app->ui;
    Workbench *bench = &editor->bench;
    const char *shown[SORT_COUNT];
    int32_t sort = (int32_t)bench->sort;
    if (widget_segments(ui, "sort", layout_top(&area, SORTS_HEIGHT, GAP),
                        editor_translate_options(editor, (Options){labels, SORT_COUNT}, shown),
                        &sort)) {
        char id[ID_SIZE];
        text_copy(id, sizeof id, bench->ids[sort]);
        mod_tab_choose(editor, (KindSort)sort, id);
    }
    offer_buttons(editor, layout_top(&area, BAR_HEIGHT, GAP));
    if (bench->is_fresh && mod_tab_index(editor) != NO_KIND) {
        float top = (float)(mod_tab_index(editor) * ROW_PITCH);
        bench->list.offset = float_clamp(bench->list.offset, top + ROW_PITCH - area.h, top);
        bench->is_fresh = false;
    }
    int32_t count = kind_edit_count(&editor->analysis.catalog, bench->sort);
    Rect all = scroll_begin(ui, &bench->list, area, (float)(count * ROW_PITCH));
    RowRange range = scroll_rows(&bench->list, ROW_PITCH, count);
    for (int32_t i = range.first; i < range.end; i++) {
        offer_kind(editor, i, layout_grid(all, i, 1, ROW_HEIGHT, SMALL_GAP));
    }
    scroll_end(ui, &bench->list);
}
