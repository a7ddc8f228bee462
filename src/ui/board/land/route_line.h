// Routes as they are drawn. `seconds` makes them flow. The caller clips to the camera's view.
#pragma once

#include "ui/board/land/camera.h"
#include "ui/gfx/gfx.h"

// Trodden bands, and the chevrons that flow along them. Routes that share cells are drawn there
// once. Each leg, from one checkpoint to the next, has chevrons of its own colour and carries its
// number. A route that goes on from the castle is a raider's way back, and has red ones.
void route_line_draw_bands(Gfx *gfx, const Camera *camera, const Map *map, const Route *routes,
                           int32_t count);
void route_line_draw_chevrons(Gfx *gfx, const Camera *camera, const Map *map, const Route *routes,
                              int32_t count, float seconds);
// Both.
void route_line_draw_walks(Gfx *gfx, const Camera *camera, const Map *map, const Route *routes,
                           int32_t count, float seconds);
// A dashed line through a flight's corners.
void route_line_draw_flight(Gfx *gfx, const Camera *camera, const PointList *corners, Color color,
                            float seconds);
// A plain band and a dotted line, leaving out the steps that `except` takes, unless it is NULL.
void route_line_draw_detour(Gfx *gfx, const Camera *camera, const Route *route, const Route *except,
                            Color color);
void route_line_draw_dots(Gfx *gfx, const Camera *camera, const Route *route, const Route *except,
                          Color color);
