#include "ui/board/land/camera.h"

#define SNAP_FROM 8.0f      // pixels; smaller cells would waste too much of the view if rounded
#define LARGEST_CELL 150.0f // logical units

static float fitted_cell(const Camera *camera)
{
    float across = camera->view.w / (float)max32(camera->columns, 1);
    float down = camera->view.h / (float)max32(camera->rows, 1);
    return float_clamp(fminf(across, down), 0.01f, LARGEST_CELL);
}

// Keeps the view full along one axis, or the map in the middle of it.
static float clamp_focus(float focus, int32_t cells, float view_cells)
{
    float middle = (float)(cells - 1) / 2;
    float slack = fmaxf(0, ((float)cells - view_cells) / 2);
    return float_clamp(focus, middle - slack, middle + slack);
}

static void settle_zoom(Camera *camera)
{
    float fitted = fitted_cell(camera);
    camera->zoom = float_clamp(camera->zoom, 1, LARGEST_CELL / fitted);
    float pixels = fitted * camera->zoom * camera->scale;
    camera->cell = (pixels >= SNAP_FROM ? floorf(pixels + 0.001f) : pixels) / camera->scale;
}

static void settle(Camera *camera)
{
    if (camera->scale <= 0) {
        return;
    }
    settle_zoom(camera);
    camera->focus.x = clamp_focus(camera->focus.x, camera->columns, camera->view.w / camera->cell);
    camera->focus.y = clamp_focus(camera->focus.y, camera->rows, camera->view.h / camera->cell);
    Vec to_focus = vec_scale(vec_add(camera->focus, (Vec){0.5f, 0.5f}), camera->cell);
    Vec pixels = vec_scale(vec_sub(rect_centre(camera->view), to_focus), camera->scale);
    camera->origin = (Vec){roundf(pixels.x) / camera->scale, roundf(pixels.y) / camera->scale};
}

void camera_frame(Camera *camera, const Map *map, Rect view, float scale)
{
    if (camera->columns != map->width || camera->rows != map->height) {
        *camera = (Camera){.columns = map->width, .rows = map->height};
    }
    camera->view = view;
    camera->scale = scale;
    settle(camera);
}

void camera_fit(Camera *camera)
{
    camera->zoom = 1;
    settle(camera);
}

void camera_zoom(Camera *camera, float factor, Vec about)
{
    if (camera->scale <= 0) {
        return;
    }
    Vec offset = vec_sub(about, rect_centre(camera->view));
    float before = camera->cell;
    camera->zoom *= factor;
    settle_zoom(camera);
    camera->focus = vec_add(camera->focus, vec_scale(offset, 1 / before - 1 / camera->cell));
    settle(camera);
}

void camera_pan(Camera *camera, Vec by)
{
    if (camera->scale > 0) {
        camera->focus = vec_sub(camera->focus, vec_scale(by, 1 / camera->cell));
        settle(camera);
    }
}

void camera_pinch(Camera *camera, Vec about, Vec by, float spread)
{
    camera_zoom(camera, exp2f(spread), vec_sub(about, by));
    camera_pan(camera, by);
}

void camera_reveal(Camera *camera, Cell cell)
{
    Rect safe = rect_inset(camera->view, 1.5f * camera->cell);
    Vec at = camera_place(camera, place_of_cell(cell));
    Vec wanted = {float_clamp(at.x, safe.x, safe.x + safe.w),
                  float_clamp(at.y, safe.y, safe.y + safe.h)};
    if (safe.w < 0 || safe.h < 0) {
        wanted = rect_centre(camera->view);
    }
    camera_pan(camera, vec_sub(wanted, at));
}

static Cell cell_under(const Camera *camera, Vec screen)
{
    // The nudge keeps a pixel on a cell's very edge from rounding into its neighbour.
    float nudge = 0.01f / fmaxf(camera->scale, 1);
    float x = floorf((screen.x + nudge - camera->origin.x) / camera->cell);
    float y = floorf((screen.y + nudge - camera->origin.y) / camera->cell);
    return (Cell){(int32_t)float_clamp(x, -MAX_MAP_SIDE, 2 * MAX_MAP_SIDE),
                  (int32_t)float_clamp(y, -MAX_MAP_SIDE, 2 * MAX_MAP_SIDE)};
}

bool camera_cell_at(const Camera *camera, Vec screen, Cell *cell)
{
    *cell = cell_under(camera, screen);
    return rect_contains(camera->view, screen) && cell->x >= 0 && cell->y >= 0 &&
           cell->x < camera->columns && cell->y < camera->rows;
}

Rect camera_cell_rect(const Camera *camera, Cell cell)
{
    return rect_around(camera_place(camera, place_of_cell(cell)), camera->cell, camera->cell);
}

Rect camera_board(const Camera *camera)
{
    Rect view = camera->view;
    float left = fmaxf(view.x, camera->origin.x);
    float top = fmaxf(view.y, camera->origin.y);
    float right = fminf(view.x + view.w, camera->origin.x + (float)camera->columns * camera->cell);
    float bottom = fminf(view.y + view.h, camera->origin.y + (float)camera->rows * camera->cell);
    return (Rect){left, top, right - left, bottom - top};
}

Box camera_visible(const Camera *camera, int32_t margin)
{
    Rect view = camera->view;
    Cell first = cell_under(camera, (Vec){view.x, view.y});
    Cell last = cell_under(camera, (Vec){view.x + view.w, view.y + view.h});
    return (Box){
        {max32(first.x - margin, 0), max32(first.y - margin, 0)},
        {min32(last.x + margin, camera->columns - 1), min32(last.y + margin, camera->rows - 1)}};
}
