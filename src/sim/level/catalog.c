#include "sim/level/catalog.h"

#include "base/text.h"

static bool is_upgrade(const Catalog *catalog, int32_t from, int32_t to)
{
    const TowerKind *kind = &catalog->towers.items[from];
    for (int32_t i = 0; i < kind->upgrade_count; i++) {
        if (kind->upgrades[i] == to) {
            return true;
        }
    }
    return false;
}

// The first row that grows into this one, or NO_KIND.
static int32_t find_parent(const Catalog *catalog, int32_t kind)
{
    for (int32_t i = 0; i < catalog->towers.count; i++) {
        if (i != catalog->wall && is_upgrade(catalog, i, kind)) {
            return i;
        }
    }
    return NO_KIND;
}

void catalog_link(Catalog *catalog)
{
    catalog->wall = catalog_find_tower(catalog, "wall");
    catalog->warden = catalog_find_tower(catalog, "warden");

    int32_t parents[MAX_KINDS];
    int32_t count = catalog->towers.count;
    for (int32_t i = 0; i < count; i++) {
        parents[i] = find_parent(catalog, i);
    }
    for (int32_t i = 0; i < count; i++) {
        TowerKind *kind = &catalog->towers.items[i];
        kind->tier = i == catalog->wall || kind->health > 0 ? 0 : 1;
        kind->family = i;
        while (kind->tier > 0 && parents[kind->family] != NO_KIND) {
            kind->family = parents[kind->family];
            kind->tier++;
        }
        kind->tier += catalog->towers.items[kind->family].upgrade_only;
    }
}

void catalog_settle_tower(TowerKind *kind)
{
    if (kind->rate > 0 && kind->hits == 0) {
        kind->hits = HITS_GROUND;
    }
}

void catalog_settle_power(PowerKind *kind)
{
    const HitEffects *effects = &kind->effects;
    bool strikes = kind->damage > 0 || effects->reap > 0 || effects->finish > 0 ||
                   effects->burn > 0 || effects->slow_time > 0 || effects->stun > 0 ||
                   effects->shred > 0 || effects->silence > 0;
    if (kind->hits == 0 && (strikes || effects->grounding > 0)) {
        kind->hits = effects->grounding > 0 ? HITS_AIR : HITS_GROUND;
    }
}

void catalog_free(Catalog *catalog)
{
    free(catalog->towers.items);
    free(catalog->enemies.items);
    free(catalog->powers.items);
    free(catalog->modifiers.items);
    *catalog = (Catalog){0};
}

// Every kind begins with its id.
static int32_t find_id(const void *kinds, int32_t count, size_t size, const char *id)
{
    for (int32_t i = 0; i < count; i++) {
        if (text_same((const char *)kinds + (size_t)i * size, id)) {
            return i;
        }
    }
    return NO_KIND;
}

int32_t catalog_find_tower(const Catalog *catalog, const char *id)
{
    return find_id(catalog->towers.items, catalog->towers.count, sizeof(TowerKind), id);
}

int32_t catalog_find_power(const Catalog *catalog, const char *id)
{
    return find_id(catalog->powers.items, catalog->powers.count, sizeof(PowerKind), id);
}

int32_t catalog_find_modifier(const Catalog *catalog, const char *id)
{
    return find_id(catalog->modifiers.items, catalog->modifiers.count, sizeof(Modifier), id);
}

int32_t catalog_find_enemy(const Catalog *catalog, const char *id)
{
    return find_id(catalog->enemies.items, catalog->enemies.count, sizeof(EnemyKind), id);
}

bool catalog_has_source(const Catalog *catalog, int32_t source)
{
    return source < FIRST_POWER_SOURCE ? source < catalog->towers.count
                                       : source - FIRST_POWER_SOURCE < catalog->powers.count;
}

const HitEffects *catalog_effects(const Catalog *catalog, int32_t source)
{
    return source < FIRST_POWER_SOURCE
               ? &catalog->towers.items[source].effects
               : &catalog->powers.items[source - FIRST_POWER_SOURCE].effects;
}

bool catalog_boosts(const TowerKind *kind)
{
    return kind->boost_damage > 0 || kind->boost_rate > 0 || kind->boost_range > 0 || kind->wards;
}

bool catalog_can_build(const Catalog *catalog, int32_t kind)
{
    const TowerKind *tower = &catalog->towers.items[kind];
    return kind == catalog->wall || (tower->tier == 1 && !tower->locked);
}

bool catalog_can_upgrade(const Catalog *catalog, int32_t from, int32_t to)
{
    if (from == catalog->wall) {
        return to != from && catalog_can_build(catalog, to);
    }
    return catalog->towers.items[to].tier > 0 && is_upgrade(catalog, from, to);
}

int32_t catalog_upgrade_cost(const Catalog *catalog, int32_t from, int32_t to)
{
    const TowerKind *towers = catalog->towers.items;
    return from == catalog->wall ? max32(0, towers[to].cost - towers[from].cost) : towers[to].cost;
}
