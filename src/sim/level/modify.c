#include "sim/level/modify.h"

#include <string.h>

static int64_t changed(int64_t value, const ColumnChange *change)
{
    switch (change->operation) {
    case OPERATION_ADD:
        value += change->value;
        break;
    case OPERATION_MULTIPLY:
        value = (value * change->value + MILLI / 2) / MILLI;
        break;
    default:
        value = change->value;
    }
    return max64(change->low, min64(value, change->high));
}

static void change_record(const Modifier *modifier, void *record)
{
    for (int32_t i = 0; i < modifier->change_count; i++) {
        const ColumnChange *change = &modifier->changes[i];
        void *place = (char *)record + change->offset;
        if (change->size == sizeof(bool)) {
            *(bool *)place = change->value != 0;
        } else if (change->size == sizeof(int32_t)) {
            *(int32_t *)place = (int32_t)changed(*(int32_t *)place, change);
        } else {
            *(int64_t *)place = changed(*(int64_t *)place, change);
        }
    }
}

// Searches need every cost to be whole steps.
static void round_cost(int32_t *cost)
{
    *cost = (*cost + COST_STEP - 1) / COST_STEP * COST_STEP;
}

static void change_enemy(const Modifier *modifier, EnemyKind *kind)
{
    change_record(modifier, kind);
    round_cost(&kind->costs.swim_cost);
    round_cost(&kind->costs.climb_cost);
    round_cost(&kind->costs.break_cost);
}

static void change_tower(const Modifier *modifier, TowerKind *kind)
{
    bool is_unit = kind->health > 0;
    change_record(modifier, kind);
    kind->health = is_unit ? max64(kind->health, 1) : 0;
    catalog_settle_tower(kind);
}

static void change_power(const Modifier *modifier, PowerKind *kind)
{
    change_record(modifier, kind);
    round_cost(&kind->mud_cost);
    bool lasts = kind->wall || kind->lure || kind->mud_cost > 0;
    kind->duration = max32(kind->duration, lasts);
    catalog_settle_power(kind);
}

static bool names(const Modifier *modifier, int32_t kind)
{
    for (int32_t i = 0; i < modifier->which_count; i++) {
        if (modifier->which[i] == kind) {
            return true;
        }
    }
    return modifier->which_count == 0;
}

static void mark_upgrades(const Catalog *catalog, int32_t tower, bool *marks)
{
    const TowerKind *kind = &catalog->towers.items[tower];
    for (int32_t i = 0; !marks[tower] && i < kind->upgrade_count; i++) {
        mark_upgrades(catalog, kind->upgrades[i], marks);
    }
    marks[tower] = true;
}

static void change_towers(const Modifier *modifier, Catalog *catalog)
{
    bool marks[MAX_KINDS] = {0};
    for (int32_t i = 0; i < catalog->towers.count; i++) {
        if (names(modifier, i)) {
            mark_upgrades(catalog, i, marks);
        }
    }
    for (int32_t i = 0; i < catalog->towers.count; i++) {
        if (marks[i]) {
            change_tower(modifier, &catalog->towers.items[i]);
        }
    }
}

void modify_level(Level *level, int32_t modifier)
{
    Catalog *catalog = &level->catalog;
    Modifier *row = &catalog->modifiers.items[modifier];
    if (row->in_force) {
        return;
    }
    row->in_force = true;
    for (int32_t i = 0; row->table == MODIFY_ENEMIES && i < catalog->enemies.count; i++) {
        if (names(row, catalog->enemies.items[i].original)) {
            change_enemy(row, &catalog->enemies.items[i]);
        }
    }
    for (int32_t i = 0; row->table == MODIFY_POWERS && i < catalog->powers.count; i++) {
        if (names(row, i)) {
            change_power(row, &catalog->powers.items[i]);
        }
    }
    if (row->table == MODIFY_TOWERS) {
        change_towers(row, catalog);
    } else if (row->table == MODIFY_RULES) {
        change_record(row, &level->map);
    }
    for (int32_t i = 0; i < row->also_count; i++) {
        modify_level(level, row->also[i]);
    }
}

static int32_t find_copy(const Catalog *catalog, const char *id, int32_t rank, int32_t trait)
{
    for (int32_t i = 0; i < catalog->enemies.count; i++) {
        const EnemyKind *kind = &catalog->enemies.items[i];
        if (kind->rank_modifier == rank && kind->trait_modifier == trait &&
            strcmp(kind->id, id) == 0) {
            return i;
        }
    }
    return NO_KIND;
}

int32_t modify_enemy(Catalog *catalog, int32_t enemy, int32_t rank, int32_t trait)
{
    EnemyKind copy = catalog->enemies.items[enemy];
    int32_t index = find_copy(catalog, copy.id, rank, trait);
    if (index != NO_KIND || catalog->enemies.count == MAX_KINDS) {
        return index;
    }
    copy.rank_modifier = rank;
    copy.trait_modifier = trait;
    // The trait goes first, so that a rank also multiplies the shield that it gives.
    const int32_t modifiers[] = {trait, rank};
    for (int32_t i = 0; i < COUNT_OF(modifiers); i++) {
        if (modifiers[i] != NO_KIND) {
            change_enemy(&catalog->modifiers.items[modifiers[i]], &copy);
        }
    }
    index = catalog->enemies.count;
    LIST_PUSH(&catalog->enemies, copy);
    int32_t *const links[] = {&copy.split, &copy.summon, &copy.brings, &copy.next_phase};
    for (int32_t i = 0; i < COUNT_OF(links); i++) {
        if (*links[i] != NO_KIND) {
            *links[i] = modify_enemy(catalog, *links[i], rank, trait);
            if (*links[i] == NO_KIND) {
                return NO_KIND;
            }
        }
    }
    catalog->enemies.items[index] = copy;
    return index;
}
