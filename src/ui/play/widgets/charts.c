#include "ui/play/widgets/charts.h"

#include "ui/describe/names.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    ROW_HEIGHT = 26,
    NAME_WIDTH = 96,
    AMOUNT_WIDTH = 66,
    METER_HEIGHT = 10,
    MAX_COLUMNS = 25,
    AXIS_HEIGHT = 16,
    NUMBER_WIDTH = 26,
};

static void draw_number(Ui *ui, Rect box, int64_t number, LabelStyle style)
{
    label_fit(ui_gfx(ui), phrase_of_count(ui_language(ui), number).text, box, style);
}

static int by_amount(const void *a, const void *b)
{
    const Count *first = a;
    const Count *second = b;
    if (first->amount != second->amount) {
        return first->amount > second->amount ? -1 : 1;
    }
    return first->key - second->key;
}

static void draw_source(Gfx *gfx, const Catalog *catalog, int32_t source, Rect box)
{
    if (source >= FIRST_POWER_SOURCE) {
        sprite_power(gfx, &catalog->powers.items[source - FIRST_POWER_SOURCE], box, 1);
    } else {
        sprite_tower(gfx, &catalog->towers.items[source], box, 1);
    }
}

void charts_draw_damage(Ui *ui, Rect box, const Game *game)
{
    Gfx *gfx = ui_gfx(ui);
    const Catalog *catalog = &game->level->catalog;
    const Tally *damage = &game->state.damage;
    LabelStyle style = widget_type(ui, TYPE_NOTE);
    if (damage->count == 0) {
        label_fit(gfx, ui_text(ui, "No tower hit anything."), layout_top(&box, ROW_HEIGHT, 0),
                  style);
        return;
    }
    style.color = gfx_theme(gfx)->text;
    LabelStyle right = style;
    right.align = ALIGN_RIGHT;
    Count *ranked = mem_copy(damage->items, (size_t)damage->count, sizeof *ranked);
    qsort(ranked, (size_t)damage->count, sizeof *ranked, by_amount);
    for (int32_t i = 0; i < damage->count && box.h >= ROW_HEIGHT; i++) {
        Rect row = layout_top(&box, ROW_HEIGHT, 0);
        draw_source(gfx, catalog, ranked[i].key, layout_left(&row, ROW_HEIGHT - 2, GAP));
        label_fit(gfx, name_of_source(ui_language(ui), catalog, ranked[i].key),
                  layout_left(&row, NAME_WIDTH, 0), style);
        draw_number(ui, layout_right(&row, AMOUNT_WIDTH, 0), ranked[i].amount / MILLI, right);
        widget_meter(ui, layout_centre(row, row.w, METER_HEIGHT),
                     (float)ranked[i].amount / (float)max64(ranked[0].amount, 1), COLOR_RIBBON);
    }
    free(ranked);
}

void charts_draw_leaks(Ui *ui, Rect box, const Game *game, int32_t skipped)
{
    Gfx *gfx = ui_gfx(ui);
    const Tally *leaks = &game->state.leaks;
    LabelStyle style = widget_type(ui, TYPE_NOTE);
    if (leaks->count == 0) {
        label_fit(gfx, ui_text(ui, "Nothing got through."), layout_top(&box, ROW_HEIGHT, 0), style);
        return;
    }
    int32_t run = (game->state.wave + MAX_COLUMNS - 1) / MAX_COLUMNS;
    int32_t columns = (game->state.wave + run - 1) / run;
    int64_t lost[MAX_COLUMNS] = {0};
    int64_t most = 1;
    for (int32_t i = 0; i < leaks->count; i++) {
        int32_t column = clamp32((leaks->items[i].key - 1) / run, 0, columns - 1);
        lost[column] += leaks->items[i].amount;
        most = max64(most, lost[column]);
    }
    style.size -= 2;
    style.align = ALIGN_CENTRE;
    LabelStyle value = style;
    value.color = gfx_theme(gfx)->text;
    box.w = fminf(box.w, (float)columns * CONTROL_HEIGHT);
    int32_t every = (int32_t)ceilf(NUMBER_WIDTH * (float)columns / box.w);
    for (int32_t i = 0; i < columns; i++) {
        Rect column = layout_column(box, i, columns, 3);
        Rect axis = layout_bottom(&column, AXIS_HEIGHT, 0);
        float height = fmaxf((column.h - AXIS_HEIGHT) * (float)lost[i] / (float)most, 2);
        shape_rect(gfx, layout_bottom(&column, height, 0),
                   lost[i] > 0 ? gfx_theme(gfx)->bad : gfx_theme(gfx)->line);
        if (lost[i] > 0) {
            draw_number(ui, rect_inset(layout_bottom(&column, AXIS_HEIGHT, 0), -2), lost[i], value);
        }
        if (i % every == 0) {
            draw_number(ui, rect_around(rect_centre(axis), NUMBER_WIDTH, axis.h),
                        i * run + 1 + skipped, style);
        }
    }
}
