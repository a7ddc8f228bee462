#include "path/beams.h"

#include "path/cone.h"
#include "path/heap.h"

enum {
    NONE = -1,
    SLACK = MILLI, // a beam must lose by more than rounding could explain
};

// Long enough that no flight is, and short enough to add to.
#define UNREACHED (INT64_MAX / 4)

typedef struct {
    Turn turn;
    int32_t parent; // the lamp that lit it; NONE for a goal
} Lamp;

typedef struct {
    Cone cone;
    Micro key; // A*'s f, raised if need be so that keys never fall
    int32_t lamp;
    union {
        int32_t polygon; // while it is open
        int32_t earlier; // once expanded: the one before it in the same polygon
    };
} Beam;

// Somewhere that A* heads for.
typedef struct {
    Point at;
    Micro crow; // the straight distance to the nearest goal
} Aim;

struct Beams {
    const Mesh *mesh;
    LIST(Aim) aims;
    LIST(Lamp) lamps;
    LIST(Beam) beams;
    Heap open;
    Micro key; // of the beam being expanded
    int32_t expanded;
    LIST(int32_t) latest; // for each polygon, the last beam expanded in it
    Micro *flights;       // the shortest yet from each vertex of the mesh
};

Beams *beams_create(const Mesh *mesh)
{
    Beams *beams = mem_alloc(1, sizeof *beams);
    beams->mesh = mesh;
    beams->flights = mem_alloc(grid_size(mesh->grid), sizeof *beams->flights);
    return beams;
}

void beams_free(Beams *beams)
{
    free(beams->aims.items);
    free(beams->lamps.items);
    free(beams->beams.items);
    free(beams->open.items);
    free(beams->latest.items);
    free(beams->flights);
    free(beams);
}

int32_t beams_expanded(const Beams *beams)
{
    return beams->expanded;
}

// The point of an upright interval that is nearest to another.
static Point nearest_to(Point point, const Point interval[2])
{
    return (Point){clamp32(point.x, interval[0].x, interval[1].x),
                   clamp32(point.y, interval[0].y, interval[1].y)};
}

// The heuristic: the straight distance to an aim. Taking off each aim's own distance from the goals
// puts near and far ones level, so that the search reaches them all together and in narrow bands.
static Micro estimate(const Beams *beams, const Point interval[2])
{
    Micro least = beams->aims.count > 0 ? UNREACHED : 0;
    for (int32_t i = 0; i < beams->aims.count; i++) {
        Aim aim = beams->aims.items[i];
        Point nearest = nearest_to(aim.at, interval);
        int64_t to_beat = min64(INT32_MAX, (least + aim.crow) / MILLI + 1);
        if (point_distance_squared(nearest, aim.at) < to_beat * to_beat) {
            least = min64(least, micro_distance(nearest, aim.at) - aim.crow);
        }
    }
    return least;
}

static Micro estimate_at(const Beams *beams, Point point)
{
    return estimate(beams, (Point[]){point, point});
}

static Micro *flight_from(const Beams *beams, Point vertex)
{
    return &beams->flights[grid_index(beams->mesh->grid, point_cell(vertex))];
}

// The one of the four cells at a vertex that lies in a diagonal direction.
static Cell cell_at(Point vertex, Cell diagonal)
{
    return cell_add(point_cell(vertex), (Cell){min32(diagonal.x, 0), min32(diagonal.y, 0)});
}

static bool is_blocked(const Beams *beams, Point vertex, Cell diagonal)
{
    return grid_cost(beams->mesh->grid, cell_at(vertex, diagonal)) == COST_BLOCKED;
}

static void open_beam(Beams *beams, int32_t lamp, Cone cone, int32_t polygon, Micro key)
{
    Beam beam = {.cone = cone, .key = max64(key, beams->key), .lamp = lamp, .polygon = polygon};
    heap_push(&beams->open, beam.key, (uint32_t)beams->beams.count);
    LIST_PUSH(&beams->beams, beam);
}

// Shines the newest lamp into a cell that it touches.
static void shine(Beams *beams, Cone cone, Cell cell)
{
    int32_t lamp = beams->lamps.count - 1;
    Turn turn = beams->lamps.items[lamp].turn;
    Micro key = turn.flight + estimate_at(beams, turn.at);
    open_beam(beams, lamp, cone, mesh_owner(beams->mesh, cell), key);
}

static void take_aim(Beams *beams, const CellList *goals, const CellList *aims)
{
    beams->aims.count = 0;
    for (int32_t i = 0; i < aims->count && goals->count > 0; i++) {
        Aim aim = {cell_centre(aims->items[i]), UNREACHED};
        for (int32_t k = 0; k < goals->count; k++) {
            aim.crow = min64(aim.crow, micro_distance(aim.at, cell_centre(goals->items[k])));
        }
        LIST_PUSH(&beams->aims, aim);
    }
}

