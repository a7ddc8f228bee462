#include "base/text.h"
#include "ui/gfx/label.h"
#include "ui/gfx/shape.h"
#include "ui/lens/lens_state.h"

enum {
    TITLE_HEIGHT = 26,
    LINE_HEIGHT = 19,
    ROW_HEIGHT = 32,
    GAP = 6,
    SWATCH = 12,
    TITLE_TEXT = 18,
    BODY_TEXT = 13,
    SMALL_TEXT = 12,
};

static const char *const titles[ALGORITHM_COUNT] = {"A*", "Dijkstra", "Greedy"};
static const char *const legends[ALGORITHM_COUNT] = {
    "Top: f = g + h\nLeft: g, the cost so far\nRight: h, a guess at the rest",
    "Top: f = g\nLeft: g, the cost so far\nIt makes no guess at the rest",
    "Top: f = h, whatever g is\nLeft: g, the cost so far\nRight: h, a guess at the rest",
};

// Cuts a strip off the top of a box.
static Rect take(Rect *box, float height)
{
    Rect strip = {box->x, box->y, box->w, height};
    box->y += height;
    box->h -= height;
    return strip;
}

static void write_line(Gfx *gfx, Rect box, LabelStyle style, const char *format, ...)
    PRINTF_LIKE(4);

static void write_line(Gfx *gfx, Rect box, LabelStyle style, const char *format, ...)
{
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&text, format, arguments);
    va_end(arguments);
    label_fit(gfx, text_string(&text), box, style);
    text_free(&text);
}

// Name, cells expanded and cost.
static Rect column(Rect row, int32_t index)
{
    static const float edges[] = {0, 0.33f, 0.7f, 1};
    float width = row.w - 2 * GAP;
    return (Rect){row.x + GAP + edges[index] * width, row.y,
                  (edges[index + 1] - edges[index]) * width, row.h};
}

static void draw_result(const Lens *lens, Gfx *gfx, Rect row, Algorithm algorithm)
{
    const Theme *theme = gfx_theme(gfx);
    ProbeStatus result = lens->results[algorithm];
    bool is_chosen = algorithm == lens->algorithm;
    row.h -= 3;
    shape_round(gfx, row, GAP, theme->card);
    int32_t most = 1;
    for (int32_t i = 0; i < ALGORITHM_COUNT; i++) {
        most = max32(most, lens->results[i].expanded);
    }
    Rect bar = {row.x + GAP, row.y + row.h - 7,
                (row.w - 2 * GAP) * (float)result.expanded / (float)most, 3};
    shape_round(gfx, bar, 1.5f, theme->accent);
    if (is_chosen) {
        shape_outline(gfx, row, GAP, 1.5f, theme->gold);
    }
    row.h -= 4;
    LabelStyle style = {BODY_TEXT, is_chosen, theme->text, ALIGN_LEFT};
    label_fit(gfx, titles[algorithm], column(row, 0), style);
    style.align = ALIGN_RIGHT;
    write_line(gfx, column(row, 1), style, "%d", result.expanded);
    int32_t excess = result.cost - lens->results[ALGORITHM_ASTAR].cost;
    if (result.cost == COST_NO_ROUTE) {
        label_fit(gfx, "none", column(row, 2), style);
    } else {
        style.color = excess > 0 ? theme->bad : theme->text;
        write_line(gfx, column(row, 2), style, "%d", result.cost);
    }
}

static void draw_key(Gfx *gfx, Rect line)
{
    const Theme *theme = gfx_theme(gfx);
    static const char *const names[] = {"Open", "Closed", "Route"};
    const Color colors[] = {OPEN_COLOR, CLOSED_COLOR, COLOR_WHITE};
    line.w /= 3;
    for (int32_t i = 0; i < COUNT_OF(names); i++) {
        Rect swatch = {line.x, line.y + (line.h - SWATCH) / 2, SWATCH, SWATCH};
        shape_outline(gfx, swatch, i == 0 ? SWATCH / 2.5f : 0, i == 2 ? 2 : SWATCH, colors[i]);
        label_fit(gfx, names[i], (Rect){line.x + SWATCH + 4, line.y, line.w - SWATCH - 6, line.h},
                  (LabelStyle){SMALL_TEXT, false, theme->text, ALIGN_LEFT});
        line.x += line.w;
    }
}

