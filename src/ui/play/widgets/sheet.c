#include "ui/play/widgets/sheet.h"

#include "ui/gfx/shape.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    LABEL_WIDTH = 108,
    VALUE_WIDTH = 38,
    LINE_HEIGHT = 18,
    METER_HEIGHT = 8,
    BULLET_WIDTH = 12,
    ENTRY_PICTURE = 34,
    SMALL_GAP = 4,
    TALLEST_NOTE = 400,
};

static const float tightest_label = 0.97f; // of its width; a longer one shortens its bar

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
    sheet->title = phrase_of(text);
    if (aside[0]) {
        LabelStyle style = widget_type(sheet->ui, TYPE_NAME);
        style.size -= 2;
        style.align = ALIGN_CENTRE;
        label_fit(ui_gfx(sheet->ui), aside, take(sheet, LINE_HEIGHT, spacing(sheet, 2, SMALL_GAP)),
                  style);
    }
}

void sheet_caption(Sheet *sheet, const char *text)
{
    widget_caption(sheet->ui, take(sheet, LINE_HEIGHT, spacing(sheet, 2, SMALL_GAP)), text);
}

void sheet_note(Sheet *sheet, const char *text)
{
    if (text[0]) {
        Rect box = {sheet->rest.x, sheet->rest.y, sheet->rest.w, TALLEST_NOTE};
        take(sheet, label_wrap(ui_gfx(sheet->ui), text, box, widget_type(sheet->ui, TYPE_NOTE)),
             spacing(sheet, 2, GAP - 2));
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

    Rect row = take(sheet, LINE_HEIGHT, spacing(sheet, 0, 2));
    float lead = fmaxf(LABEL_WIDTH, tightest_label * label_width(gfx, stat->label, plain));
    Rect bar = {row.x + lead, rect_centre(row).y - METER_HEIGHT / 2.0f, row.w - lead - VALUE_WIDTH,
                METER_HEIGHT};
    draw_right(gfx, &row, stat->text, bold);
    if (changes) {
        draw_right(gfx, &row, "→", plain);
        draw_right(gfx, &row, was->text, plain);
    } else if (stat->boosted) {
        // TRANSLATORS: Beside a number that a neighbouring tower or high ground raises.
        draw_right(gfx, &row, ui_text(sheet->ui, "boosted"), plain);
    } else if (bar.w > 2 * METER_HEIGHT && bar.x + bar.w <= row.x + row.w) {
        widget_meter(sheet->ui, bar, stat->share, COLOR_RIBBON);
        row.w = lead - SMALL_GAP;
    }
    plain.color = theme->text;
    label_fit(gfx, stat->label, row, plain);
}

void sheet_stats(Sheet *sheet, const KindStats *stats, const KindStats *before)
{
    for (int32_t i = 0; i < stats->stat_count; i++) {
        const Stat *stat = &stats->stats[i];
        draw_stat(sheet, stat, before ? kind_stats_find(before, stat->id) : NULL);
    }
    take(sheet, 0, stats->stat_count > 0 ? 2 : 0);
}

static void write_point(Sheet *sheet, const char *text)
{
    Gfx *gfx = ui_gfx(sheet->ui);
    LabelStyle style = widget_type(sheet->ui, TYPE_NOTE);
    style.color = gfx_theme(gfx)->text;
    Rect box = {sheet->rest.x, sheet->rest.y, sheet->rest.w, TALLEST_NOTE};
    Rect bullet = layout_left(&box, BULLET_WIDTH, 0);
    Vec dot = {bullet.x + SMALL_GAP, bullet.y + label_line_height(style) / 2};
    shape_disc(gfx, dot, 2, gfx_theme(gfx)->caption);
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
    take(sheet, 0, stats->trait_count > 0 ? spacing(sheet, 2, SMALL_GAP) : 0);
}

Rect sheet_entry(Sheet *sheet, const char *title, const char *note)
{
    Gfx *gfx = ui_gfx(sheet->ui);
    LabelStyle style = widget_type(sheet->ui, TYPE_NOTE);
    style.size -= 1;
    float width = sheet->rest.w - ENTRY_PICTURE - SMALL_GAP;
    LabelStyle name = widget_type(sheet->ui, TYPE_NAME);
    name.size -= 2;
    Rect words = {sheet->rest.x + ENTRY_PICTURE + SMALL_GAP, sheet->rest.y, width, TALLEST_NOTE};
    layout_top(&words, label_wrap(gfx, title, words, name), 0);
    float height = words.y - sheet->rest.y + (note[0] ? label_wrap(gfx, note, words, style) : 0);
    float side = note[0] ? ENTRY_PICTURE : LINE_HEIGHT + SMALL_GAP;
    Rect entry = take(sheet, fmaxf(height, side), spacing(sheet, 2, GAP - 2));
    return (Rect){entry.x, entry.y - (note[0] ? 0 : 2.0f), ENTRY_PICTURE, side};
}
