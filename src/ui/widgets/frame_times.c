// Frame and tick times, averaged over half a second so that they can be read.
#include "ui/gfx/shape.h"
#include "ui/widgets/internal.h"
#include "ui/widgets/widget.h"

#define PERIOD 0.5

enum {
    HEIGHT = 28
};

void ui_frame_note_time(Ui *ui, double seconds)
{
    Timing *sum = &ui->stats.sum;
    sum->frames++;
    sum->frame_seconds += seconds;
    sum->worst_frame = fmax(sum->worst_frame, seconds);
}

void ui_note_ticks(Ui *ui, int32_t count, double seconds)
{
    ui->stats.sum.ticks += count;
    ui->stats.sum.tick_seconds += seconds;
}

static void sum_up(Stats *stats, double now)
{
    stats->last = stats->sum;
    stats->last_span = now - stats->since;
    stats->sum = (Timing){0};
    stats->since = now;
}

// Empty until the first period is over.
static Text describe(const Stats *stats, const Language *language)
{
    Text line = {0};
    Timing sum = stats->last;
    if (stats->last_span > 0) {
        translate_add(
            &line, language,
            "%.0f frames a second  ·  frame %.1f ms, worst %.1f  ·  %.0f ticks a second  ·  "
            "tick %.3f ms",
            sum.frames / stats->last_span, sum.frame_seconds * 1000 / max32(sum.frames, 1),
            sum.worst_frame * 1000, sum.ticks / stats->last_span,
            sum.tick_seconds * 1000 / max32(sum.ticks, 1));
    }
    return line;
}

void stats_draw(Ui *ui)
{
    Stats *stats = &ui->stats;
    bool due = ui->clock >= stats->since + PERIOD;
    if (due) {
        sum_up(stats, ui->clock);
    }
    if (input_take(&ui->input, ACTION_STATS)) {
        stats->shown = !stats->shown;
    }
    if (!stats->shown) {
        return;
    }
    if (due) {
        Text english = describe(stats, NULL);
        ui_trace(ui, "stats %s", text_string(&english));
        text_free(&english);
    }
    ui_wake(ui, PERIOD);
    Text line = describe(stats, ui->language);
    LabelStyle style = widget_type(ui, TYPE_NOTE);
    style.color = COLOR_WHITE;
    style.align = ALIGN_CENTRE;
    Rect rect = {0, gfx_bounds(ui->gfx).h - HEIGHT,
                 label_width(ui->gfx, text_string(&line), style) + 2 * GAP, HEIGHT};
    shape_rect(ui->gfx, rect, COLOR_BLACK);
    label_fit(ui->gfx, text_string(&line), rect, style);
    text_free(&line);
}
