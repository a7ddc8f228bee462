#include "ui/world/world_map.h"

#include <stdio.h>

#include "platform/platform.h"
#include "ui/gfx/backdrop.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"
#include "ui/menus/level_panel.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

#define SMALLEST_MARKER 0.72f
#define COMPACT_SCALE 0.8f
#define SHRINK_STEP 0.02f

// Lengths are those of the picture when it fills a window of 1280 by 720.
enum {
    PICTURE_WIDTH = 1280,
    PICTURE_HEIGHT = 720,
    MOST_SHRINKS = 25,
    PLACINGS = 5, // from the middle of the window to its top left corner
    MARKER_SPRITE = 96,
    WIDE_SPRITE = 192,
    MARKER_WIDTH = 56,
    MARKER_ABOVE = 40,
    MARKER_BELOW = 24,
    ROAD_STEPS = 12, // between two levels
    CLOUD_KINDS = 3,
    NAME_HEIGHT = 24,
};

static const Color sea = COLOR_HEX(0x1b5c86);
static const Color road = COLOR_HEX(0xf3dca2);
static const Color road_edge = COLOR_HEX(0x6e4826);
static const Color stone_ink = COLOR_HEX(0x43384a);
static const Color cream = COLOR_HEX(0xfff3d2);

// Where levels go that do not say: the open ground of the plain island.
static const Rect meadow = {170, 280, 690, 230};

typedef struct {
    const WorldMap *world;
    Rect box;
    float marker; // its size, as a share of that at 1280 by 720
} Chart;

static bool has_site(const ListedLevel *entry)
{
    return entry->site.x > 0 || entry->site.y > 0;
}

// To and fro, in as few rows as leave room between them.
static Vec site_along_road(int32_t index, int32_t count)
{
    int32_t rows = (int32_t)ceilf(sqrtf((float)count / 4));
    int32_t columns = (count + rows - 1) / rows;
    int32_t row = index / columns;
    float across = columns > 1 ? (float)(index % columns) / (float)(columns - 1) : 0.5f;
    float down = rows > 1 ? (float)row / (float)(rows - 1) : 0.5f;
    float wobble = (index % 2 == 0 ? 0.2f : -0.2f) * meadow.h / (float)(rows * rows);
    return (Vec){meadow.x + meadow.w * (row % 2 == 0 ? across : 1 - across),
                 meadow.y + meadow.h * down + wobble};
}

Vec world_map_site(const LevelList *levels, int32_t index, Rect box)
{
    const ListedLevel *entry = &levels->items[index];
    Vec site = has_site(entry) ? (Vec){(float)entry->site.x * PICTURE_WIDTH / MILLI,
                                       (float)entry->site.y * PICTURE_HEIGHT / MILLI}
                               : site_along_road(index, levels->count);
    return vec_add((Vec){box.x, box.y}, vec_scale(site, box.w / PICTURE_WIDTH));
}

static Vec site_of(const Chart *chart, int32_t index)
{
    const LevelList *levels = &chart->world->campaign->levels;
    return world_map_site(levels, clamp32(index, 0, levels->count - 1), chart->box);
}

static Rect marker_box(const Chart *chart, int32_t index)
{
    Vec at = site_of(chart, index);
    float k = chart->marker;
    return (Rect){at.x - k * MARKER_WIDTH / 2, at.y - k * MARKER_ABOVE, k * MARKER_WIDTH,
                  k * (MARKER_ABOVE + MARKER_BELOW)};
}

static bool hides_a_level(const Chart *chart, const Rect *covered, int32_t count)
{
    for (int32_t i = 0; i < chart->world->campaign->levels.count * count; i++) {
        Rect shared = rect_overlap(marker_box(chart, i / count), covered[i % count]);
        if (shared.w > 0 && shared.h > 0) {
            return true;
        }
    }
    return false;
}

static Chart place_chart(const WorldMap *world, Rect bounds, const Rect *covered, int32_t count)
{
    float whole = fminf(bounds.w / PICTURE_WIDTH, bounds.h / PICTURE_HEIGHT);
    Chart chart = {.world = world};
    for (int32_t i = 0; i < MOST_SHRINKS * PLACINGS; i++) {
        int32_t shrinks = i / PLACINGS;
        float scale = whole * (1 - SHRINK_STEP * (float)shrinks);
        float share = 0.5f - 0.5f * (float)(i % PLACINGS) / (PLACINGS - 1);
        Vec size = {scale * PICTURE_WIDTH, scale * PICTURE_HEIGHT};
        chart.box =
            (Rect){share * (bounds.w - size.x), share * (bounds.h - size.y), size.x, size.y};
        chart.marker = fmaxf(scale, SMALLEST_MARKER);
        if (!hides_a_level(&chart, covered, count)) {
            break;
        }
    }
    return chart;
}

