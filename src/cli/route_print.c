#include "cli/route_print.h"

#include "level/map_file.h"

enum {
    TRAIL = '*',
    TRAIL_START = 'o',
    TRAIL_END = 'x',
};

static void add_point(Point point, Text *out)
{
    text_add_milli(out, point.x);
    text_add(out, ",");
    text_add_milli(out, point.y);
}

void route_print_json(const RouteAnswer *answer, bool with_path, Text *out)
{
    text_add(out, "{\"cost\":");
    if (answer->cost < 0) {
        text_add(out, "null");
    } else {
        text_add_milli(out, answer->cost);
    }
    text_format(out, ",\"expanded\":%d", answer->expanded);
    if (with_path) {
        text_add(out, ",\"path\":[");
        for (int32_t i = 0; i < answer->path.count; i++) {
            text_add(out, i > 0 ? ",[" : "[");
            add_point(answer->path.items[i], out);
            text_add(out, "]");
        }
        text_add(out, "]");
    }
    text_add(out, "}\n");
}

static void add_turns(const PointList *path, Text *out)
{
    for (int32_t i = 1; i + 1 < path->count; i++) {
        text_add(out, i == 1 ? "; turns at " : " then ");
        add_point(path->items[i], out);
    }
}

static void add_steps(const RouteAnswer *answer, Text *out)
{
    int32_t steps = answer->path.count - 1;
    text_format(out, ", %d step%s", steps, steps == 1 ? "" : "s");
    Visited visited = 0;
    for (int32_t i = 0; i <= steps; i++) {
        Visited now = course_visit(answer->course, visited, point_cell(answer->path.items[i]));
        if (now != visited) {
            text_add(out, visited == 0 ? "; by checkpoint " : " then ");
            text_format(out, "%d", __builtin_ctz(now ^ visited) + 1);
        }
        visited = now;
    }
}

// Spawns, bases and checkpoints stay in view, and so does a peak that a flight grazes.
static void mark(const Map *map, Cell cell, char symbol, char *picture)
{
    const TerrainKind *terrain = map_terrain(map, cell);
    bool is_stop = terrain_is_landmark(terrain) && terrain->look != TERRAIN_HOME;
    if (!is_stop && !terrain->blocks_sky) {
        picture[map_index(map, cell)] = symbol;
    }
}

// One mark for each column that a line crosses, or each row if it is steep. Where the line runs
// along a peak, the mark goes on the open side.
static void mark_line(const Map *map, Point a, Point b, char *picture)
{
    bool is_steep = abs(b.y - a.y) > abs(b.x - a.x);
    Milli start = is_steep ? a.y : a.x;
    Milli end = is_steep ? b.y : b.x;
    Milli first = (min32(start, end) + MILLI - 1) / MILLI * MILLI;
    for (Milli along = first; along <= max32(start, end); along += MILLI) {
        Point point = point_between(a, b, along - start, end - start);
        Cell cell = point_cell(point);
        if (map_terrain(map, cell)->blocks_sky) {
            cell = point_cell((Point){point.x - 1, point.y - 1});
        }
        mark(map, cell, TRAIL, picture);
    }
}

static void add_drawing(const Map *map, const PointList *path, Text *out)
{
    char *picture = mem_alloc(map_size(map), 1);
    for (int32_t i = 0; i < (int32_t)map_size(map); i++) {
        picture[i] = map_file_symbol(map, map_cell(map, i));
    }
    for (int32_t i = 1; i < path->count; i++) {
        mark_line(map, path->items[i - 1], path->items[i], picture);
    }
    if (path->count > 0) {
        mark(map, point_cell(path->items[0]), TRAIL_START, picture);
        mark(map, point_cell(path->items[path->count - 1]), TRAIL_END, picture);
    }
    for (int32_t y = 0; y < map->height; y++) {
        text_add_bytes(out, &picture[map_index(map, (Cell){0, y})], (size_t)map->width);
        text_add(out, "\n");
    }
    free(picture);
}

void route_print_text(const RouteAnswer *answer, const Map *map, bool with_path, Text *out)
{
    text_format(out, ", from %d,%d: ", answer->from.x, answer->from.y);
    if (answer->cost < 0) {
        text_add(out, "no route");
    } else {
        text_add(out, "cost ");
        text_add_milli(out, answer->cost);
        if (with_path && answer->is_flight) {
            add_turns(&answer->path, out);
        } else if (with_path) {
            add_steps(answer, out);
        }
    }
    text_format(out, "; %d expanded\n", answer->expanded);
    if (with_path) {
        add_drawing(map, &answer->path, out);
    }
}
