#include "ui/play/widgets/sheet.h"

#include "ui/gfx/shape.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    HEADING_HEIGHT = 26,
    LINE_HEIGHT = 18,
    METER_HEIGHT = 4,
    BULLET_WIDTH = 12,
    ENTRY_PICTURE = 36,
    SMALL_GAP = 4,
    TALLEST_NOTE = 400,
};

static Rect take(Sheet *sheet, float height, float gap)
{
    Rect row = {sheet->rest.x, sheet->rest.y, sheet->rest.w, height};
    sheet->rest.y += height + gap;
    sheet->gap = height > 0 ? gap : sheet->gap + gap;
    return row;
}

static float spacing(const Sheet *sheet, float tight, float roomy)
{
    return sheet->density == DENSITY_TIGHT ? tight : roomy;
}

// Draws a text at the right of a row, and takes its room from the row.
static void draw_right(Gfx *gfx, Rect *row, const char *text, LabelStyle style)
{
    style.align = ALIGN_RIGHT;
    layout_right(row, label_fit(gfx, text, *row, style), SMALL_GAP);
}

void sheet_heading(Sheet *sheet, const char *text, const char *aside)
{
    Rect row = take(sheet, HEADING_HEIGHT, spacing(sheet, 2, GAP - 2));
    draw_right(ui_gfx(sheet->ui), &row, aside, widget_type(sheet->ui, TYPE_NOTE));
    label_fit(ui_gfx(sheet->ui), text, row, widget_type(sheet->ui, TYPE_HEADING));
}

void sheet_caption(Sheet *sheet, const char *text)
{
    take(sheet, 0, spacing(sheet, 0, SMALL_GAP));
    label_fit(ui_gfx(sheet->ui), text, take(sheet, LINE_HEIGHT, spacing(sheet, 2, SMALL_GAP)),
              widget_type(sheet->ui, TYPE_CAPTION));
}

void sheet_note(Sheet *sheet, const char *text)
{
    if (text[0]) {
        Rect box = {sheet->rest.x, sheet->rest.y, sheet->rest.w, TALLEST_NOTE};
        take(sheet, label_wrap(ui_gfx(sheet->ui), text, box, widget_type(sheet->ui, TYPE_NOTE)),
             spacing(sheet, GAP - 2, GAP + SMALL_GAP));
    }
}

static void draw_stat(Sheet *sheet, const Stat *stat, const Stat *was)
{
    Gfx *gfx = ui_gfx(sheet->ui);
    const Theme *theme = gfx_theme(gfx);
    bool changes = was && was->value != stat->value;
    Color change = changes && stat->value < was->value ? theme->bad : theme->good;
    LabelStyle plain = widget_type(sheet->ui, TYPE_NOTE);
    LabelStyle bold = plain;
    bold.bold = true;
    bold.color = changes || stat->boosted ? change : theme->text;

    Rect row = take(sheet, LINE_HEIGHT, spacing(sheet, 1, SMALL_GAP));
    draw_right(gfx, &row, stat->text, bold);
    if (changes) {
        draw_right(gfx, &row, "→", plain);
        draw_right(gfx, &row, was->text, plain);
    } else if (stat->boosted) {
        // TRANSLATORS: Beside a number that a neighbouring tower raises.
        draw_right(gfx, &row, ui_text(sheet->ui, "boosted"), plain);
    }
    plain.color = theme->text;
    label_fit(gfx, stat->label, row, plain);

    Rect bar = take(sheet, spacing(sheet, METER_HEIGHT - 1, METER_HEIGHT + 1),
                    spacing(sheet, GAP - 2, GAP + 2));
    widget_meter(sheet->ui, bar, changes ? fmaxf(stat->share, was->share) : stat->share,
                 changes ? change : theme->accent);
    if (changes) {
        bar.w *= fminf(stat->share, was->share);
        shape_round(gfx, bar, bar.h / 2, theme->accent);
    }
}

void sheet_stats(Sheet *sheet, const KindStats *stats, const KindStats *before)
{
    for (int32_t i = 0; i < stats->stat_count; i++) {
        const Stat *stat = &stats->stats[i];
        draw_stat(sheet, stat, before ? kind_stats_find(before, stat->id) : NULL);
    }
}

static void write_point(Sheet *sheet, const char *text)
{
    Gfx *gfx = ui_gfx(sheet->ui);
    LabelStyle style = widget_type(sheet->ui, TYPE_NOTE);
    style.color = gfx_theme(gfx)->text;
    Rect box = {sheet->rest.x, sheet->rest.y, sheet->rest.w, TALLEST_NOTE};
    Rect bullet = layout_left(&box, BULLET_WIDTH, 0);
    Vec dot = {bullet.x + SMALL_GAP, bullet.y + label_line_height(style) / 2};
    shape_disc(gfx, dot, 2, gfx_theme(gfx)->accent);
    take(sheet, label_wrap(gfx, text, box, style), spacing(sheet, 0, 2));
}

void sheet_traits(Sheet *sheet, const KindStats *stats)
{
    Text run = {0};
    for (int32_t i = 0; i < stats->trait_count; i++) {
        text_format(&run, "%s%s", run.length > 0 ? " · " : "", stats->traits[i]);
        if (sheet->density != DENSITY_TIGHT || i == stats->trait_count - 1) {
            write_point(sheet, text_string(&run));
            text_clear(&run);
        }
    }
    text_free(&run);
    take(sheet, 0, stats->trait_count > 0 ? spacing(sheet, SMALL_GAP, GAP) : 0);
}

Rect sheet_entry(Sheet *sheet, const char *title, const char *note)
{
    Gfx *gfx = ui_gfx(sheet->ui);
    LabelStyle style = widget_type(sheet->ui, TYPE_NOTE);
    style.size -= 1;
    float width = sheet->rest.w - ENTRY_PICTURE - 3 * (GAP - 2);
    float height = LINE_HEIGHT + (note[0] ? label_wrap_height(gfx, note, width, style) : 0);
    Rect card = take(sheet, fmaxf(height, note[0] ? ENTRY_PICTURE : 0) + 2 * (GAP - 2),
                     spacing(sheet, SMALL_GAP, GAP));
    shape_round(gfx, card, CARD_RADIUS, gfx_theme(gfx)->card);

    Rect box = rect_inset(card, GAP - 2);
    Rect picture = rect_inset(layout_left(&box, ENTRY_PICTURE, GAP - 2), note[0] ? 0 : -SMALL_GAP);
    LabelStyle strong = widget_type(sheet->ui, TYPE_STRONG);
    strong.size -= 1;
    label_fit(gfx, title, layout_top(&box, LINE_HEIGHT, 0), strong);
    label_wrap(gfx, note, (Rect){box.x, box.y, width, TALLEST_NOTE}, style);
    return picture;
}
