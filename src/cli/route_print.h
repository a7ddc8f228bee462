// What `longway route` says about one route: a JSON object, or a sentence and a drawing.
#pragma once

#include "base/text.h"
#include "sim/level/map.h"

typedef struct {
    Cell from;
    bool is_flight;
    int64_t cost; // in thousandths; negative where there is no route
    int32_t expanded;
    PointList path;       // cell centres, or a flight's corners
    const Course *course; // the one that was walked
} RouteAnswer;

void route_print_json(const RouteAnswer *answer, bool with_path, Text *out);
// Goes on from the name of the route. Without `with_path` there is no drawing.
void route_print_text(const RouteAnswer *answer, const Map *map, bool with_path, Text *out);