// A Catmull-Rom curve, from the second of four points to the third.
static Vec curve_through(const Vec four[4], float t)
{
    const float weights[] = {t * (2 * t - t * t - 1), 2 + t * t * (3 * t - 5),
                             t * (1 + 4 * t - 3 * t * t), t * t * (t - 1)};
    Vec sum = {0, 0};
    for (int32_t i = 0; i < COUNT_OF(weights); i++) {
        sum = vec_add(sum, vec_scale(four[i], weights[i] / 2));
    }
    return sum;
}

static void draw_road(Gfx *gfx, const Chart *chart)
{
    LIST(Vec) points = {0};
    StrokeList dashes = {0};
    for (int32_t i = 0; i <= (chart->world->campaign->levels.count - 1) * ROAD_STEPS; i++) {
        int32_t from = i / ROAD_STEPS;
        Vec four[] = {site_of(chart, from - 1), site_of(chart, from), site_of(chart, from + 1),
                      site_of(chart, from + 2)};
        Vec at = curve_through(four, (float)(i % ROAD_STEPS) / ROAD_STEPS);
        if (i > 0 && i <= (chart->world->open_count - 1) * ROAD_STEPS) {
            LIST_PUSH(&dashes, (Stroke){vec_mix(points.items[i - 1], at, 0.6f), at});
        }
        LIST_PUSH(&points, at);
    }
    shape_path(gfx, points.items, points.count, 15 * chart->marker, road_edge);
    shape_path(gfx, points.items, points.count, 12 * chart->marker, road);
    shape_strokes(gfx, dashes.items, dashes.count, 2.6f * chart->marker, COLOR_RIBBON);
    free(points.items);
    free(dashes.items);
}

static void draw_land(Gfx *gfx, const Chart *chart)
{
    const WorldMap *world = chart->world;
    char *island = platform_resource_path("assets/sprites/world/island.svg");
    if (!backdrop_draw(gfx, world->picture ? world->picture : island, chart->box)) {
        shape_rect(gfx, gfx_bounds(gfx), sea);
    }
    free(island);
    // A picture is taken to have its own road, if the levels say where they are on it.
    const LevelList *levels = &world->campaign->levels;
    if (levels->count > 0 && (!world->picture || !has_site(&levels->items[0]))) {
        draw_road(gfx, chart);
    }
}

static void draw_sprite(Gfx *gfx, const char *name, Vec at, float size)
{
    sprite_draw(gfx, sprite_find(gfx, name), at, (SpriteStyle){.size = size});
}

static void draw_number(Gfx *gfx, int32_t index, Vec at, LabelStyle style)
{
    char text[ID_SIZE];
    snprintf(text, sizeof text, "%d", index + 1);
    style.bold = true;
    style.align = ALIGN_CENTRE;
    label_draw(gfx, text, at, style);
}

static void draw_locked(Gfx *gfx, const Chart *chart, int32_t index)
{
    Vec at = site_of(chart, index);
    bool is_boss = campaign_ends_region(chart->world->campaign, index);
    draw_sprite(gfx, is_boss ? "world/pad_boss_locked" : "world/pad_locked", at,
                chart->marker * MARKER_SPRITE);
    if (!is_boss) {
        draw_number(gfx, index, at, (LabelStyle){12 * chart->marker, .color = stone_ink});
    }
}

// They lie over the road between levels that are still far off.
static void draw_clouds(Gfx *gfx, const Chart *chart)
{
    const WorldMap *world = chart->world;
    for (int32_t i = world->open_count + 1; i + 1 < world->campaign->levels.count; i++) {
        if (i % 2 == 0 && !campaign_ends_region(world->campaign, i)) {
            char name[ID_SIZE];
            snprintf(name, sizeof name, "world/cloud/%d", i / 2 % CLOUD_KINDS + 1);
            Vec at = vec_mix(site_of(chart, i), site_of(chart, i + 1), 0.45f);
            draw_sprite(gfx, name, vec_add(at, (Vec){0, 16 * chart->marker}),
                        chart->box.w / PICTURE_WIDTH * WIDE_SPRITE);
        }
    }
}

