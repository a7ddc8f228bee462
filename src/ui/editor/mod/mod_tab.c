#include "ui/editor/mod/mod_tab.h"

#include <stdio.h>

#include "ui/describe/kind_stats.h"
#include "ui/gfx/shape.h"

#define TRIAL_SHARE 0.36f

enum {
    STRIP_HEIGHT = 26
};

int32_t mod_tab_index(const Editor *editor)
{
    const Workbench *bench = &editor->bench;
    return kind_edit_index(&editor->analysis.catalog, bench->sort, bench->ids[bench->sort]);
}

Choice mod_tab_describe(const Editor *editor, const char *prefix, int32_t index)
{
    const Language *language = ui_language(editor->app->ui);
    const void *row = kind_edit_row(&editor->analysis.catalog, editor->bench.sort, index);
    Choice choice = {.value = index};
    const char *label = NULL;
    if (editor->bench.sort == SORT_TOWER) {
        label = name_of_tower(language, choice.tower = row);
    } else if (editor->bench.sort == SORT_ENEMY) {
        label = name_of_enemy(language, choice.enemy = row);
    } else {
        label = name_of_power(language, choice.power = row);
    }
    text_copy(choice.label, sizeof choice.label, label);
    text_copy(choice.note, sizeof choice.note, row);
    snprintf(choice.name, sizeof choice.name, "%s-%s", prefix, (const char *)row);
    return choice;
}

const char *mod_tab_phase_note(Ui *ui, const Choice *choice)
{
    Milli share = choice->enemy ? choice->enemy->phase_at : 0;
    return share > 0 ? ui_format(ui, "%s%%", figure_percent(share).text) : "";
}

void mod_tab_choose(Editor *editor, KindSort sort, const char *id)
{
    Workbench *bench = &editor->bench;
    bench->form.offset = sort == bench->sort ? bench->form.offset : 0;
    bench->sort = sort;
    text_copy(bench->ids[sort], ID_SIZE, id);
    bench->is_fresh = true;
    bench->trial_version = 0;
    ui_wake(editor->app->ui, 0);
}

bool mod_tab_show_finding(Editor *editor, const Finding *finding)
{
    const KindLine *first = kind_edit_find(&editor->document->kinds[finding->sort], finding->id);
    if (kind_edit_index(&editor->analysis.catalog, finding->sort, finding->id) == NO_KIND ||
        !first || first->line != finding->problem->line) {
        return false;
    }
    mod_tab_choose(editor, finding->sort, finding->id);
    editor->bench.reveal = finding->kind_column;
    return finding->kind_column == COLUMN_ID ||
           kind_edit_tables[finding->sort].shape->fields[finding->kind_column].group;
}

void mod_tab_show_change(Editor *editor, SourceRole role, size_t offset)
{
    const char *text = editor->document->editable.sources.of[role].text;
    int32_t line = 1;
    for (size_t i = 0; text && text[i] && i < offset; i++) {
        line += text[i] == '\n';
    }
    for (KindSort sort = 0; sort < SORT_COUNT; sort++) {
        if (kind_edit_tables[sort].mod != role) {
            continue;
        }
        const KindLines *lines = &editor->document->kinds[sort];
        char id[ID_SIZE];
        text_copy(id, sizeof id, editor->bench.ids[sort]);
        for (int32_t i = 0; i < lines->count; i++) {
            if (lines->items[i].line == line) {
                text_copy(id, sizeof id, lines->items[i].cells[COLUMN_ID]);
            }
        }
        mod_tab_choose(editor, sort, id);
    }
}

void mod_tab_close(Editor *editor)
{
    trial_free(editor->bench.trial);
    if (editor->bench.view) {
        board_view_free(editor->bench.view);
    }
}

// At first, and when the chosen row has gone.
static void choose_usual(Editor *editor)
{
    static const char *const usual[SORT_COUNT] = {"gun", "grunt", "meteor"};
    KindSort sort = editor->bench.sort;
    const Catalog *catalog = &editor->analysis.catalog;
    if (mod_tab_index(editor) == NO_KIND && kind_edit_count(catalog, sort) > 0) {
        int32_t index = max32(kind_edit_index(catalog, sort, usual[sort]), 0);
        mod_tab_choose(editor, sort, kind_edit_row(catalog, sort, index));
    }
}

