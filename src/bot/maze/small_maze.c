#include "bot/maze/small_maze.h"

#include <math.h>

enum {
    // Of the changes. The rest move one wall onto the route.
    FENCE_PERCENT = 10,
    NUDGE_PERCENT = 40,
    SLIDE_PERCENT = 15,

    SCATTERED_PERCENT = 50,
    STRAIGHT_PERCENT = 70,
    TOUCHING_DRAWS = 3,
    LONGEST_SLIDE = 3,
    LONGEST_FENCE = 8,  // each way
    FENCE_OVERHEAD = 3, // walls, so that short fences do not always win
};

static bool is_free(const SmallMaze *maze, const WallLayout *layout, Spot spot)
{
    return bitboard_has(&maze->flood->buildable, spot) && bitboard_has(&layout->open, spot);
}

static bool lay(const SmallMaze *maze, WallLayout *layout, Spot spot)
{
    if (!is_free(maze, layout, spot)) {
        return false;
    }
    bitboard_flip(&layout->open, spot);
    layout->walls[layout->count++] = spot;
    return true;
}

Spot wall_layout_lift(WallLayout *layout, int32_t wall)
{
    Spot spot = layout->walls[wall];
    bitboard_flip(&layout->open, spot);
    layout->walls[wall] = layout->walls[--layout->count];
    return spot;
}

static Spot lift_any(SmallMaze *maze, WallLayout *layout)
{
    return wall_layout_lift(layout, random_below(&maze->random, layout->count));
}

Spot wall_layout_lift_nearest(WallLayout *layout, Spot to)
{
    int32_t nearest = 0;
    int32_t least = INT32_MAX;
    for (int32_t i = 0; i < layout->count; i++) {
        int32_t across = layout->walls[i] % BITBOARD_COLUMNS - to % BITBOARD_COLUMNS;
        int32_t down = layout->walls[i] / BITBOARD_COLUMNS - to / BITBOARD_COLUMNS;
        int32_t distance = across * across + down * down;
        nearest = distance < least ? i : nearest;
        least = min32(least, distance);
    }
    return wall_layout_lift(layout, nearest);
}

static void list_trodden(SmallMaze *maze)
{
    Bitboard cells = {0};
    for (int32_t leg = 0; leg < maze->flood->legs; leg++) {
        cells = bitboard_or(cells, maze->route.cells[leg]);
    }
    cells = bitboard_and(cells, maze->flood->buildable);
    for (int32_t y = 0; y < BITBOARD_ROWS; y++) {
        Spot row = spot_step(0, 0, y);
        for (uint32_t bits = cells.rows[bitboard_lane(row)]; bits; bits &= bits - 1) {
            maze->trodden[maze->trodden_count++] = spot_step(row, __builtin_ctz(bits), 0);
        }
    }
}

// Looks at a cell and those on either hand of one who faces that way.
static bool meets_obstacle(const WallLayout *layout, Spot ahead, Cell way)
{
    return !bitboard_has(&layout->open, ahead) ||
           !bitboard_has(&layout->open, spot_step(ahead, way.y, way.x)) ||
           !bitboard_has(&layout->open, spot_step(ahead, -way.y, -way.x));
}

static bool touches_obstacle(const WallLayout *layout, Spot spot)
{
    bool touches = false;
    for (int32_t across = -1; across <= 1 && !touches; across++) {
        touches = meets_obstacle(layout, spot_step(spot, across, 0), (Cell){1, 0});
    }
    return touches;
}

// A cell where a wall would be in the way, and for choice would join something.
static Spot draw_trodden(SmallMaze *maze)
{
    if (maze->trodden_count == 0) {
        list_trodden(maze);
    }
    Spot spot = 0;
    for (int32_t i = 0; i < TOUCHING_DRAWS && maze->trodden_count > 0; i++) {
        spot = maze->trodden[random_below(&maze->random, maze->trodden_count)];
        if (touches_obstacle(&maze->layout, spot)) {
            break;
        }
    }
    return spot;
}

// Slides a few neighbouring walls one cell, all the same way.
static bool slide(SmallMaze *maze, WallLayout *layout, int32_t count)
{
    Cell way = grid_directions[random_below(&maze->random, MOVES_8)];
    Spot lifted[MAX_LAYOUT_WALLS] = {lift_any(maze, layout)};
    for (int32_t i = 1; i < count; i++) {
        lifted[i] = wall_layout_lift_nearest(layout, lifted[i - 1]);
    }
    bool laid = false;
    for (int32_t i = 0; i < count; i++) {
        laid |= lay(maze, layout, spot_step(lifted[i], way.x, way.y));
    }
    return laid;
}

