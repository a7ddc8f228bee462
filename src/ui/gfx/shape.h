// Smooth-edged shapes. The sides of rectangles are moved to whole pixels.
#pragma once

#include "base/mem.h"
#include "ui/gfx/gfx.h"

typedef struct {
    Vec from;
    Vec to;
} Stroke;

typedef LIST(Stroke) StrokeList;

void shape_rect(Gfx *gfx, Rect rect, Color color);
void shape_round(Gfx *gfx, Rect rect, float radius, Color color);
// The stroke lies inside the rectangle.
void shape_outline(Gfx *gfx, Rect rect, float radius, float width, Color color);

void shape_disc(Gfx *gfx, Vec centre, float radius, Color color);
// The stroke lies inside the radius.
void shape_ring(Gfx *gfx, Vec centre, float radius, float width, Color color);

// Ends and joints are round, and a translucent path is no darker where it meets itself.
void shape_line(Gfx *gfx, Vec from, Vec to, float width, Color color);
void shape_path(Gfx *gfx, const Vec *points, int32_t count, float width, Color color);
// Many lines as one shape, which is quicker than one by one.
void shape_strokes(Gfx *gfx, const Stroke *strokes, int32_t count, float width, Color color);
// `count` polygons of that many sides each, whose corners go clockwise, as one shape.
void shape_polygons(Gfx *gfx, const Vec *corners, int32_t sides, int32_t count, Color color);
