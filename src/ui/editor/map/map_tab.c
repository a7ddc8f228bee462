// The map as it is being painted, with its routes, its problems and the cursor.
#include "ui/editor/map/map_tab.h"
#include "ui/board/land/draw_landmarks.h"
#include "ui/board/land/draw_terrain.h"
#include "ui/board/land/route_line.h"
#include "ui/board/land/scenery.h"
#include "ui/editor/model/paint.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"

#define RULED_FROM 12.0f    // logical units to a cell
#define SMALLEST_MARK 14.0f // so that it shows on the largest map

static void draw_rules(Gfx *gfx, const Camera *camera)
{
    Rect board = camera_board(camera);
    Box cells = camera_visible(camera, 0);
    Color color = color_fade(COLOR_BLACK, 0.09f);
    float width = 1 / gfx_scale(gfx);
    for (int32_t x = cells.low.x + 1; x <= cells.high.x; x++) {
        float at = camera->origin.x + (float)x * camera->cell;
        shape_rect(gfx, (Rect){at, board.y, width, board.h}, color);
    }
    for (int32_t y = cells.low.y + 1; y <= cells.high.y; y++) {
        float at = camera->origin.y + (float)y * camera->cell;
        shape_rect(gfx, (Rect){board.x, at, board.w, width}, color);
    }
}

// Only where they leave the walkers' road, which on a bare map none but a swimmer can.
static void draw_shortcuts(const Editor *editor)
{
    const LevelAnalysis *analysis = &editor->analysis;
    for (int32_t i = 0; i < analysis->shortcuts.count; i++) {
        for (int32_t spawn = 0; spawn < editor->document->file.map.course.spawns.count; spawn++) {
            route_line_draw_dots(editor->app->gfx, &editor->camera,
                                 &analysis->shortcuts.items[i].walks[spawn],
                                 &analysis->walks[spawn], COLOR_WHITE);
        }
    }
}

// A playable map has no gap among its checkpoints, but this one may.
static void draw_placed_landmarks(const Editor *editor)
{
    Map shown = editor->document->file.map;
    shown.course.checkpoint_count = MAX_CHECKPOINTS;
    for (int32_t i = 0; i < MAX_CHECKPOINTS; i++) {
        if (*symbol_grid_at(&editor->document->symbols, shown.course.checkpoints[i]) != '1' + i) {
            shown.course.checkpoints[i] = (Cell){-1, -1};
        }
    }
    draw_landmarks(editor->app->gfx, &editor->camera, &shown, (LandmarkState){0});
}

static Rect mark_rect(const Camera *camera, Cell cell)
{
    float side = fmaxf(camera->cell, SMALLEST_MARK);
    return rect_around(camera_place(camera, place_of_cell(cell)), side, side);
}

static void draw_problems(const Editor *editor)
{
    Gfx *gfx = editor->app->gfx;
    const Theme *theme = gfx_theme(gfx);
    for (int32_t i = 0; i < editor->analysis.findings.count; i++) {
        const Finding *finding = &editor->analysis.findings.items[i];
        if (finding->place != FINDING_AT_CELL && finding->place != FINDING_IN_GRID) {
            continue;
        }
        Rect rect = mark_rect(&editor->camera, finding->cell);
        shape_outline(gfx, rect, rect.w / 8, fmaxf(2, rect.w / 14), theme->bad);
        Rect badge = {rect.x + rect.w * 0.52f, rect.y, rect.w * 0.48f, rect.w * 0.48f};
        shape_round(gfx, badge, rect.w / 8, theme->bad);
        sprite_icon(gfx, "warning", rect_inset(badge, badge.w / 7), theme->text_dark);
    }
}

static void draw_outline(Gfx *gfx, Rect rect, Color color)
{
    shape_outline(gfx, rect_inset(rect, -1), 5, 4, color_fade(COLOR_BLACK, 0.45f));
    shape_outline(gfx, rect, 4, 2, color);
}

static Rect box_rect(const Camera *camera, Box box)
{
    Rect rect = camera_cell_rect(camera, box.low);
    rect.w *= (float)(box.high.x - box.low.x + 1);
    rect.h *= (float)(box.high.y - box.low.y + 1);
    return rect;
}

static void draw_selection(const Editor *editor)
{
    Gfx *gfx = editor->app->gfx;
    Rect rect = box_rect(&editor->camera, editor->selection.box);
    shape_rect(gfx, rect, color_fade(COLOR_WHITE, 0.2f));
    draw_outline(gfx, rect, gfx_theme(gfx)->gold);
}

static void draw_extent(const Editor *editor)
{
    Gfx *gfx = editor->app->gfx;
    const Gesture *gesture = &editor->gesture;
    Rect rect = box_rect(&editor->camera, paint_box(gesture->start, gesture->end));
    draw_outline(gfx,
                 gesture->tool == TOOL_LINE ? mark_rect(&editor->camera, gesture->start) : rect,
                 gfx_theme(gfx)->gold);
}

static void draw_cursor(const Editor *editor)
{
    Gfx *gfx = editor->app->gfx;
    const Gesture *gesture = &editor->gesture;
    Rect rect = mark_rect(&editor->camera, editor->cursor);
    bool is_shape = gesture->tool == TOOL_LINE || gesture->tool == TOOL_RECTANGLE;
    if (gesture->is_active && is_shape && !terrain_is_landmark(palette_ink(editor))) {
        draw_extent(editor);
    }
    bool is_free = !terrain_is_landmark(map_terrain(&editor->document->file.map, editor->cursor));
    if (terrain_is_landmark(palette_ink(editor)) && is_free && editor->tool != TOOL_SELECT) {
        sprite_draw(gfx, sprite_find(gfx, palette_picture(palette_ink(editor))), rect_centre(rect),
                    (SpriteStyle){.size = rect.w, .fade = 0.4f});
    }
    draw_outline(gfx, rect, COLOR_WHITE);
}

void map_tab_frame(Editor *editor, Rect area)
{
    Gfx *gfx = editor->app->gfx;
    Camera *camera = &editor->camera;
    const Map *map = &editor->document->file.map;
    const LevelAnalysis *analysis = &editor->analysis;
    camera_frame(camera, map, area, gfx_scale(gfx));
    ui_trace_board(editor->app->ui, camera->origin, camera->cell);

    Rect outer = gfx_clip(gfx, area);
    draw_terrain_ground(gfx, camera, map);
    if (camera->cell >= RULED_FROM) {
        draw_rules(gfx, camera);
    }
    route_line_draw_walks(gfx, camera, map, analysis->walks, map->course.spawns.count, 0);
    for (int32_t i = 0; i < map->course.spawns.count; i++) {
        Color color =
            color_fade(scenery_get(map->landscape)->flight, analysis->has_flyers ? 1 : 0.75f);
        route_line_draw_flight(gfx, camera, &analysis->flights[i], color, 0);
    }
    draw_shortcuts(editor);
    draw_placed_landmarks(editor);
    draw_problems(editor);
    if (editor->selection.exists) {
        draw_selection(editor);
    }
    if (editor->has_cursor) {
        draw_cursor(editor);
    }
    gfx_unclip(gfx, outer);
    shape_outline(gfx, rect_inset(area, -4), 5, 4, COLOR_OUTLINE);
    shape_outline(gfx, rect_inset(area, -3), 4, 2, COLOR_BRASS);
}