static void draw_earnings(App *app, const ListedLevel *entry, Vec at, float k)
{
    const Progress *progress = &app->profile->progress;
    int32_t stars = standing_level_stars(progress, entry->id);
    if (stars == 0) {
        return;
    }
    draw_sprite(app->gfx, "world/star_plaque", at, k * MARKER_SPRITE);
    widget_stars(app->ui, rect_around(at, k * 45, k * 15), stars);
    for (int32_t i = 0; entry->level && i < entry->level->challenge_count; i++) {
        level_panel_draw_seal(app->gfx, vec_add(at, (Vec){k * (i == 0 ? -30.0f : 30.0f), 0}),
                              k * 16, i, standing_has_challenge(progress, entry, i));
    }
}

static void draw_open(App *app, const Chart *chart, int32_t index, bool is_lit)
{
    Gfx *gfx = app->gfx;
    const WorldMap *world = chart->world;
    const ListedLevel *entry = &world->campaign->levels.items[index];
    Vec at = site_of(chart, index);
    float k = chart->marker;
    bool is_boss = campaign_ends_region(world->campaign, index);
    draw_sprite(gfx, is_boss ? "world/pad_boss" : "world/pad", at, k * MARKER_SPRITE);
    draw_earnings(app, entry, vec_add(at, (Vec){0, k * (is_boss ? 22.0f : 16.0f)}), k);

    // A level that has been won flies a flag, and one that waits has a pin.
    bool is_won = standing_level_stars(&app->profile->progress, entry->id) > 0;
    bool is_selected = index == world->selected;
    float grown = is_selected && !is_won  ? 1.25f * k
                  : is_lit || is_selected ? 1.12f * k
                  : is_won                ? k
                                          : 0.85f * k;
    at.y -= is_selected && !is_won ? 7 * k * world->bounce : 0;
    draw_sprite(gfx, is_won ? "world/flag" : "world/pin", at, grown * MARKER_SPRITE);
    draw_number(gfx, index, vec_add(at, (Vec){0, grown * (is_won ? -25.0f : -28.0f)}),
                (LabelStyle){13 * grown, .color = cream, .outline = COLOR_OUTLINE});
    const char *badge = !entry->level                                      ? "icons/warning"
                        : saved_games_in_progress(world->saved, entry->id) ? "ui/hourglass"
                                                                           : NULL;
    if (badge) {
        draw_sprite(gfx, badge, vec_add(at, (Vec){22 * k, -30 * k}), 22 * k);
    }
}

static Touch offer_site(App *app, const Chart *chart, int32_t index)
{
    Ui *ui = app->ui;
    const WorldMap *world = chart->world;
    const ListedLevel *entry = &world->campaign->levels.items[index];
    char name[2 * NAME_SIZE];
    snprintf(name, sizeof name, "level-%s", entry->id);
    Rect box = marker_box(chart, index);
    Rect shown = rect_overlap(box, gfx_bounds(app->gfx));
    bool is_out = ui_is_compact(ui) && shown.w * shown.h < box.w * box.h / 2;
    if (index >= world->open_count) {
        draw_locked(app->gfx, chart, index);
        layout_top(&box, ui_length(ui, box.h / 3, 0), 0);
        if (!is_out && ui_touch(ui, name, box, TOUCH_NO_FOCUS).hovered) {
            ui_tip(ui, box, ui_text(ui, "Win the levels before it to open this one."));
        }
        return (Touch){0};
    }
    TouchFlags flags = index == world->selected ? TOUCH_PREFERRED : TOUCH_PLAIN;
    Touch touch = is_out ? (Touch){0} : ui_touch(ui, name, box, flags);
    draw_open(app, chart, index, touch.hovered);
    widget_focus_ring(ui, rect_inset(box, -GAP), touch);
    if (touch.hovered && index != world->selected) {
        ui_tip(ui, box, ui_text(ui, entry->name));
    }
    return touch;
}

