#include "level/tables/inheritance.h"

#include "level/tables/catalog_columns.h"

// An upgrade or a phase belongs to one row, so the links to them cannot be shared.
static const char *const own_columns[] = {
    "id",     "name",         "upgrades", "next_phase", "phase_at", "omen",
    "brings", "brings_count", "since",    "inherit",    "based_on",
};

static void take_columns(const TableShape *shape, void *kind, const void *base, uint64_t given)
{
    for (int32_t i = 0; i < shape->count; i++) {
        const Field *field = &shape->fields[i];
        if (!(given >> i & 1) && text_find(field->name, own_columns, COUNT_OF(own_columns)) < 0) {
            field_copy(field, kind, base);
        }
    }
}

void inheritance_for_tower(void *owner, int32_t index, const Origins *origins, Report *report)
{
    (void)report;
    TowerKind *kinds = ((Catalog *)owner)->towers.items;
    take_columns(&catalog_columns_towers, &kinds[index], &kinds[origins->bases[index]],
                 origins->given[index]);
    catalog_settle_tower(&kinds[index]);
}

void inheritance_for_enemy(void *owner, int32_t index, const Origins *origins, Report *report)
{
    EnemyKind *kinds = ((Catalog *)owner)->enemies.items;
    EnemyKind *kind = &kinds[index];
    const EnemyKind *base = &kinds[origins->bases[index]];
    if (base->phase_at > 0) {
        report_error(report, origins->base_cells[index],
                     "'%s' is a later phase, and no whole enemy; base this on its first row",
                     base->id);
    }
    BigMilli health = kind->health;
    take_columns(&catalog_columns_enemies, kind, base, origins->given[index]);
    kind->health = kind->phase_at > 0 ? health : kind->health; // a phase keeps its first row's
    // `none` takes away the base's count too.
    bool has_split = kind->split != NO_KIND || base->split == NO_KIND;
    bool has_summon = kind->summon != NO_KIND || base->summon == NO_KIND;
    kind->split_count = has_split ? kind->split_count : 0;
    kind->summon_count = has_summon ? kind->summon_count : 0;
}

void inheritance_for_power(void *owner, int32_t index, const Origins *origins, Report *report)
{
    (void)report;
    PowerKind *kinds = ((Catalog *)owner)->powers.items;
    take_columns(&catalog_columns_powers, &kinds[index], &kinds[origins->bases[index]],
                 origins->given[index]);
    catalog_settle_power(&kinds[index]);
}
