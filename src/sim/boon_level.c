#include "sim/boon_level.h"

#include <string.h>

#include "sim/level/modify.h"

#define ASSIGN_ROWS(list, source) \
    memcpy((list).items, (source).items, (size_t)(list).count * sizeof *(list).items)

Level *boon_level_create(const Level *plain, const State *state)
{
    Level *level = mem_copy(plain, 1, sizeof *plain);
    LIST_UNSHARE(&level->catalog.towers);
    LIST_UNSHARE(&level->catalog.enemies);
    LIST_UNSHARE(&level->catalog.powers);
    LIST_UNSHARE(&level->catalog.modifiers);
    for (int32_t i = 0; i < state->boons.count; i++) {
        boon_level_add(level, state->boons.items[i].modifier);
    }
    return level;
}

void boon_level_free(Level *level)
{
    if (level) {
        catalog_free(&level->catalog);
        free(level);
    }
}

void boon_level_add(Level *level, int32_t modifier)
{
    // One that is for sale works again each time.
    level->catalog.modifiers.items[modifier].in_force = false;
    modify_level(level, modifier);
}

void boon_level_assign(Level *level, const Level *source)
{
    level->map = source->map;
    ASSIGN_ROWS(level->catalog.towers, source->catalog.towers);
    ASSIGN_ROWS(level->catalog.enemies, source->catalog.enemies);
    ASSIGN_ROWS(level->catalog.powers, source->catalog.powers);
    ASSIGN_ROWS(level->catalog.modifiers, source->catalog.modifiers);
}