// Under the selected level, unless its stars are there.
static void draw_name(App *app, const Chart *chart)
{
    const ListedLevel *entry = &chart->world->campaign->levels.items[chart->world->selected];
    if (standing_level_stars(&app->profile->progress, entry->id) == 0) {
        const char *name = ui_text(app->ui, entry->name);
        float width = label_width(app->gfx, name, widget_type(app->ui, TYPE_CAPTION)) + NAME_HEIGHT;
        Vec at = vec_add(site_of(chart, chart->world->selected), (Vec){0, 36 * chart->marker});
        widget_ribbon(app->ui, rect_around(at, fminf(width, WIDE_SPRITE), NAME_HEIGHT), name);
    }
}

static SiteTouch offer_chart(App *app, Chart chart)
{
    Gfx *gfx = app->gfx;
    const WorldMap *world = chart.world;
    draw_land(gfx, &chart);
    draw_clouds(gfx, &chart);
    draw_sprite(gfx, "world/halo", site_of(&chart, world->selected), chart.marker * WIDE_SPRITE);
    SiteTouch result = {.index = NO_LEVEL};
    // From the last, so that an open level is never under a locked one.
    for (int32_t i = world->campaign->levels.count - 1; i >= 0; i--) {
        Touch touch = offer_site(app, &chart, i);
        if (touch.clicked || touch.focused) {
            result = (SiteTouch){i, touch.clicked};
        }
    }
    draw_name(app, &chart);
    return result;
}

SiteTouch world_map_offer(App *app, const WorldMap *world, const Rect *covered, int32_t count)
{
    return offer_chart(app, place_chart(world, gfx_bounds(app->gfx), covered, count));
}

// A finger may drag it by a marker too.
static void drag_view(Ui *ui, WorldView *view, Rect clear)
{
    const Input *input = ui_input(ui);
    Press press = input->mouse[MOUSE_LEFT];
    if (press.pressed) {
        view->grabbed = !ui_has_pointer(ui) ||
                        (input->finger == FINGER_DRAGS && rect_contains(clear, input->pointer));
    } else if (view->grabbed) {
        view->corner = vec_add(view->corner, input->moved);
    }
    view->corner = vec_add(view->corner, input->pan);
    view->grabbed = view->grabbed && press.held;
}

SiteTouch world_map_offer_compact(App *app, const WorldMap *world, WorldView *view, Rect clear)
{
    Vec size = {COMPACT_SCALE * PICTURE_WIDTH, COMPACT_SCALE * PICTURE_HEIGHT};
    Chart chart = {world, {0, 0, size.x, size.y}, COMPACT_SCALE};
    Vec site = site_of(&chart, world->selected);
    drag_view(app->ui, view, clear);
    bool is_hidden = !rect_contains(rect_inset(clear, PADDING), vec_add(view->corner, site));
    if (!view->is_placed || (view->selected != world->selected && is_hidden)) {
        view->corner = vec_sub(rect_centre(clear), site);
    }
    view->is_placed = true;
    view->selected = world->selected;
    view->corner = (Vec){float_clamp(view->corner.x, clear.x + clear.w - size.x, 0),
                         float_clamp(view->corner.y, clear.y + clear.h - size.y, 0)};
    // On whole pixels, or the picture's size would waver and it would be read again.
    float scale = gfx_scale(app->gfx);
    chart.box.x = roundf(view->corner.x * scale) / scale;
    chart.box.y = roundf(view->corner.y * scale) / scale;
    SiteTouch touch = offer_chart(app, chart);
    return ui_input(app->ui)->finger == FINGER_DRAGS ? (SiteTouch){.index = NO_LEVEL} : touch;
}

void world_map_draw_plan(Gfx *gfx, const WorldMap *world, Rect box)
{
    Chart chart = {world, box, fmaxf(box.w / PICTURE_WIDTH, SMALLEST_MARKER)};
    Rect outer = gfx_clip(gfx, box);
    draw_land(gfx, &chart);
    for (int32_t i = 0; i < world->campaign->levels.count; i++) {
        Vec at = site_of(&chart, i);
        if (i == world->selected) {
            draw_sprite(gfx, "world/halo", at, chart.marker * WIDE_SPRITE);
        }
        float grown = chart.marker * (i == world->selected ? 1.25f : 1);
        draw_sprite(gfx, "world/pad", at, chart.marker * MARKER_SPRITE);
        draw_sprite(gfx, "world/pin", at, grown * MARKER_SPRITE);
        draw_number(gfx, i, vec_add(at, (Vec){0, grown * -28.0f}),
                    (LabelStyle){13 * grown, .color = cream, .outline = COLOR_OUTLINE});
    }
    gfx_unclip(gfx, outer);
}
