#include "sim/fight/spatial_grid.h"

#include <string.h>

#include "sim/fight/abilities.h"
#include "sim/state/game_access.h"

enum {
    BUCKET_CELLS = 4,
    BUCKET_SIZE = BUCKET_CELLS * MILLI,
    NO_ENTRY = 0,
};

// Entry i stands for enemy i, and a link to it is i + 1. A search reads these, which are small, and
// touches only the enemies that it finds.
typedef struct {
    Point at;
    int32_t next;
    int32_t bucket;
    Hits layer;
} BucketEntry;

struct SpatialGrid {
    int32_t columns;
    int32_t rows;
    int32_t *heads;
    LIST(BucketEntry) entries;
    LIST(BigMilli) incoming; // for each entry
    LIST(uint8_t) busy;      // true or false, for each entry
};

SpatialGrid *spatial_grid_create(const Map *map)
{
    SpatialGrid *grid = mem_alloc(1, sizeof *grid);
    grid->columns = map->width / BUCKET_CELLS + 1;
    grid->rows = map->height / BUCKET_CELLS + 1;
    grid->heads = mem_alloc((size_t)grid->columns * (size_t)grid->rows, sizeof *grid->heads);
    return grid;
}

void spatial_grid_free(SpatialGrid *grid)
{
    free(grid->entries.items);
    free(grid->incoming.items);
    free(grid->busy.items);
    free(grid->heads);
    free(grid);
}

static Cell bucket_of(const SpatialGrid *grid, Milli x, Milli y)
{
    return (Cell){clamp32(x / BUCKET_SIZE, 0, grid->columns - 1),
                  clamp32(y / BUCKET_SIZE, 0, grid->rows - 1)};
}

static int32_t bucket_index(const SpatialGrid *grid, Cell bucket)
{
    return bucket.y * grid->columns + bucket.x;
}

void spatial_grid_clear(SpatialGrid *grid)
{
    // Only the buckets in use are emptied, so a large map costs no more than a small one.
    for (int32_t i = 0; i < grid->entries.count; i++) {
        grid->heads[grid->entries.items[i].bucket] = NO_ENTRY;
    }
    grid->entries.count = 0;
    grid->busy.count = 0;
}

void spatial_grid_gather(Game *game, int32_t count)
{
    SpatialGrid *grid = game->spatial_grid;
    LIST_RESERVE(&grid->entries, count);
    LIST_RESERVE(&grid->incoming, count);
    LIST_RESERVE(&grid->busy, count);
    for (int32_t i = grid->entries.count; i < count; i++) {
        const Enemy *enemy = &game->state.enemies.items[i];
        Point at = enemy->motion.at;
        int32_t bucket = bucket_index(grid, bucket_of(grid, at.x, at.y));
        Hits layer = enemy->flies ? HITS_AIR : HITS_GROUND;
        grid->entries.items[i] = (BucketEntry){at, grid->heads[bucket], bucket, layer};
        grid->busy.items[i] = abilities_at_work(game, enemy);
        grid->incoming.items[i] = 0;
        grid->heads[bucket] = i + 1;
    }
    grid->entries.count = count;
    grid->busy.count = count;
}

void spatial_grid_note_fallen(Game *game, const Enemy *enemy)
{
    game->spatial_grid->busy.items[enemy - game->state.enemies.items] = true;
}

BigMilli *spatial_grid_incoming(Game *game, const Enemy *enemy)
{
    return &game->spatial_grid->incoming.items[enemy - game->state.enemies.items];
}

int32_t spatial_grid_next_busy(const SpatialGrid *grid, int32_t after)
{
    int32_t left = grid->busy.count - after - 1;
    const uint8_t *next =
        left > 0 ? memchr(grid->busy.items + after + 1, true, (size_t)left) : NULL;
    return next ? (int32_t)(next - grid->busy.items) : -1;
}

Nearby spatial_grid_near(Game *game, Point centre, Milli radius, Hits hits)
{
    const SpatialGrid *grid = game->spatial_grid;
    Cell first = bucket_of(grid, centre.x - radius, centre.y - radius);
    return (Nearby){
        .grid = grid,
        .enemies = game->state.enemies.items,
        .centre = centre,
        .radius_squared = (int64_t)radius * radius,
        .hits = hits,
        .first = first,
        .last = bucket_of(grid, centre.x + radius, centre.y + radius),
        .bucket = first,
        .entry = grid->heads[bucket_index(grid, first)],
    };
}

static bool next_bucket(Nearby *nearby)
{
    if (nearby->bucket.x < nearby->last.x) {
        nearby->bucket.x++;
    } else if (nearby->bucket.y < nearby->last.y) {
        nearby->bucket = (Cell){nearby->first.x, nearby->bucket.y + 1};
    } else {
        return false;
    }
    nearby->entry = nearby->grid->heads[bucket_index(nearby->grid, nearby->bucket)];
    return true;
}

Enemy *spatial_grid_next(Nearby *nearby)
{
    do {
        while (nearby->entry != NO_ENTRY) {
            const BucketEntry *entry = &nearby->grid->entries.items[nearby->entry - 1];
            Enemy *enemy = &nearby->enemies[nearby->entry - 1];
            nearby->entry = entry->next;
            if ((entry->layer & nearby->hits) &&
                point_distance_squared(entry->at, nearby->centre) <= nearby->radius_squared &&
                enemy->health > 0) {
                return enemy;
            }
        }
    } while (next_bucket(nearby));
    return NULL;
}
