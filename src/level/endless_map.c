// The map of endless mode: a few patches of rough ground, scattered until the map is a fair one.
#include <inttypes.h>
#include <string.h>

#include "base/random.h"
#include "level/endless.h"
#include "sim/level/map.h"

enum {
    WIDTH = 23,
    HEIGHT = 14,
    MARGIN = 2, // of grass round spawns, the base and the checkpoint
    WAVES_PER_BOON = 5,
    GOLD = 150,
    GOLD_PER_EXTRA_SPAWN = 40,
    MAX_BARE_COST = 450,
    TWO_SPAWNS_PERCENT = 35,
    CHECKPOINT_PERCENT = 30,
};

typedef struct {
    char rows[HEIGHT][WIDTH];
    Course course;
} Scatter;

typedef struct {
    char symbol;
    int32_t fewest;
    int32_t most;
    int32_t largest;
} Patches;

static const Patches patches[] = {
    {'%', 0, 2, 12}, {'~', 1, 2, 16}, {'^', 1, 2, 6},
    {'T', 2, 3, 6},  {'#', 3, 6, 3},  {'+', 2, 4, 2},
};

static const char *const landscapes[] = {"meadow", "desert", "snow", "ash"};

static void put(Scatter *scatter, Cell cell, char symbol)
{
    if (cell.x >= 0 && cell.y >= 0 && cell.x < WIDTH && cell.y < HEIGHT) {
        scatter->rows[cell.y][cell.x] = symbol;
    }
}

// Each new cell adjoins one of the first, which keeps a patch round.
static void grow_patch(Scatter *scatter, Random *random, Cell start, char symbol, int32_t size)
{
    CellList cells = {0};
    LIST_PUSH(&cells, start);
    put(scatter, start, symbol);
    for (int32_t i = 1; i < 2 * size - 1; i++) {
        Cell cell = cells.items[random_below(random, (cells.count + 1) / 2)];
        int32_t *axis = random_chance(random, 50) ? &cell.x : &cell.y;
        *axis += random_chance(random, 50) ? 1 : -1;
        put(scatter, cell, symbol);
        LIST_PUSH(&cells, cell);
    }
    free(cells.items);
}

static Cell draw_cell(Random *random, int32_t left, int32_t right, int32_t top, int32_t bottom)
{
    Cell cell;
    cell.x = random_between(random, left, right);
    cell.y = random_between(random, top, bottom);
    return cell;
}

static void draw_ground(Scatter *scatter, Random *random)
{
    memset(scatter->rows, '.', sizeof scatter->rows);
    for (const Patches *kind = patches; kind < patches + COUNT_OF(patches); kind++) {
        for (int32_t left = random_between(random, kind->fewest, kind->most); left > 0; left--) {
            Cell start = draw_cell(random, 0, WIDTH - 1, 0, HEIGHT - 1);
            int32_t size = random_between(random, kind->largest / 2, kind->largest);
            grow_patch(scatter, random, start, kind->symbol, size);
        }
    }
    const Cell corners[] = {{0, 0}, {WIDTH - 1, 0}, {0, HEIGHT - 1}, {WIDTH - 1, HEIGHT - 1}};
    for (int32_t i = 0; i < COUNT_OF(corners); i++) {
        grow_patch(scatter, random, corners[i], '^', random_between(random, 5, 12));
    }
}

static void place_landmark(Scatter *scatter, Cell cell, char symbol)
{
    for (int32_t dy = -MARGIN; dy <= MARGIN; dy++) {
        for (int32_t dx = abs(dy) - MARGIN; dx <= MARGIN - abs(dy); dx++) {
            put(scatter, (Cell){cell.x + dx, cell.y + dy}, '.');
        }
    }
    put(scatter, cell, symbol);
}

static void draw_course(Scatter *scatter, Random *random)
{
    Course *course = &scatter->course;
    course->spawns.count = 0;
    course->bases.count = 0;
    if (random_chance(random, TWO_SPAWNS_PERCENT)) {
        LIST_PUSH(&course->spawns, draw_cell(random, 0, 0, 2, 4));
        LIST_PUSH(&course->spawns, draw_cell(random, 0, 0, HEIGHT - 5, HEIGHT - 3));
    } else {
        LIST_PUSH(&course->spawns, draw_cell(random, 0, 0, 3, HEIGHT - 4));
    }
    for (int32_t i = 0; i < course->spawns.count; i++) {
        place_landmark(scatter, course->spawns.items[i], 'S');
    }
    LIST_PUSH(&course->bases, draw_cell(random, WIDTH - 1, WIDTH - 1, 3, HEIGHT - 4));
    place_landmark(scatter, course->bases.items[0], 'B');
    course->checkpoint_count = random_chance(random, CHECKPOINT_PERCENT);
    if (course->checkpoint_count > 0) {
        course->checkpoints[0] = draw_cell(random, WIDTH / 3, 2 * WIDTH / 3, 1, HEIGHT - 2);
        place_landmark(scatter, course->checkpoints[0], '1');
    }
}

// Flyers can go wherever walkers can, so only the ground is searched.
static bool is_fair(const Scatter *scatter)
{
    Grid grid = grid_create(WIDTH, HEIGHT, MOVES_4);
    for (int32_t y = 0; y < HEIGHT; y++) {
        for (int32_t x = 0; x < WIDTH; x++) {
            grid_set(&grid, (Cell){x, y},
                     strchr("#~^T", scatter->rows[y][x]) ? COST_BLOCKED : COST_STEP);
        }
    }
    Router *router = router_create(&grid, &scatter->course);
    bool fair = true;
    for (int32_t i = 0; i < scatter->course.spawns.count; i++) {
        fair = fair && router_cost(router, scatter->course.spawns.items[i], 0) <= MAX_BARE_COST;
    }
    router_free(router);
    grid_free(&grid);
    return fair;
}

void endless_map(uint64_t seed, Text *text)
{
    Random random = {seed};
    Scatter scatter = {0};
    do {
        draw_ground(&scatter, &random);
        draw_course(&scatter, &random);
    } while (!is_fair(&scatter));
    text_format(text, "boon_every = %d\nboon_seed = %d\n", WAVES_PER_BOON,
                (int32_t)(seed % INT32_MAX));
    text_format(text, "name = Endless %" PRIu64 "\n", seed);
    text_add(text, "about = The waves only grow. See how long you last.\n");
    text_format(text, "landscape = %s\n", landscapes[random_below(&random, COUNT_OF(landscapes))]);
    text_format(text, "gold = %d\n",
                GOLD + GOLD_PER_EXTRA_SPAWN * (scatter.course.spawns.count - 1));
    text_add(text, "lives = 20\ncountdown = 45\n\n[grid]\n");
    for (int32_t y = 0; y < HEIGHT; y++) {
        text_add_bytes(text, scatter.rows[y], WIDTH);
        text_add(text, "\n");
    }
    free(scatter.course.spawns.items);
    free(scatter.course.bases.items);
}
