#include "ui/play/model/tower_keys.h"

static bool has_key(const Catalog *catalog, int32_t from, int32_t kind)
{
    bool is_first_tier = catalog->towers.items[kind].tier == 1;
    if (from == NO_KIND) {
        return is_first_tier || kind == catalog->wall;
    }
    return from == catalog->wall ? is_first_tier : catalog_can_upgrade(catalog, from, kind);
}

int32_t tower_keys_key(const Catalog *catalog, int32_t from, int32_t kind)
{
    int32_t key = 0;
    for (int32_t earlier = 0; earlier < kind; earlier++) {
        key += has_key(catalog, from, earlier);
    }
    return key;
}

int32_t tower_keys_kind(const Catalog *catalog, int32_t from, int32_t key)
{
    for (int32_t kind = 0; kind < catalog->towers.count; kind++) {
        if (has_key(catalog, from, kind) && key-- == 0) {
            return kind;
        }
    }
    return NO_KIND;
}
