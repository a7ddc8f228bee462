#include "sim/level/terrain.h"

#include <ctype.h>

int32_t terrain_find_symbol(const TerrainList *terrains, char symbol)
{
    bool is_checkpoint = symbol >= '1' && symbol < '1' + MAX_CHECKPOINTS;
    int wanted = is_checkpoint ? '1' : toupper((unsigned char)symbol);
    for (int32_t i = 0; i < terrains->count; i++) {
        if (terrains->items[i].symbol == wanted) {
            return i;
        }
    }
    return NO_KIND;
}

int32_t terrain_find_look(const TerrainList *terrains, TerrainLook look)
{
    for (int32_t i = 0; i < terrains->count; i++) {
        if (terrains->items[i].look == look) {
            return i;
        }
    }
    return NO_KIND;
}