void beams_start(Beams *beams, const CellList *goals, const CellList *aims)
{
    const Mesh *mesh = beams->mesh;
    take_aim(beams, goals, aims);
    beams->lamps.count = 0;
    beams->beams.count = 0;
    beams->open.count = 0;
    beams->latest.count = 0;
    beams->key = -UNREACHED;
    beams->expanded = 0;
    for (int32_t i = 0; i < mesh->polygons.count; i++) {
        LIST_PUSH(&beams->latest, NONE);
    }
    for (size_t i = 0; i < grid_size(mesh->grid); i++) {
        beams->flights[i] = UNREACHED;
    }
    for (int32_t i = 0; i < goals->count; i++) {
        Cell goal = goals->items[i];
        LIST_PUSH(&beams->lamps, (Lamp){{cell_centre(goal), 0}, NONE});
        for (int32_t k = MOVES_4; k < MOVES_8 && grid_cost(mesh->grid, goal); k++) {
            shine(beams, cone_quadrant(grid_directions[k]), goal);
        }
    }
}

// Light that passes the corner of a blocked cell leaves a shadow between itself and the cell's
// side. Light that meets the corner head on leaves none.
static void light_shadow(Beams *beams, Lamp lamp, Cell solid)
{
    Point heading = direction_to(beams->lamps.items[lamp.parent].turn.at, lamp.turn.at);
    bool behind_x = heading.x * solid.x >= 0 && heading.y * solid.y <= 0;
    bool behind_y = heading.x * solid.x <= 0 && heading.y * solid.y >= 0;
    if (!behind_x && !behind_y) {
        return;
    }
    Cell quadrant = behind_x ? (Cell){solid.x, -solid.y} : (Cell){-solid.x, solid.y};
    Cone shadow = cone_between(heading, behind_x ? (Point){solid.x, 0} : (Point){0, solid.y});
    LIST_PUSH(&beams->lamps, lamp);
    // Light that runs exactly along the side needs some width to carry it.
    shine(beams, cone_has_width(shadow) ? shadow : cone_quadrant(quadrant),
          cell_at(lamp.turn.at, quadrant));
}

// A shortest flight turns only at a corner of a blocked cell, and only the shortest flight from
// that corner can be part of one. So a corner is lit again only by a beam that improves on it.
static void light_vertex(Beams *beams, const Beam *beam, Point vertex)
{
    Turn source = beams->lamps.items[beam->lamp].turn;
    if (!cone_contains(beam->cone, direction_to(source.at, vertex))) {
        return;
    }
    Turn turn = {vertex, source.flight + micro_distance(source.at, vertex)};
    if (turn.flight >= *flight_from(beams, vertex)) {
        return;
    }
    // The end of a portal has two open cells side by side, so it is never a pinch.
    *flight_from(beams, vertex) = turn.flight;
    int32_t solids = 0;
    Cell solid = {0, 0};
    for (int32_t i = MOVES_4; i < MOVES_8; i++) {
        if (is_blocked(beams, vertex, grid_directions[i])) {
            solid = grid_directions[i];
            solids++;
        }
    }
    if (solids == 1) {
        light_shadow(beams, (Lamp){turn, beam->lamp}, solid);
    }
}

// Where a ray meets the line of a portal, give or take a thousandth.
static Point crossing(Point from, Point ray, const Portal *portal)
{
    Point end = portal->ends[0];
    if (end.x == portal->ends[1].x) {
        return (Point){end.x, from.y + (Milli)((int64_t)(end.x - from.x) * ray.y / ray.x)};
    }
    return (Point){from.x + (Milli)((int64_t)(end.y - from.y) * ray.x / ray.y), end.y};
}

// The part of a portal that a cone covers, rounded outward.
static void find_interval(Point from, Cone cone, const Portal *portal, Point interval[2])
{
    Point a = crossing(from, cone.first, portal);
    Point b = crossing(from, cone.last, portal);
    const Point *ends = portal->ends;
    interval[0].x = max32(ends[0].x, min32(a.x, b.x) - 1);
    interval[0].y = max32(ends[0].y, min32(a.y, b.y) - 1);
    interval[1].x = min32(ends[1].x, max32(a.x, b.x) + 1);
    interval[1].y = min32(ends[1].y, max32(a.y, b.y) + 1);
}

// If going by one end of the portal is shorter even from the far end of the interval, it is
// shorter from all of it (Xin and Wang, 2009). This keeps the number of beams in step with the
// mesh.
static bool is_outshone(const Beams *beams, Turn source, const Portal *portal,
                        const Point interval[2])
{
    for (int32_t i = 0; i < 2; i++) {
        Point end = portal->ends[i];
        Point far = interval[1 - i];
        Micro by_end = *flight_from(beams, end) + (Micro)MILLI * abs(far.x - end.x + far.y - end.y);
        if (by_end + SLACK < source.flight + micro_distance(source.at, far)) {
            return true;
        }
    }
    return false;
}

