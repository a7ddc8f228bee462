#include "sim/ruins.h"

#include "base/hash.h"
#include "sim/fight/boosts.h"
#include "sim/move/travel.h"
#include "sim/placement.h"

enum {
    FENCE_SPACING = 3,
    MOST_TRIES = 400, // each is a search
};

static void try_wall(Game *game, Cell cell)
{
    const Catalog *catalog = &game->level->catalog;
    board_try_fill(game->board, cell, board_fill_of(catalog, catalog->wall));
    if (placement_check_change(game, cell) != REFUSAL_NONE) {
        board_undo(game->board);
        return;
    }
    travel_keep_change(game);
    board_add_tower(game, cell, catalog->wall);
}

// The maze was straight fences. Which stones fell depends on their places alone.
void ruins_raise(Game *game)
{
    const Map *map = &game->level->map;
    int32_t tries = 0;
    for (Cell cell = {FENCE_SPACING, 0}; cell.x < map->width; cell.x += FENCE_SPACING) {
        for (cell.y = 0; cell.y < map->height && tries < MOST_TRIES; cell.y++) {
            uint64_t luck = hash_number(hash_number(HASH_START, cell.x), cell.y) >> 32;
            if ((Milli)(luck % MILLI) < map->ruins &&
                placement_check_ground(game, cell, false) == REFUSAL_NONE) {
                try_wall(game, cell);
                tries++;
            }
        }
    }
    boosts_refresh(game);
}
