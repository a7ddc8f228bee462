#include "campaign/novelties.h"

enum {
    THIRD_TIER = 3
};

int32_t novelties_kind(const Novelty *novelty, const Catalog *catalog)
{
    switch (novelty->type) {
    case NOVELTY_POWER:
        return catalog_find_power(catalog, novelty->id);
    case NOVELTY_ENEMY:
        return catalog_find_enemy(catalog, novelty->id);
    default:
        return catalog_find_tower(catalog, novelty->id);
    }
}

static bool sends(const Level *level, int32_t enemy)
{
    for (int32_t i = 0; i < level->groups.count; i++) {
        if (level->catalog.enemies.items[level->groups.items[i].enemy].original == enemy) {
            return true;
        }
    }
    return false;
}

static bool offers_tower(const Level *level, int32_t kind)
{
    const Catalog *catalog = &level->catalog;
    const TowerKind *tower = &catalog->towers.items[kind];
    if (kind == catalog->warden) {
        return level->map.has_warden;
    }
    return !tower->locked && catalog_can_build(catalog, tower->family);
}

static bool has(const Level *level, const Novelty *novelty)
{
    int32_t kind = level ? novelties_kind(novelty, &level->catalog) : NO_KIND;
    if (kind == NO_KIND) {
        return false;
    }
    switch (novelty->type) {
    case NOVELTY_POWER:
        return !level->catalog.powers.items[kind].locked;
    case NOVELTY_ENEMY:
        return sends(level, kind);
    default:
        return offers_tower(level, kind);
    }
}

typedef struct {
    const ListedLevel *levels;
    int32_t index;
    Novelties found;
} NoveltySearch;

static void consider(NoveltySearch *search, NoveltyType type, const char *id)
{
    Novelty novelty = {.type = type};
    text_copy(novelty.id, sizeof novelty.id, id);
    int32_t first = 0;
    while (first <= search->index && !has(search->levels[first].level, &novelty)) {
        first++;
    }
    if (first == search->index && search->found.count < MAX_NOVELTIES) {
        search->found.items[search->found.count++] = novelty;
    }
}

Novelties novelties_find(const Campaign *campaign, int32_t index)
{
    NoveltySearch search = {campaign->levels.items, .index = index};
    const Level *level = campaign->levels.items[index].level;
    const Catalog *catalog = level ? &level->catalog : &(Catalog){0};
    // From the last row, so that a campaign's own are shown if there are too many.
    for (int32_t i = catalog->towers.count - 1; i >= 0; i--) {
        if (catalog->towers.items[i].tier == 1 || i == catalog->warden) {
            consider(&search, NOVELTY_TOWER, catalog->towers.items[i].id);
        }
    }
    for (int32_t i = catalog->powers.count - 1; i >= 0; i--) {
        consider(&search, NOVELTY_POWER, catalog->powers.items[i].id);
    }
    bool is_named[MAX_KINDS] = {false};
    for (int32_t i = 0; i < catalog->towers.count; i++) {
        const TowerKind *tower = &catalog->towers.items[i];
        if (tower->tier != THIRD_TIER || is_named[tower->family]) {
            continue;
        }
        is_named[tower->family] = true;
        // A tower that is new itself is news enough.
        Novelty family = {.type = NOVELTY_TOWER};
        text_copy(family.id, sizeof family.id, catalog->towers.items[tower->family].id);
        if (index > 0 && has(campaign->levels.items[index - 1].level, &family)) {
            consider(&search, NOVELTY_THIRD_TIER, tower->id);
        }
    }
    for (int32_t i = catalog->enemies.count - 1; i >= 0; i--) {
        if (catalog_is_original(catalog, i)) {
            consider(&search, NOVELTY_ENEMY, catalog->enemies.items[i].id);
        }
    }
    return search.found;
}

int32_t novelties_order_powers(const Campaign *campaign, int32_t index, Novelty *slots,
                               int32_t count)
{
    const Level *present = campaign->levels.items[index].level;
    int32_t filled = 0;
    for (int32_t level = 0; present && level <= index && count > 0; level++) {
        NoveltySearch search = {campaign->levels.items, .index = level};
        for (int32_t i = 0; i < present->catalog.powers.count; i++) {
            if (!present->catalog.powers.items[i].locked) {
                consider(&search, NOVELTY_POWER, present->catalog.powers.items[i].id);
            }
        }
        bool must_fit = level == index && filled > 0;
        for (int32_t i = 0; i < search.found.count && (filled < count || must_fit); i++) {
            filled = min32(filled + 1, count);
            slots[filled - 1] = search.found.items[i];
        }
    }
    return filled;
}
