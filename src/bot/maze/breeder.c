#include "bot/maze/breeder.h"

#include <math.h>

#include "bot/maze/small_maze.h"

enum {
    POOL_SIZE = 8,
    KIN_WALLS = 5,  // mazes that differ in fewer compete for one place in the pool
    PATIENCE = 100, // children without a record; then it starts a new pool
    ORPHAN_PERCENT = 5,
    CROSS_PERCENT = 50,
    MOST_TORN_PERCENT = 75,
    MOST_FENCES = 2,
    FENCE_SAMPLES = 40,
    TRIES = 2500,
};

// In steps of route. Each child starts somewhere between them, as no one heat suits every map.
static const double hottest = 0.9;
static const double coolest = 0.3;

typedef struct {
    WallLayout layout;
    int32_t length;
} Member;

struct Breeder {
    SmallMaze maze;
    Member pool[POOL_SIZE];
    int32_t pooled;
    int32_t record; // of this pool
    int32_t since_record;
    Member best;
};

bool breeder_fits(const Map *map, int32_t walls)
{
    return bit_flood_fits(map) && walls > 0 && walls <= MAX_LAYOUT_WALLS;
}

static Member member_of(const SmallMaze *maze)
{
    return (Member){maze->layout, maze->route.length};
}

Breeder *breeder_create(const Map *map, int32_t walls, uint64_t seed)
{
    Breeder *breeder = mem_alloc(1, sizeof *breeder);
    breeder->maze = (SmallMaze){.flood = bit_flood_create(map), .random = {seed}, .limit = walls};
    small_maze_clear(&breeder->maze);
    breeder->best = member_of(&breeder->maze);
    return breeder;
}

void breeder_free(Breeder *breeder)
{
    bit_flood_free(breeder->maze.flood);
    free(breeder);
}

// One parent with a hole torn in it, perhaps filled with the other's walls from thereabouts.
static void inherit(SmallMaze *maze, const Member *pool)
{
    Random *random = &maze->random;
    WallLayout mother = pool[random_below(random, POOL_SIZE)].layout;
    WallLayout father = pool[random_below(random, POOL_SIZE)].layout;
    if (mother.count == 0) {
        return;
    }
    Spot hole = wall_layout_lift(&mother, random_below(random, mother.count));
    int32_t torn = random_between(random, 0, mother.count * MOST_TORN_PERCENT / 100);
    for (int32_t i = 0; i < torn; i++) {
        wall_layout_lift_nearest(&mother, hole);
    }
    small_maze_adopt(maze, &mother, 0);
    if (random_chance(random, CROSS_PERCENT)) {
        while (father.count > 0 && maze->layout.count < maze->limit) {
            small_maze_add_wall(maze, wall_layout_lift_nearest(&father, hole));
        }
    }
}

// Returns the best that the sketch passes through.
static Member anneal(SmallMaze *maze)
{
    double first = coolest * pow(hottest / coolest, random_below(&maze->random, 100) / 100.0);
    Member best = member_of(maze);
    for (int32_t i = 0; i < TRIES; i++) {
        small_maze_try_change(maze, first + (coolest - first) * i / TRIES);
        if (maze->route.length >= best.length) {
            best = member_of(maze);
        }
    }
    return best;
}

// How many of a maze's walls are neither on nor beside one of another's.
static int32_t difference(const BitFlood *flood, const WallLayout *layout, const WallLayout *other)
{
    Bitboard walls = bitboard_xor(flood->ground, other->open);
    Bitboard near = bitboard_or(walls, bitboard_beside(walls));
    int32_t count = 0;
    for (int32_t i = 0; i < layout->count; i++) {
        count += !bitboard_has(&near, layout->walls[i]);
    }
    return count;
}

// Whose place a child may take: its closest kin's, so that one shape cannot fill the pool, or else
// the weakest's.
static Member *rival_of(Breeder *breeder, const Member *child)
{
    Member *kin = NULL;
    Member *weakest = breeder->pool;
    int32_t least = KIN_WALLS;
    for (Member *member = breeder->pool; member < breeder->pool + POOL_SIZE; member++) {
        int32_t apart = difference(breeder->maze.flood, &child->layout, &member->layout);
        if (apart < least) {
            least = apart;
            kin = member;
        }
        if (member->length < weakest->length) {
            weakest = member;
        }
    }
    return kin ? kin : weakest;
}

static void admit(Breeder *breeder, const Member *child)
{
    if (breeder->pooled < POOL_SIZE) {
        breeder->pool[breeder->pooled++] = *child;
    } else {
        Member *rival = rival_of(breeder, child);
        if (child->length >= rival->length) {
            *rival = *child;
        }
    }
    if (child->length > breeder->best.length) {
        breeder->best = *child;
    }
    if (child->length > breeder->record) {
        breeder->record = child->length;
        breeder->since_record = 0;
    } else if (++breeder->since_record == PATIENCE) {
        breeder->pooled = 0;
        breeder->record = 0;
    }
}

void breeder_work(Breeder *breeder)
{
    SmallMaze *maze = &breeder->maze;
    Random *random = &maze->random;
    small_maze_clear(maze);
    if (breeder->pooled == POOL_SIZE && !random_chance(random, ORPHAN_PERCENT)) {
        inherit(maze, breeder->pool);
    }
    int32_t fences = random_between(random, 0, MOST_FENCES);
    for (int32_t i = 0; i < fences && maze->layout.count < maze->limit; i++) {
        small_maze_add_fence(maze, random_between(random, 1, FENCE_SAMPLES));
    }
    Member child = anneal(maze);
    admit(breeder, &child);
}

CellList breeder_best(Breeder *breeder)
{
    SmallMaze *maze = &breeder->maze;
    small_maze_adopt(maze, &breeder->best.layout, 0);
    for (int32_t wall = maze->layout.count - 1; wall >= 0; wall--) {
        WallLayout fewer = maze->layout;
        wall_layout_lift(&fewer, wall);
        small_maze_adopt(maze, &fewer, breeder->best.length);
    }
    return small_maze_walls(maze);
}
