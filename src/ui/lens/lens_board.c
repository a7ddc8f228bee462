#include <stdio.h>

#include "ui/board/land/draw_landmarks.h"
#include "ui/board/land/route_line.h"
#include "ui/gfx/label.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"
#include "ui/lens/lens_state.h"

// Logical units to a cell.
#define ARROWS_FROM 12.0f
#define COSTS_FROM 33.0f
#define FINEST_SAMPLE 4.0f

#define WALKERS_COLOR ((Color)COLOR_HEX(0x27589e))

static void draw_cost(Gfx *gfx, int32_t number, Rect box, LabelStyle style)
{
    char digits[ID_SIZE];
    snprintf(digits, sizeof digits, "%d", number);
    label_fit(gfx, digits, box, style);
}

// f is across the top, with g and h in the corners below.
static void draw_costs(const Lens *lens, Gfx *gfx, Rect cell, Node node, Color color)
{
    float side = cell.w;
    LabelStyle style = {0.28f * side, true, color, .align = ALIGN_CENTRE};
    draw_cost(gfx, node.f, (Rect){cell.x, cell.y + 0.06f * side, side, 0.3f * side}, style);
    style = (LabelStyle){0.23f * side, false, color, .align = ALIGN_LEFT};
    Rect corner = {cell.x + 0.07f * side, cell.y + 0.62f * side, 0.41f * side, 0.26f * side};
    if (lens->algorithm == ALGORITHM_DIJKSTRA) {
        corner.w *= 2;
        draw_cost(gfx, node.g, corner, style);
        return;
    }
    draw_cost(gfx, node.g, corner, style);
    corner.x += 0.45f * side;
    style.align = ALIGN_RIGHT;
    draw_cost(gfx, node.h, corner, style);
}

// An open cell is round and a closed one square, so that they differ without colour.
static void draw_node(const Lens *lens, Gfx *gfx, const Camera *camera, Cell cell, Picture arrow)
{
    Node node = probe_node(lens->probe, cell);
    if (node.state == NODE_UNSEEN) {
        return;
    }
    bool is_open = node.state == NODE_OPEN;
    Rect rect = camera_cell_rect(camera, cell);
    Color ink = COLOR_OUTLINE;
    if (is_open) {
        shape_round(gfx, rect_inset(rect, 1), 0.2f * rect.w, ink);
        shape_round(gfx, rect_inset(rect, 2.5f), 0.2f * rect.w - 1.5f, OPEN_COLOR);
    } else {
        shape_rect(gfx, rect_inset(rect, 1), color_fade(CLOSED_COLOR, 0.8f));
    }
    bool has_costs = camera->cell >= COSTS_FROM;
    if (!cell_equal(node.parent, cell)) {
        float angle = vec_angle(vec_sub(place_of_cell(node.parent), place_of_cell(cell)));
        sprite_draw(gfx, arrow, rect_centre(rect),
                    (SpriteStyle){(has_costs ? 0.27f : 0.6f) * rect.w, angle, ink, 0.2f});
    }
    if (has_costs) {
        draw_costs(lens, gfx, rect, node, ink);
    }
}

static void draw_nodes(const Lens *lens, Gfx *gfx, const Camera *camera)
{
    Box cells = camera_visible(camera, 0);
    Picture arrow = sprite_find(gfx, "effects/arrow");
    for (Cell cell = cells.low; cell.y <= cells.high.y; cell.y++) {
        for (cell.x = cells.low.x; cell.x <= cells.high.x; cell.x++) {
            draw_node(lens, gfx, camera, cell, arrow);
        }
    }
}

// Cells too small for detail are sampled, and drawn as plain colour.
static void draw_samples(const Lens *lens, Gfx *gfx, const Camera *camera)
{
    Box cells = camera_visible(camera, 0);
    int32_t stride = (int32_t)ceilf(FINEST_SAMPLE / camera->cell);
    for (Cell cell = cells.low; cell.y <= cells.high.y; cell.y += stride) {
        for (cell.x = cells.low.x; cell.x <= cells.high.x; cell.x += stride) {
            NodeState state = probe_node(lens->probe, cell).state;
            Rect rect = camera_cell_rect(camera, cell);
            rect.w = rect.h = (float)stride * camera->cell;
            if (state != NODE_UNSEEN) {
                shape_rect(gfx, rect, state == NODE_OPEN ? OPEN_COLOR : CLOSED_COLOR);
            }
        }
    }
}

static void draw_search(const Lens *lens, Gfx *gfx, const Camera *camera)
{
    bool has_room = camera->cell >= ARROWS_FROM;
    (has_room ? draw_nodes : draw_samples)(lens, gfx, camera);
    draw_landmarks(gfx, camera, lens->map, (LandmarkState){0});
    route_line_draw_dots(gfx, camera, &lens->route, &lens->found, WALKERS_COLOR);
    if (!has_room) {
        route_line_draw_dots(gfx, camera, &lens->found, NULL, ROUTE_COLOR);
    }
    // Outlined, since a line through the cells would cover their costs.
    for (int32_t i = 0; has_room && i < lens->found.cells.count; i++) {
        Rect rect = camera_cell_rect(camera, lens->found.cells.items[i]);
        shape_outline(gfx, rect, 0, fmaxf(0.06f * rect.w, 2), ROUTE_COLOR);
    }
    if (!lens->status.is_done && lens->status.expanded > 0) {
        shape_outline(gfx, rect_inset(camera_cell_rect(camera, lens->status.current), -2), 4, 3,
                      WALKERS_COLOR);
    }
}

static void draw_mesh(const Lens *lens, Gfx *gfx, const Camera *camera)
{
    for (int32_t i = 0; i < lens->polygons->count; i++) {
        Box box = lens->polygons->items[i];
        Rect rect = camera_cell_rect(camera, box.low);
        rect.w *= (float)(box.high.x - box.low.x + 1);
        rect.h *= (float)(box.high.y - box.low.y + 1);
        shape_rect(gfx, rect, color_fade(CLOSED_COLOR, 0.25f + 0.13f * (float)(i % 4)));
        if (camera->cell >= FINEST_SAMPLE) {
            shape_outline(gfx, rect, 0, 1, COLOR_OUTLINE);
        }
    }
    const Point *corners = lens->flight.items;
    for (int32_t i = 1; i < lens->flight.count; i++) {
        shape_line(gfx, camera_place(camera, place_of_point(corners[i - 1])),
                   camera_place(camera, place_of_point(corners[i])), 4, ROUTE_COLOR);
    }
    for (int32_t i = 0; i < lens->flight.count; i++) {
        Vec at = camera_place(camera, place_of_point(corners[i]));
        shape_disc(gfx, at, 7, COLOR_OUTLINE);
        shape_disc(gfx, at, 5.5f, OPEN_COLOR);
    }
}

void lens_draw(const Lens *lens, Gfx *gfx, const Camera *camera)
{
    Rect outer = gfx_clip(gfx, camera_board(camera));
    shape_rect(gfx, camera_board(camera), color_fade(gfx_theme(gfx)->background, 0.4f));
    if (lens->shows_air) {
        draw_mesh(lens, gfx, camera);
    } else if (lens->probe != NULL) {
        draw_search(lens, gfx, camera);
    }
    gfx_unclip(gfx, outer);
}
