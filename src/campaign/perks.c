#include "campaign/perks.h"

#include <string.h>

static int32_t price_of(const Catalog *catalog, const char *id)
{
    int32_t modifier = catalog_find_modifier(catalog, id);
    return modifier == NO_KIND ? 0 : catalog->modifiers.items[modifier].stars;
}

Perks perks_in_force(const Perks *chosen, const Catalog *catalog, int32_t stars)
{
    Perks kept = {0};
    for (int32_t i = 0; i < chosen->count; i++) {
        const char *id = chosen->ids[i];
        int32_t price = price_of(catalog, id);
        if (price > 0 && price <= stars && !perks_include(&kept, id)) {
            perks_toggle(&kept, id);
            stars -= price;
        }
    }
    return kept;
}

int32_t perks_price(const Perks *perks, const Catalog *catalog)
{
    int32_t price = 0;
    for (int32_t i = 0; i < perks->count; i++) {
        price += price_of(catalog, perks->ids[i]);
    }
    return price;
}

int32_t perks_stars_to_use(const Perks *chosen, const Catalog *catalog, int32_t stars)
{
    Perks taken = perks_in_force(chosen, catalog, stars);
    int32_t spare = stars - perks_price(&taken, catalog);
    for (int32_t i = 0; i < catalog->modifiers.count; i++) {
        const Modifier *perk = &catalog->modifiers.items[i];
        if (perk->stars > 0 && perk->stars <= spare && !perks_include(&taken, perk->id)) {
            return spare;
        }
    }
    return 0;
}

// Their count if it is not among them.
static int32_t find_perk(const Perks *perks, const char *id)
{
    int32_t index = 0;
    while (index < perks->count && strcmp(perks->ids[index], id) != 0) {
        index++;
    }
    return index;
}

bool perks_include(const Perks *perks, const char *id)
{
    return find_perk(perks, id) < perks->count;
}

bool perks_toggle(Perks *perks, const char *id)
{
    int32_t index = find_perk(perks, id);
    if (index < perks->count) {
        perks->count--;
        memmove(perks->ids + index, perks->ids + index + 1,
                (size_t)(perks->count - index) * sizeof *perks->ids);
        memset(perks->ids[perks->count], 0, sizeof *perks->ids);
    } else if (perks->count < MAX_PERKS) {
        text_copy(perks->ids[perks->count++], ID_SIZE, id);
    } else {
        return false;
    }
    return true;
}

// They apply in the table's order, so that the order of choosing never matters. The challenge comes
// last, so that no perk undoes it.
GameOptions perks_game_options(const Perks *perks, const Level *level, Difficulty difficulty,
                               int32_t challenge)
{
    const Catalog *catalog = &level->catalog;
    GameOptions options = game_options_new(challenge == NO_KIND ? difficulty : DIFFICULTY_NORMAL);
    for (int32_t i = 0; i < catalog->modifiers.count; i++) {
        const Modifier *modifier = &catalog->modifiers.items[i];
        if (perks_include(perks, modifier->id) && !modifier->in_force) {
            text_copy(options.modifiers[options.modifier_count++], ID_SIZE, modifier->id);
        }
    }
    if (challenge != NO_KIND) {
        text_copy(options.modifiers[options.modifier_count++], ID_SIZE,
                  catalog->modifiers.items[level->challenges[challenge]].id);
    }
    return options;
}