// Lifts walls, scattered or side by side, until there are enough to spare.
static void make_room(SmallMaze *maze, WallLayout *layout, int32_t needed)
{
    if (layout->count + needed <= maze->limit) {
        return;
    }
    Spot last = lift_any(maze, layout);
    bool scattered = random_chance(&maze->random, SCATTERED_PERCENT);
    while (layout->count + needed > maze->limit) {
        last = scattered ? lift_any(maze, layout) : wall_layout_lift_nearest(layout, last);
    }
}

// A barrier is worth nothing until its last gap is closed, so moving one wall at a time seldom
// finds it. This lays a whole one: a rough line from a cell, each way until it meets something.
static void fence(SmallMaze *maze, WallLayout *layout)
{
    Random *random = &maze->random;
    Spot start = draw_trodden(maze);
    Spot line[MAX_LAYOUT_WALLS] = {start};
    int32_t count = 1;
    Cell way = grid_directions[random_below(random, MOVES_4)];
    for (int32_t end = 0; end < 2; end++) {
        int32_t lean = random_between(random, -1, 1);
        int32_t most = min32(count + random_below(random, LONGEST_FENCE), maze->limit);
        Spot ahead = spot_step(start, way.x, way.y);
        while (count < most && !meets_obstacle(layout, ahead, way)) {
            int32_t side =
                random_chance(random, STRAIGHT_PERCENT) ? lean : random_between(random, -1, 1);
            line[count] = spot_step(ahead, side * way.y, side * way.x);
            ahead = spot_step(line[count++], way.x, way.y);
        }
        way = (Cell){-way.x, -way.y};
    }
    make_room(maze, layout, count);
    for (int32_t i = 0; i < count; i++) {
        lay(maze, layout, line[i]);
    }
}

// False if it came to nothing.
static bool change(SmallMaze *maze, WallLayout *layout)
{
    Random *random = &maze->random;
    int32_t kind = random_below(random, 100);
    if (kind < FENCE_PERCENT) {
        fence(maze, layout);
        return true;
    }
    kind -= FENCE_PERCENT;
    if (kind < NUDGE_PERCENT && layout->count > 0) {
        return slide(maze, layout, 1);
    }
    kind -= NUDGE_PERCENT;
    if (kind < SLIDE_PERCENT && layout->count > 1) {
        return slide(maze, layout, random_between(random, 2, min32(layout->count, LONGEST_SLIDE)));
    }
    make_room(maze, layout, 1);
    return lay(maze, layout, draw_trodden(maze));
}

bool small_maze_adopt(SmallMaze *maze, const WallLayout *layout, int32_t least)
{
    if (!bit_flood_reroute(maze->flood, &layout->open, least, &maze->route, &maze->random)) {
        return false;
    }
    maze->layout = *layout;
    maze->trodden_count = 0;
    return true;
}

void small_maze_clear(SmallMaze *maze)
{
    small_maze_adopt(maze, &(WallLayout){.open = maze->flood->ground}, 0);
}

CellList small_maze_walls(const SmallMaze *maze)
{
    CellList walls = {0};
    for (int32_t i = 0; i < maze->layout.count; i++) {
        LIST_PUSH(&walls, bit_flood_cell(maze->flood, maze->layout.walls[i]));
    }
    return walls;
}

void small_maze_add_wall(SmallMaze *maze, Spot spot)
{
    WallLayout layout = maze->layout;
    if (lay(maze, &layout, spot)) {
        small_maze_adopt(maze, &layout, 0);
    }
}

void small_maze_add_fence(SmallMaze *maze, int32_t samples)
{
    WallLayout best = maze->layout;
    double most = 0;
    for (int32_t i = 0; i < samples; i++) {
        WallLayout layout = maze->layout;
        BitRoute route = maze->route;
        fence(maze, &layout);
        bit_flood_reroute(maze->flood, &layout.open, route.length + 1, &route, &maze->random);
        double gain = (double)(route.length - maze->route.length) /
                      (max32(layout.count - maze->layout.count, 0) + FENCE_OVERHEAD);
        if (gain > most) {
            most = gain;
            best = layout;
        }
    }
    small_maze_adopt(maze, &best, 0);
}

void small_maze_try_change(SmallMaze *maze, double heat)
{
    WallLayout layout = maze->layout;
    if (change(maze, &layout)) {
        // Drawing the loss that will be borne beforehand lets the measuring stop early.
        double chance = (random_below(&maze->random, INT32_MAX) + 1.0) / INT32_MAX;
        small_maze_adopt(maze, &layout, maze->route.length - (int32_t)(-heat * log(chance)));
    }
}
