// The waves in numbers: a chart of them all, and the side panel for the chosen one.

#include "ui/describe/names.h"
#include "ui/editor/model/wave_rows.h"
#include "ui/editor/waves/waves_tab.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"

#define LARGEST_TOTAL 1e30 // a mod's offspring can multiply without end

enum {
    AXIS_WIDTH = 44,
    AXIS_HEIGHT = 16,
    NARROWEST_BAR = 3,
    WIDEST_BAR = 44,
    NUMBER_ROOM = 26,
    KEY_SIZE = 10,
    TOTAL_HEIGHT = 24,
    GROUP_HEIGHT = 38,
};

typedef struct {
    Rect plot;
    int32_t bars;
    int32_t per_bar; // waves; a bar shows the heaviest of them
    WaveWeight top;
} Chart;

static const char *amount_of(Ui *ui, double value)
{
    if (value >= 1e12) {
        return ui_format(ui, "%.0e", value);
    }
    if (value >= 1e6) {
        // TRANSLATORS: millions, in little room
        return ui_format(ui, "%.4gM", round(value / 1e5) / 10);
    }
    if (value >= 1e4) {
        // TRANSLATORS: thousands, in little room
        return ui_format(ui, "%.4gk", round(value / 1e2) / 10);
    }
    return ui_format(ui, "%.0f", value);
}

static WaveWeight heaviest(const LevelAnalysis *analysis, int32_t first, int32_t count)
{
    WaveWeight most = {0};
    for (int32_t i = first; i < min32(first + count, analysis->weights.count); i++) {
        most.health = fmin(fmax(most.health, analysis->weights.items[i].health), LARGEST_TOTAL);
        most.bounty = fmin(fmax(most.bounty, analysis->weights.items[i].bounty), LARGEST_TOTAL);
    }
    return most;
}

// A round number that is no less, and whose half is round too.
static double axis_top(double most)
{
    double unit = pow(10, floor(log10(fmax(most, 10))));
    unit = most < 2 * unit ? unit / 5 : unit;
    return fmax(ceil(most / unit), 1) * unit;
}

static Vec point_of(const Chart *chart, int32_t bar, double share)
{
    Rect plot = chart->plot;
    return (Vec){plot.x + plot.w * ((float)bar + 0.5f) / (float)chart->bars,
                 plot.y + plot.h * (float)(1 - share)};
}

static void draw_key(Ui *ui, Rect row)
{
    Gfx *gfx = ui_gfx(ui);
    const Theme *theme = gfx_theme(gfx);
    LabelStyle style = widget_type(ui, TYPE_CAPTION);
    Rect swatch = layout_centre(layout_left(&row, KEY_SIZE, GAP), KEY_SIZE, KEY_SIZE);
    shape_round(gfx, swatch, 2, COLOR_RIBBON);
    label_fit(gfx, ui_text(ui, "Total health"), row, style);
    style.align = ALIGN_RIGHT;
    layout_right(&row, label_fit(gfx, ui_text(ui, "Bounty"), row, style), GAP);
    Vec at = rect_centre(layout_right(&row, 2 * KEY_SIZE, 0));
    shape_line(gfx, (Vec){at.x - KEY_SIZE, at.y}, (Vec){at.x + KEY_SIZE, at.y}, 2, theme->gold);
    shape_disc(gfx, at, SMALL_GAP, theme->gold);
}

static void draw_axes(Ui *ui, const Chart *chart)
{
    Gfx *gfx = ui_gfx(ui);
    Rect plot = chart->plot;
    for (int32_t half = 0; half <= 2; half++) {
        float y = point_of(chart, 0, half / 2.0).y;
        shape_rect(gfx, (Rect){plot.x, y, plot.w, 1}, gfx_theme(gfx)->line);
        LabelStyle style = widget_type(ui, TYPE_NOTE);
        style.align = ALIGN_RIGHT;
        label_draw(gfx, amount_of(ui, chart->top.health * half / 2), (Vec){plot.x - GAP, y}, style);
        style.align = ALIGN_LEFT;
        style.color = gfx_theme(gfx)->gold;
        label_draw(gfx, amount_of(ui, chart->top.bounty * half / 2),
                   (Vec){plot.x + plot.w + GAP, y}, style);
    }
}

