// The world map as its maker sees it: a pin for each level, to drag or to move by the arrows.
#include <stdio.h>

#include "ui/editor/campaign/arranger.h"
#include "ui/gfx/shape.h"
#include "ui/world/world_map.h"

#define PICTURE_SHAPE (16.0f / 9)

enum {
    PIN_WIDTH = 40,
    PIN_ABOVE = 36,
    PIN_BELOW = 12,
    HINT_HEIGHT = 26,
    // In thousandths of the picture.
    STEP = 10,
    STRIDE = 50, // with Shift
    EDGE = 30,
};

// Those on the road alone, sharing the draft's entries.
static LevelList road_of(const Arranger *arranger)
{
    return (LevelList){.items = arranger->draft.levels.items, .count = arranger->draft.on_road};
}

static Point keep_inside(Point site)
{
    return (Point){clamp32(site.x, EDGE, MILLI - EDGE), clamp32(site.y, 2 * EDGE, MILLI - EDGE)};
}

static Point site_at(Vec at, Rect box)
{
    return (Point){(Milli)roundf((at.x - box.x) / box.w * MILLI),
                   (Milli)roundf((at.y - box.y) / box.h * MILLI)};
}

void site_plan_lift(Arranger *arranger)
{
    LevelList road = road_of(arranger);
    Rect box = {0, 0, MILLI * PICTURE_SHAPE, MILLI};
    arranger->site = site_at(world_map_site(&road, arranger->chosen, box), box);
    arranger->is_placing = true;
    arranger->by_pointer = false;
    ui_wake(arranger->app->ui, 0);
}

static void put_down(Arranger *arranger)
{
    Point site = arranger->site;
    site_plan_lift(arranger);
    arranger->is_placing = false;
    if (site.x != arranger->site.x || site.y != arranger->site.y) {
        Report report = {0};
        char *chosen = arranger_chosen_path(arranger);
        campaign_edit_place(&arranger->draft, arranger->chosen, site, &report);
        arranger_settle(arranger, chosen, &report);
    }
}

static void carry(Arranger *arranger, Rect box)
{
    static const Point ways[] = {{0, -1}, {0, 1}, {-1, 0}, {1, 0}};
    Ui *ui = arranger->app->ui;
    Input *input = ui_input(ui);
    for (Action way = ACTION_UP; way <= ACTION_RIGHT; way++) {
        if (input_take(input, way)) {
            int32_t step = input->shift ? STRIDE : STEP;
            arranger->site =
                keep_inside((Point){arranger->site.x + ways[way - ACTION_UP].x * step,
                                    arranger->site.y + ways[way - ACTION_UP].y * step});
        }
    }
    const Press *press = &input->mouse[MOUSE_LEFT];
    bool lands = !arranger->by_pointer && press->pressed;
    if (arranger->by_pointer ? vec_length(input->moved) > 0
                             : lands && rect_contains(box, input->pointer)) {
        Vec grip = arranger->by_pointer ? arranger->grip : (Vec){0, 0};
        arranger->site = keep_inside(site_at(vec_add(input->pointer, grip), box));
    }
    if (input_take(input, ACTION_BACK) || ui_is_interrupted(ui)) {
        arranger->is_placing = false;
    } else if (input_take(input, ACTION_CONFIRM) || lands ||
               (arranger->by_pointer && !press->held)) {
        put_down(arranger);
    }
    if (!arranger->is_placing && input->device != DEVICE_MOUSE) {
        ui_focus(ui, "place");
    }
}

static void offer_pins(Arranger *arranger, Rect box)
{
    Ui *ui = arranger->app->ui;
    const Input *input = ui_input(ui);
    LevelList road = road_of(arranger);
    for (int32_t i = 0; i < road.count; i++) {
        Vec at = world_map_site(&road, i, box);
        Rect pin = {at.x - PIN_WIDTH / 2.0f, at.y - PIN_ABOVE, PIN_WIDTH, PIN_ABOVE + PIN_BELOW};
        char name[ID_SIZE];
        snprintf(name, sizeof name, "pin-%d", i + 1);
        Touch touch = ui_touch(ui, name, pin, TOUCH_NO_FOCUS);
        if (touch.held && input->mouse[MOUSE_LEFT].pressed) {
            arranger->chosen = i;
            arranger->is_fresh = true;
            site_plan_lift(arranger);
            arranger->by_pointer = true;
            arranger->grip = vec_sub(at, input->pointer);
        } else if (touch.hovered) {
            ui_tip(ui, pin, ui_text(ui, road.items[i].name));
        }
    }
}

static void draw_plan(Arranger *arranger, Rect box)
{
    Gfx *gfx = arranger->app->gfx;
    Campaign campaign = {.levels = road_of(arranger)};
    LIST_UNSHARE(&campaign.levels);
    if (arranger->is_placing) {
        campaign.levels.items[arranger->chosen].site = arranger->site;
    }
    WorldMap world = {&campaign, arranger->picture, .open_count = campaign.levels.count,
                      .selected = arranger->chosen};
    world_map_draw_plan(gfx, &world, box);
    free(campaign.levels.items);
    shape_outline(gfx, rect_inset(box, -4), 5, 4, COLOR_OUTLINE);
    shape_outline(gfx, rect_inset(box, -3), 4, 2, COLOR_BRASS);
}

void site_plan_frame(Arranger *arranger, Rect area)
{
    Ui *ui = arranger->app->ui;
    float width = floorf(fminf(area.w, area.h * PICTURE_SHAPE)) - GAP;
    Rect box = layout_centre(area, width, width / PICTURE_SHAPE);
    if (arranger->is_placing) {
        carry(arranger, box);
    } else {
        offer_pins(arranger, box);
    }
    draw_plan(arranger, box);
    if (arranger->is_placing && !arranger->by_pointer) {
        Rect hint = rect_inset(box, GAP);
        hint = layout_bottom(&hint, HINT_HEIGHT, 0);
        widget_plaque(ui, hint);
        LabelStyle style = widget_type(ui, TYPE_NOTE);
        style.align = ALIGN_CENTRE;
        label_fit(arranger->app->gfx,
                  ui_format(ui, "A click or %s puts it down, and %s takes it back.",
                            ui_key_name(ui, ACTION_CONFIRM).text,
                            ui_key_name(ui, ACTION_BACK).text),
                  hint, style);
    }
}
