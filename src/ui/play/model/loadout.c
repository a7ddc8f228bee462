#include "ui/play/model/loadout.h"

#include "sim/query.h"

int32_t loadout_slot_of(const Loadout *loadout, int32_t power)
{
    for (int32_t slot = 0; slot < loadout->count; slot++) {
        if (loadout->powers[slot] == power) {
            return slot;
        }
    }
    return -1;
}

int32_t loadout_spare(const Loadout *loadout, const Game *game, int32_t index)
{
    const Catalog *catalog = &game->level->catalog;
    for (int32_t power = 0; power < catalog->powers.count; power++) {
        if (!catalog->powers.items[power].locked && loadout_slot_of(loadout, power) < 0 &&
            index-- == 0) {
            return power;
        }
    }
    return NO_KIND;
}

bool loadout_can_swap(const Loadout *loadout, const Game *game, int32_t slot)
{
    return slot < loadout->count && !query_cast(game, loadout->powers[slot]) &&
           loadout_spare(loadout, game, 0) != NO_KIND;
}

static void make_room(Loadout *loadout, const Game *game, int32_t power)
{
    for (int32_t slot = loadout->count - 1; slot >= 0 && loadout_slot_of(loadout, power) < 0;
         slot--) {
        if (!query_cast(game, loadout->powers[slot])) {
            loadout->powers[slot] = power;
        }
    }
}

void loadout_follow(Loadout *loadout, const Game *game)
{
    const Catalog *catalog = &game->level->catalog;
    int32_t room = min32(game->level->map.power_limit, MAX_POWERS_TAKEN);
    Loadout kept = {0};
    for (int32_t slot = 0; slot < loadout->count && kept.count < room; slot++) {
        int32_t power = loadout->powers[slot];
        if (power < catalog->powers.count && !catalog->powers.items[power].locked) {
            kept.powers[kept.count++] = power;
        }
    }
    while (kept.count < room && loadout_spare(&kept, game, 0) != NO_KIND) {
        kept.powers[kept.count] = loadout_spare(&kept, game, 0);
        kept.count++;
    }
    for (int32_t i = 0; i < game->state.casts.count; i++) {
        make_room(&kept, game, game->state.casts.items[i].power);
    }
    *loadout = kept;
}