static void draw_bars(const Editor *editor, const Chart *chart)
{
    Gfx *gfx = editor->app->gfx;
    const Theme *theme = gfx_theme(gfx);
    float pitch = chart->plot.w / (float)chart->bars;
    float width = fminf(pitch * 0.72f, WIDEST_BAR);
    int32_t numbered = (int32_t)ceilf(NUMBER_ROOM * (chart->per_bar > 1 ? 2.0f : 1.0f) / pitch);
    float floor = chart->plot.y + chart->plot.h;
    Vec *line = mem_alloc((size_t)chart->bars, sizeof *line);
    for (int32_t bar = 0; bar < chart->bars; bar++) {
        WaveWeight weight = heaviest(&editor->analysis, bar * chart->per_bar, chart->per_bar);
        Vec top = point_of(chart, bar, weight.health / chart->top.health);
        top.y = fminf(top.y, floor - 2);
        bool is_chosen = (editor->wave - 1) / chart->per_bar == bar;
        if (is_chosen) {
            shape_round(gfx, (Rect){top.x - width / 2 - 3, chart->plot.y, width + 6, chart->plot.h},
                        SMALL_GAP, color_fade(theme->text, 0.1f));
        }
        shape_round(gfx, (Rect){top.x - width / 2, top.y, width, floor - top.y},
                    fminf(3, width / 3), is_chosen ? COLOR_RIBBON : color_fade(COLOR_RIBBON, 0.6f));
        line[bar] = point_of(chart, bar, weight.bounty / chart->top.bounty);
        if ((bar + 1) % numbered == 0) {
            LabelStyle style = widget_type(editor->app->ui, is_chosen ? TYPE_STRONG : TYPE_NOTE);
            style.align = ALIGN_CENTRE;
            label_draw(gfx, amount_of(editor->app->ui, bar * chart->per_bar + 1),
                       (Vec){top.x, floor + AXIS_HEIGHT - SMALL_GAP}, style);
        }
    }
    shape_path(gfx, line, chart->bars, 2, theme->gold);
    for (int32_t bar = 0; pitch > PADDING && bar < chart->bars; bar++) {
        shape_disc(gfx, line[bar], SMALL_GAP, theme->gold);
    }
    free(line);
}

static void offer_choice(Editor *editor, const Chart *chart)
{
    Ui *ui = editor->app->ui;
    Touch touch = ui_touch(ui, "chart", chart->plot, TOUCH_NO_FOCUS);
    float along = (ui_input(ui)->pointer.x - chart->plot.x) / chart->plot.w;
    int32_t bar = min32((int32_t)(float_clamp(along, 0, 1) * (float)chart->bars), chart->bars - 1);
    if (touch.held && editor->wave != bar * chart->per_bar + 1) {
        waves_tab_show_wave(editor, bar * chart->per_bar + 1);
    }
}

void wave_chart_frame(Editor *editor, Rect area)
{
    Ui *ui = editor->app->ui;
    const LevelAnalysis *analysis = &editor->analysis;
    Rect rest = widget_parchment(ui, area);
    draw_key(ui, layout_top(&rest, AXIS_HEIGHT, GAP + SMALL_GAP));
    int32_t count = analysis->weights.count;
    if (count == 0) {
        LabelStyle style = widget_type(ui, TYPE_NOTE);
        style.align = ALIGN_CENTRE;
        label_fit(editor->app->gfx, ui_text(ui, "The chart comes back when the table is mended."),
                  rest, style);
        return;
    }
    layout_left(&rest, AXIS_WIDTH, 0);
    layout_right(&rest, AXIS_WIDTH, 0);
    layout_bottom(&rest, AXIS_HEIGHT, 0);
    WaveWeight most = heaviest(analysis, 0, count);
    Chart chart = {rest, .per_bar = (int32_t)ceilf((float)count * NARROWEST_BAR / rest.w),
                   .top = {.health = axis_top(most.health), .bounty = axis_top(most.bounty)}};
    chart.bars = (count + chart.per_bar - 1) / chart.per_bar;
    offer_choice(editor, &chart);
    draw_axes(ui, &chart);
    draw_bars(editor, &chart);
}

static void draw_total(Ui *ui, Rect *rest, const char *label, double value)
{
    Rect row = layout_top(rest, TOTAL_HEIGHT, 0);
    LabelStyle style = widget_type(ui, TYPE_STRONG);
    style.align = ALIGN_RIGHT;
    layout_right(&row, label_fit(ui_gfx(ui), amount_of(ui, value), row, style), GAP);
    label_fit(ui_gfx(ui), label, row, widget_type(ui, TYPE_BODY));
}

