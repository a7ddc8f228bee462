#include "ui/describe/names.h"
#include "ui/gfx/label.h"
#include "ui/gfx/shape.h"
#include "ui/lens/lens_state.h"

enum {
    TITLE_HEIGHT = 26,
    LINE_HEIGHT = 19,
    ROW_HEIGHT = 32,
    GAP = 6,
    SWATCH = 12,
    TITLE_TEXT = 21,
    NAME_TEXT = 15,
    BODY_TEXT = 13,
    SMALL_TEXT = 12,
};

static const char *const legends[ALGORITHM_COUNT] = {
    TRANSLATABLE("Top: f = g + h\nLeft: g, the cost so far\nRight: h, a guess at the rest"),
    TRANSLATABLE("Top: f = g\nLeft: g, the cost so far\nIt makes no guess at the rest"),
    TRANSLATABLE(
        "Top: f = h, whatever g is\nLeft: g, the cost so far\nRight: h, a guess at the rest"),
};

// Cuts a strip off the top of a box.
static Rect take(Rect *box, float height)
{
    Rect strip = {box->x, box->y, box->w, height};
    box->y += height;
    box->h -= height;
    return strip;
}

// Draws a line that has been written to `text`, and frees it.
static void draw_written(Gfx *gfx, Text *text, Rect box, LabelStyle style)
{
    label_fit(gfx, text_string(text), box, style);
    text_free(text);
}

static void draw_number(Gfx *gfx, int32_t number, Rect box, LabelStyle style)
{
    Text text = {0};
    text_add_integer(&text, number);
    draw_written(gfx, &text, box, style);
}

// Name, cells expanded and cost.
static Rect column(Rect row, int32_t index)
{
    static const float edges[] = {0, 0.33f, 0.7f, 1};
    float width = row.w - 2 * GAP;
    return (Rect){row.x + GAP + edges[index] * width, row.y,
                  (edges[index + 1] - edges[index]) * width, row.h};
}

static void draw_result(const Lens *lens, Gfx *gfx, const Language *language, Rect row,
                        Algorithm algorithm)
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
    shape_round(gfx, bar, 1.5f, is_chosen ? theme->caption : theme->line);
    if (is_chosen) {
        shape_outline(gfx, row, GAP, 1.5f, theme->gold);
    }
    row.h -= 4;
    LabelStyle style = {BODY_TEXT, is_chosen, theme->text, .align = ALIGN_LEFT};
    label_fit(gfx, name_of_algorithm(language, algorithm), column(row, 0),
              (LabelStyle){NAME_TEXT, true, theme->text, .serif = true});
    style.align = ALIGN_RIGHT;
    draw_number(gfx, result.expanded, column(row, 1), style);
    int32_t excess = result.cost - lens->results[ALGORITHM_ASTAR].cost;
    if (result.cost == COST_NO_ROUTE) {
        // TRANSLATORS: In place of a cost, when there is no route.
        label_fit(gfx, translate(language, "none"), column(row, 2), style);
    } else {
        style.color = excess > 0 ? theme->bad : theme->text;
        draw_number(gfx, result.cost, column(row, 2), style);
    }
}