static void run_trial(Editor *editor)
{
    Workbench *bench = &editor->bench;
    bench->view = bench->view ? bench->view : board_view_create();
    if (bench->trial_version != editor->document->version ||
        (bench->trial && trial_is_over(bench->trial))) {
        trial_free(bench->trial);
        bench->trial =
            trial_create(&editor->document->editable.sources, bench->sort, bench->ids[bench->sort]);
        bench->trial_version = editor->document->version;
        board_view_reset(bench->view);
    }
    if (!bench->trial) {
        return;
    }
    float seconds = ui_input(editor->app->ui)->seconds;
    board_view_set_reduced_motion(bench->view,
                                  editor->app->profile->settings.of[SETTING_REDUCED_MOTION] != 0);
    board_view_advance(bench->view, seconds);
    for (bench->between += seconds * TICKS_PER_SECOND; bench->between >= 1;) {
        bench->between -= trial_step(bench->trial) ? 1.0f : 0.0f;
        board_view_observe(bench->view, bench->trial->game);
    }
    ui_wake(editor->app->ui, 0);
}

static void draw_trial(Editor *editor, Rect area)
{
    Gfx *gfx = editor->app->gfx;
    Workbench *bench = &editor->bench;
    const Trial *trial = bench->trial;
    Camera camera = {0};
    camera_frame(&camera, &trial->level->map, area, gfx_scale(gfx));
    Overlay overlay = {.surroundings = area, .flyers_due = FLYERS_NO_MORE};
    if (trial->sort == SORT_TOWER && trial->index != trial->level->catalog.warden) {
        const TowerKind *kind = &trial->level->catalog.towers.items[trial->index];
        overlay.range_centre = cell_centre(trial->cell);
        overlay.range = kind->range;
        overlay.min_range = kind->min_range;
    }
    Rect outer = gfx_clip(gfx, area);
    board_view_draw(bench->view, gfx, &camera, trial->game, bench->between, &overlay);
    gfx_unclip(gfx, outer);
    shape_outline(gfx, rect_inset(area, -3), 5, 4, COLOR_OUTLINE);
    shape_outline(gfx, rect_inset(area, -2), 4, 2, COLOR_BRASS);
}

// The figures that the player will be shown, and how the trial's enemies differ from the table's.
static void draw_figures(const Editor *editor, Rect strip)
{
    Ui *ui = editor->app->ui;
    Gfx *gfx = editor->app->gfx;
    const Trial *trial = editor->bench.trial;
    const Catalog *catalog = &trial->level->catalog;
    const Language *language = ui_language(ui);
    KindStats stats =
        trial->sort == SORT_TOWER   ? kind_stats_tower(language, catalog, trial->index, NULL)
        : trial->sort == SORT_ENEMY ? kind_stats_enemy(language, catalog, trial->index, MILLI)
                                    : kind_stats_power(language, catalog, trial->index);
    widget_plaque(ui, strip);
    Rect rest = {strip.x + GAP, strip.y, strip.w - 2 * GAP, strip.h};
    LabelStyle note = widget_type(ui, TYPE_NOTE);
    LabelStyle figure = widget_type(ui, TYPE_STRONG);
    if (trial->health != MILLI) {
        const char *text =
            ui_format(ui, "Enemies here have %s%% health", figure_percent(trial->health).text);
        label_fit(gfx, text, layout_right(&rest, label_width(gfx, text, note) + 1, PADDING), note);
    }
    for (int32_t i = 0; i < stats.stat_count; i++) {
        const Stat *stat = &stats.stats[i];
        if (label_width(gfx, stat->label, note) + SMALL_GAP + label_width(gfx, stat->text, figure) <
            rest.w) {
            layout_left(&rest, label_fit(gfx, stat->label, rest, note), SMALL_GAP);
            layout_left(&rest, label_fit(gfx, stat->text, rest, figure), PADDING);
        }
    }
}

void mod_tab_frame(Editor *editor, Rect area)
{
    Ui *ui = editor->app->ui;
    choose_usual(editor);
    run_trial(editor);
    Rect stage = layout_top(&area, roundf(area.h * TRIAL_SHARE), GAP);
    if (editor->bench.trial) {
        draw_figures(editor, layout_bottom(&stage, STRIP_HEIGHT, SMALL_GAP + 2));
        draw_trial(editor, stage);
    } else {
        LabelStyle style = widget_type(ui, TYPE_NOTE);
        style.align = ALIGN_CENTRE;
        label_fit(editor->app->gfx, ui_text(ui, "The picture comes back when the table is mended."),
                  widget_parchment(ui, stage), style);
    }
    kind_form_frame(editor, area);
}