static void draw_totals(const Editor *editor, Rect *rest)
{
    Ui *ui = editor->app->ui;
    const WaveWeight *weights = editor->analysis.weights.items;
    double gold = editor->document->file.map.gold;
    for (int32_t i = 0; i < editor->wave - 1; i++) {
        gold += weights[i].bounty;
    }
    draw_total(ui, rest, ui_text(ui, "Enemies"), weights[editor->wave - 1].enemies);
    draw_total(ui, rest, ui_text(ui, "Total health"), weights[editor->wave - 1].health);
    draw_total(ui, rest, ui_text(ui, "Bounty"), weights[editor->wave - 1].bounty);
    draw_total(ui, rest, ui_text(ui, "Gold to spend before it"), gold);
    layout_top(rest, GAP, 0);
}

// The copy with the row's rank and trait, or else the plain enemy, or NO_KIND.
static int32_t kind_of(const Catalog *catalog, const WaveLine *line)
{
    int32_t rank = catalog_find_modifier(catalog, line->cells[WAVE_RANK]);
    int32_t trait = catalog_find_modifier(catalog, line->cells[WAVE_TRAIT]);
    for (int32_t i = 0; i < catalog->enemies.count; i++) {
        const EnemyKind *kind = &catalog->enemies.items[i];
        if (kind->rank_modifier == rank && kind->trait_modifier == trait &&
            text_same(kind->id, line->cells[WAVE_ENEMY])) {
            return i;
        }
    }
    return catalog_find_enemy(catalog, line->cells[WAVE_ENEMY]);
}

static void draw_groups(const Editor *editor, Rect rest)
{
    Gfx *gfx = editor->app->gfx;
    const WaveLines *lines = &editor->document->lines;
    for (int32_t row = 0; row < lines->count && rest.h >= GROUP_HEIGHT; row++) {
        const WaveLine *line = &lines->items[row];
        int32_t index = wave_span_has(wave_edit_span(line), editor->wave)
                            ? kind_of(&editor->analysis.catalog, line)
                            : NO_KIND;
        if (index == NO_KIND) {
            continue;
        }
        const EnemyKind *kind = &editor->analysis.catalog.enemies.items[index];
        Rect box = layout_top(&rest, GROUP_HEIGHT, SMALL_GAP);
        widget_slip(editor->app->ui, box);
        sprite_enemy(gfx, kind, rect_inset(layout_left(&box, CONTROL_HEIGHT, 0), 2), 1);
        Ui *ui = editor->app->ui;
        Phrase name = name_of_ranked_enemy(ui_language(ui), &editor->analysis.catalog, index);
        const char *count = amount_of(ui, (double)wave_edit_count(line, editor->wave));
        // TRANSLATORS: an enemy's name, and how many of them
        const char *text = kind->flies ? ui_format(ui, "%s × %s · air", name.text, count)
                                       : ui_format(ui, "%s × %s", name.text, count);
        label_fit(gfx, text, box, widget_type(editor->app->ui, TYPE_BODY));
    }
}

void wave_panel_frame(Editor *editor, Rect area)
{
    Ui *ui = editor->app->ui;
    Document *document = editor->document;
    const char *title = ui_text(ui, "No waves");
    if (document->last_wave > 0) {
        title = ui_format(ui, "Wave %d of %d", editor->wave, document->last_wave);
    }
    label_fit(editor->app->gfx, title, layout_top(&area, TOTAL_HEIGHT, GAP),
              widget_type(ui, TYPE_HEADING));
    Rect row = layout_top(&area, BAR_HEIGHT, PADDING);
    if (editor->wave <= editor->analysis.weights.count) {
        draw_totals(editor, &area);
    }
    draw_groups(editor, area);
    Button add = {"add-wave", ui_text(ui, "Add wave"),
                  .tip = ui_text(ui, "Add a somewhat tougher copy after this one"),
                  .disabled = document->last_wave >= MAX_WAVES};
    if (widget_button(ui, layout_column(row, 0, 2, GAP), add)) {
        int32_t before = document->last_wave;
        wave_rows_add_wave(document, editor->wave);
        waves_tab_show_wave(editor, editor->wave + (before > 0 && document->last_wave > before));
    }
    Button remove = {"remove-wave", ui_text(ui, "Remove"),
                     .tip = ui_text(ui, "Remove this wave; the later ones move up"),
                     .look = BUTTON_DANGER, .disabled = document->last_wave == 0};
    if (widget_button(ui, layout_column(row, 1, 2, GAP), remove)) {
        wave_rows_remove_wave(document, editor->wave);
    }
}