static bool walkers_differ(const Lens *lens)
{
    const CellList *found = &lens->found.cells;
    bool differ = found->count != lens->route.cells.count;
    for (int32_t i = 0; !differ && i < found->count; i++) {
        differ = !cell_equal(found->items[i], lens->route.cells.items[i]);
    }
    return differ;
}

static void draw_progress(const Lens *lens, Gfx *gfx, Rect line, LabelStyle style)
{
    int32_t excess = lens->status.cost - lens->results[ALGORITHM_ASTAR].cost;
    if (!lens->status.is_done) {
        write_line(gfx, line, style, "%d of %d cells expanded", lens->status.expanded,
                   lens->results[lens->algorithm].expanded);
    } else if (excess > 0) {
        write_line(gfx, line, style, "Its route costs %d too much.", excess);
    } else if (walkers_differ(lens)) {
        label_fit(gfx, "A tie: walkers take the dotted way.", line, style);
    } else {
        label_fit(gfx, "It found the least cost.", line, style);
    }
}

static void draw_searches(const Lens *lens, Gfx *gfx, Rect box)
{
    LabelStyle dim = {SMALL_TEXT, false, gfx_theme(gfx)->text_dim, ALIGN_LEFT};
    LabelStyle heading = {SMALL_TEXT, false, dim.color, ALIGN_RIGHT};
    Rect header = take(&box, LINE_HEIGHT);
    label_fit(gfx, "Expanded", column(header, 1), heading);
    label_fit(gfx, "Cost", column(header, 2), heading);
    for (Algorithm algorithm = 0; algorithm < ALGORITHM_COUNT; algorithm++) {
        draw_result(lens, gfx, take(&box, ROW_HEIGHT), algorithm);
    }
    draw_progress(lens, gfx, take(&box, LINE_HEIGHT + GAP),
                  (LabelStyle){BODY_TEXT, false, gfx_theme(gfx)->text, ALIGN_LEFT});
    draw_key(gfx, take(&box, LINE_HEIGHT + GAP));
    take(&box, label_wrap(gfx, legends[lens->algorithm], box, dim));
    label_wrap(gfx, "Arrows point to parents", box, dim);
}

static void draw_flight(const Lens *lens, Gfx *gfx, Rect box)
{
    LabelStyle style = {BODY_TEXT, false, gfx_theme(gfx)->text, ALIGN_LEFT};
    take(&box, GAP);
    write_line(gfx, take(&box, LINE_HEIGHT), style, "Polygons: %d", lens->polygons->count);
    write_line(gfx, take(&box, LINE_HEIGHT), style, "Nodes expanded: %d", sky_expanded(lens->sky));
    if (lens->flight_length == COST_NO_ROUTE) {
        label_fit(gfx, "There is no way through the air.", take(&box, LINE_HEIGHT), style);
    } else {
        write_line(gfx, take(&box, LINE_HEIGHT), style, "Cost: %.1f",
                   (double)lens->flight_length * COST_STEP / MILLI);
    }
    take(&box, GAP);
    style.color = gfx_theme(gfx)->text_dim;
    label_wrap(gfx,
               "The open sky is cut into convex polygons. A flight crosses them in straight "
               "lines, and bends only at the corners of peaks and spires.",
               box, style);
}

void lens_draw_panel(const Lens *lens, Gfx *gfx, Rect box)
{
    const Theme *theme = gfx_theme(gfx);
    Rect title = take(&box, TITLE_HEIGHT);
    float used = label_fit(gfx, lens->shows_air ? "Sky mesh" : "Search lens", title,
                           (LabelStyle){TITLE_TEXT, true, theme->text, ALIGN_LEFT}) +
                 GAP;
    if (lens->map->course.spawns.count > 1) {
        write_line(gfx, (Rect){title.x + used, title.y, title.w - used, title.h},
                   (LabelStyle){SMALL_TEXT, false, theme->text_dim, ALIGN_RIGHT}, "Spawn %d",
                   lens->spawn + 1);
    }
    if (lens->shows_air) {
        draw_flight(lens, gfx, box);
    } else if (lens->probe != NULL) {
        draw_searches(lens, gfx, box);
    } else {
        label_wrap(gfx,
                   "This search is too large to show: each checkpoint in any order doubles it. "
                   "The command \"longway route\" still counts it.",
                   box, (LabelStyle){BODY_TEXT, false, theme->text, ALIGN_LEFT});
    }
}