static void draw_key(Gfx *gfx, const Language *language, Rect line)
{
    const Theme *theme = gfx_theme(gfx);
    // TRANSLATORS: The cells that a search has yet to expand, and those that it has expanded.
    static const char *const names[] = {TRANSLATABLE("Frontier"), TRANSLATABLE("Visited"),
                                        TRANSLATABLE("Route")};
    const Color colors[] = {OPEN_COLOR, CLOSED_COLOR, ROUTE_COLOR};
    line.w /= 3;
    for (int32_t i = 0; i < COUNT_OF(names); i++) {
        Rect swatch = {line.x, line.y + (line.h - SWATCH) / 2, SWATCH, SWATCH};
        shape_outline(gfx, swatch, i == 0 ? SWATCH / 2.5f : 0, i == 2 ? 2 : SWATCH, colors[i]);
        shape_outline(gfx, rect_inset(swatch, -1), i == 0 ? SWATCH / 2.5f : 0, 1, COLOR_OUTLINE);
        label_fit(gfx, translate(language, names[i]),
                  (Rect){line.x + SWATCH + 4, line.y, line.w - SWATCH - 6, line.h},
                  (LabelStyle){SMALL_TEXT, false, theme->text, .align = ALIGN_LEFT});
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

static void draw_progress(const Lens *lens, Gfx *gfx, const Language *language, Rect line,
                          LabelStyle style)
{
    int32_t excess = lens->status.cost - lens->results[ALGORITHM_ASTAR].cost;
    Text text = {0};
    if (!lens->status.is_done) {
        int32_t all = lens->results[lens->algorithm].expanded;
        translate_add_plural(&text, language, all, "%d of %d cell expanded",
                             "%d of %d cells expanded", lens->status.expanded, all);
    } else if (excess > 0) {
        translate_add(&text, language, "Its route costs %d too much.", excess);
    } else if (walkers_differ(lens)) {
        translate_add(&text, language, "A tie: walkers take the dotted way.");
    } else {
        translate_add(&text, language, "It found the least cost.");
    }
    draw_written(gfx, &text, line, style);
}

static void draw_searches(const Lens *lens, Gfx *gfx, const Language *language, Rect box)
{
    LabelStyle dim = {SMALL_TEXT, false, gfx_theme(gfx)->text_dim, .align = ALIGN_LEFT};
    LabelStyle heading = {BODY_TEXT, true, gfx_theme(gfx)->caption, ALIGN_RIGHT, .serif = true};
    Rect header = take(&box, LINE_HEIGHT);
    label_fit(gfx, translate(language, "Expanded"), column(header, 1), heading);
    label_fit(gfx, translate(language, "Cost"), column(header, 2), heading);
    for (Algorithm algorithm = 0; algorithm < ALGORITHM_COUNT; algorithm++) {
        draw_result(lens, gfx, language, take(&box, ROW_HEIGHT), algorithm);
    }
    draw_progress(lens, gfx, language, take(&box, LINE_HEIGHT + GAP),
                  (LabelStyle){BODY_TEXT, false, gfx_theme(gfx)->text, .align = ALIGN_LEFT});
    draw_key(gfx, language, take(&box, LINE_HEIGHT + GAP));
    take(&box, label_wrap(gfx, translate(language, legends[lens->algorithm]), box, dim));
    label_wrap(gfx, translate(language, "Arrows point to parents"), box, dim);
}

static void draw_flight(const Lens *lens, Gfx *gfx, const Language *language, Rect box)
{
    LabelStyle style = {BODY_TEXT, false, gfx_theme(gfx)->text, .align = ALIGN_LEFT};
    take(&box, GAP);
    Text text = {0};
    translate_add(&text, language, "Polygons: %d", lens->polygons->count);
    draw_written(gfx, &text, take(&box, LINE_HEIGHT), style);
    translate_add(&text, language, "Nodes expanded: %d", sky_expanded(lens->sky));
    draw_written(gfx, &text, take(&box, LINE_HEIGHT), style);
    if (lens->flight_length == COST_NO_ROUTE) {
        translate_add(&text, language, "There is no way through the air.");
    } else {
        translate_add(&text, language, "Cost: %.1f",
                      (double)lens->flight_length * COST_STEP / MILLI);
    }
    draw_written(gfx, &text, take(&box, LINE_HEIGHT), style);
    take(&box, GAP);
    style.color = gfx_theme(gfx)->text_dim;
    label_wrap(
        gfx,
        translate(language,
                  "The open sky is cut into convex polygons. A flight crosses them in straight "
                  "lines, and bends only at the corners of peaks and spires."),
        box, style);
}

void lens_draw_panel(const Lens *lens, Gfx *gfx, const Language *language, Rect box)
{
    const Theme *theme = gfx_theme(gfx);
    Rect title = take(&box, TITLE_HEIGHT);
    float used = label_fit(gfx,
                           lens->shows_air ? translate(language, "Sky mesh")
                                           : translate(language, "Search lens"),
                           title, (LabelStyle){TITLE_TEXT, true, theme->text, .serif = true}) +
                 GAP;
    if (lens->map->course.spawns.count > 1) {
        Text text = {0};
        translate_add(&text, language, "Spawn %d", lens->spawn + 1);
        draw_written(gfx, &text, (Rect){title.x + used, title.y, title.w - used, title.h},
                     (LabelStyle){SMALL_TEXT, false, theme->text_dim, .align = ALIGN_RIGHT});
    }
    if (lens->shows_air) {
        draw_flight(lens, gfx, language, box);
    } else if (lens->probe != NULL) {
        draw_searches(lens, gfx, language, box);
    } else {
        label_wrap(
            gfx,
            translate(language,
                      "This search is too large to show: each checkpoint in any order doubles it. "
                      "The command \"longway route\" still counts it."),
            box, (LabelStyle){BODY_TEXT, false, theme->text, .align = ALIGN_LEFT});
    }
}