static void pass_through(Beams *beams, const Beam *beam, const Portal *portal)
{
    Turn source = beams->lamps.items[beam->lamp].turn;
    Cone opening = cone_between(direction_to(source.at, portal->ends[0]),
                                direction_to(source.at, portal->ends[1]));
    Cone cone = cone_overlap(beam->cone, opening);
    if (!cone_has_width(opening) || !cone_has_width(cone)) {
        return;
    }
    Point interval[2];
    find_interval(source.at, cone, portal, interval);
    if (!is_outshone(beams, source, portal, interval)) {
        Micro there = source.flight + micro_distance(source.at, nearest_to(source.at, interval));
        open_beam(beams, beam->lamp, cone, portal->beyond, there + estimate(beams, interval));
    }
}

static void cross_polygon(Beams *beams, const Beam *beam)
{
    Point source = beams->lamps.items[beam->lamp].turn.at;
    Box box = beams->mesh->polygons.items[beam->polygon];
    for (int32_t side = 0; side < MOVES_4; side++) {
        Cell facing = grid_directions[side];
        Point corner =
            facing.x + facing.y > 0 ? cell_bottom_right(box.high) : cell_top_left(box.low);
        Point ahead = direction_to(source, corner);
        if (ahead.x * facing.x + ahead.y * facing.y < 0) {
            continue;
        }
        Portals portals;
        mesh_portals(beams->mesh, beam->polygon, facing, &portals);
        for (int32_t i = 0; i < portals.count; i++) {
            light_vertex(beams, beam, portals.items[i].ends[0]);
            light_vertex(beams, beam, portals.items[i].ends[1]);
            pass_through(beams, beam, &portals.items[i]);
        }
    }
}

static void expand_next(Beams *beams)
{
    int32_t index = (int32_t)heap_pop(&beams->open).item;
    Beam beam = beams->beams.items[index];
    beams->key = beam.key;
    const Lamp *lamp = &beams->lamps.items[beam.lamp];
    if (lamp->parent != NONE && lamp->turn.flight > *flight_from(beams, lamp->turn.at)) {
        return; // a shorter flight from its corner has been found since
    }
    beams->beams.items[index].earlier = beams->latest.items[beam.polygon];
    beams->latest.items[beam.polygon] = index;
    beams->expanded++;
    cross_polygon(beams, &beam);
}

// The best of the beams that fall on a point.
typedef struct {
    Point point;
    Micro estimate;
    int32_t seen; // the latest beam that has been weighed
    int32_t lamp;
    Micro score;
} BeamChoice;

// A score is never below its beam's key, whatever the rounding, so a beam that is expanded after
// the choice is made could not have won. Of equal scores the earliest wins.
static void weigh_new_beams(const Beams *beams, int32_t latest, BeamChoice *choice)
{
    Micro before = choice->score;
    for (int32_t i = latest; i != choice->seen; i = beams->beams.items[i].earlier) {
        const Beam *beam = &beams->beams.items[i];
        Turn source = beams->lamps.items[beam->lamp].turn;
        if (!cone_contains(beam->cone, direction_to(source.at, choice->point))) {
            continue;
        }
        Micro flight = source.flight + micro_distance(source.at, choice->point);
        Micro score = max64(flight + choice->estimate, beam->key);
        if (score < before && score <= choice->score) {
            choice->score = score;
            choice->lamp = beam->lamp;
        }
    }
    choice->seen = latest;
}

// The first beam to fall on a point need not be its best, since a key is the least for a whole
// interval. So the search goes on until no open beam could beat the choice.
bool beams_first_turn(Beams *beams, int32_t polygon, Point from, Turn *turn)
{
    BeamChoice choice = {from, estimate_at(beams, from), NONE, NONE, UNREACHED};
    weigh_new_beams(beams, beams->latest.items[polygon], &choice);
    while (beams->open.count > 0 && beams->open.items[0].key < choice.score) {
        expand_next(beams);
        weigh_new_beams(beams, beams->latest.items[polygon], &choice);
    }
    if (choice.lamp == NONE) {
        return false;
    }
    // A corner that the flight starts at, or goes straight past, is no turn.
    const Lamp *lamps = beams->lamps.items;
    const Lamp *lamp = &lamps[choice.lamp];
    while (lamp->parent != NONE &&
           direction_turn(direction_to(from, lamp->turn.at),
                          direction_to(from, lamps[lamp->parent].turn.at)) == 0) {
        lamp = &lamps[lamp->parent];
    }
    *turn = lamp->turn;
    return true;
}
