// Which part of a map shows where. Screen places are in logical units. Map places are in cells,
// with a cell's centre at its whole-number x,y.
#pragma once

#include "sim/level/map.h"
#include "ui/gfx/rect.h"

// All zeros shows the whole map, once camera_frame has been called.
typedef struct {
    Rect view;   // the part of the screen that it may use
    float scale; // pixels to a logical unit
    int32_t columns;
    int32_t rows;
    float zoom; // 1 fits the map to the view
    Vec focus;  // the map place in the middle of the view

    // These follow from the rest. Unless cells are tiny, their edges fall on whole pixels.
    float cell; // the side of one
    Vec origin; // the map's top left corner
} Camera;

// Call each frame, with gfx_scale. It keeps the zoom and focus, unless the map's size has changed.
void camera_frame(Camera *camera, const Map *map, Rect view, float scale);
// Back to the whole map.
void camera_fit(Camera *camera);
// What is under `about` stays there, as far as the map's edges allow.
void camera_zoom(Camera *camera, float factor, Vec about);
// Moves the map by that much, as a drag does.
void camera_pan(Camera *camera, Vec by);
// Follows two fingers: their middle has moved `by` to `about`, and their gap has doubled `spread`
// times.
void camera_pinch(Camera *camera, Vec about, Vec by, float spread);
// Pans just enough to show a cell.
void camera_reveal(Camera *camera, Cell cell);

// False, though `cell` is still set, if the place is outside the view or off the map.
bool camera_cell_at(const Camera *camera, Vec screen, Cell *cell);
Rect camera_cell_rect(const Camera *camera, Cell cell);
// The part of the view that the map covers.
Rect camera_board(const Camera *camera);
// The cells of the map in view, and those within `margin` of them.
Box camera_visible(const Camera *camera, int32_t margin);

// Whether every cell is at the same place on the screen in both.
static inline bool camera_equal(const Camera *a, const Camera *b)
{
    return a->cell == b->cell && a->origin.x == b->origin.x && a->origin.y == b->origin.y;
}

static inline Vec camera_place(const Camera *camera, Vec place)
{
    return (Vec){camera->origin.x + (place.x + 0.5f) * camera->cell,
                 camera->origin.y + (place.y + 0.5f) * camera->cell};
}

static inline Vec place_of_cell(Cell cell)
{
    return (Vec){(float)cell.x, (float)cell.y};
}

static inline Vec place_of_point(Point point)
{
    return (Vec){(float)point.x / MILLI, (float)point.y / MILLI};
}
