#include "level/tables/catalog_file.h"

#include "level/tables/catalog_check.h"
#include "level/tables/catalog_columns.h"
#include "level/tables/inheritance.h"
#include "level/tables/modifier_file.h"
#include "level/tables/phases.h"
#include "parse/paths.h"

enum {
    DEFAULT_SIZE = 700
};

int32_t catalog_file_tower(const Catalog *catalog, const Value *value, Report *report)
{
    return KIND_TABLE_FIND(value, "tower", &catalog->towers, report);
}

int32_t catalog_file_enemy(const Catalog *catalog, const Value *value, Report *report)
{
    return KIND_TABLE_FIND(value, "enemy", &catalog->enemies, report);
}

// Its name and its picture are its id until a row says otherwise.
#define NAME_KIND(kind, word)                                                        \
    (text_copy((kind)->id, ID_SIZE, word), text_copy((kind)->name, NAME_SIZE, word), \
     text_copy((kind)->picture, NAME_SIZE, word))

static TowerKind new_tower(const char *id)
{
    TowerKind kind = {0};
    NAME_KIND(&kind, id);
    return kind;
}

static EnemyKind new_enemy(const char *id)
{
    EnemyKind kind = {
        .size = DEFAULT_SIZE,
        .lives = 1,
        .split = NO_KIND,
        .summon = NO_KIND,
        .brings = NO_KIND,
        .next_phase = NO_KIND,
        .rank_modifier = NO_KIND,
        .trait_modifier = NO_KIND,
    };
    NAME_KIND(&kind, id);
    return kind;
}

static void add_tower(void *owner, const char *id)
{
    LIST_PUSH(&((Catalog *)owner)->towers, new_tower(id));
}

static void add_enemy(void *owner, const char *id)
{
    LIST_PUSH(&((Catalog *)owner)->enemies, new_enemy(id));
}

static void add_power(void *owner, const char *id)
{
    PowerKind kind = {0};
    NAME_KIND(&kind, id);
    LIST_PUSH(&((Catalog *)owner)->powers, kind);
}

// An empty cell keeps what was there, so it takes a word to clear one.
static bool says_none(const Value *value)
{
    return span_is(value->text, "none");
}

static void check_picture(const Table *table, const char *picture)
{
    Value value = table_value(table, COLUMN_PICTURE);
    if (value.text.length > 0 && !paths_stays_inside(picture)) {
        report_error(table->report, value.place,
                     "a level can name no file outside its own folder; put the picture beside "
                     "the map and give its name alone");
    }
}

static void read_upgrades(const Catalog *catalog, TowerKind *kind, const Table *table)
{
    Value list = table_value(table, COLUMN_UPGRADES);
    if (list.text.length > 0) {
        kind->upgrade_count = 0;
    }
    Value item;
    for (int32_t count = 0; field_take_item(&list, &item) && !says_none(&item); count++) {
        if (count == MAX_UPGRADES) {
            report_error(table->report, item.place, "too many upgrades: the limit is %d", count);
            return;
        }
        int32_t upgrade = catalog_file_tower(catalog, &item, table->report);
        if (upgrade != NO_KIND) {
            kind->upgrades[kind->upgrade_count++] = upgrade;
        }
    }
}

static void read_tower(void *owner, int32_t index, const Table *table)
{
    Catalog *catalog = owner;
    TowerKind *kind = &catalog->towers.items[index];
    table_read_row(table, kind);
    check_picture(table, kind->picture);
    read_upgrades(catalog, kind, table);
    catalog_settle_tower(kind);
}

static void read_offspring(const Catalog *catalog, Value value, int32_t *child, int32_t *count,
                           Report *report)
{
    if (says_none(&value)) {
        *child = NO_KIND;
        *count = 0;
    } else if (value.text.length > 0) {
        *child = catalog_file_enemy(catalog, &value, report);
    }
}

static void read_enemy(void *owner, int32_t index, const Table *table)
{
    Catalog *catalog = owner;
    EnemyKind *kind = &catalog->enemies.items[index];
    table_read_row(table, kind);
    check_picture(table, kind->picture);
    read_offspring(catalog, table_value(table, COLUMN_SPLIT), &kind->split, &kind->split_count,
                   table->report);
    read_offspring(catalog, table_value(table, COLUMN_SUMMON), &kind->summon, &kind->summon_count,
                   table->report);
    read_offspring(catalog, table_value(table, COLUMN_BRINGS), &kind->brings, &kind->brings_count,
                   table->report);
    read_offspring(catalog, table_value(table, COLUMN_NEXT_PHASE), &kind->next_phase, &(int32_t){0},
                   table->report);
}

static void read_power(void *owner, int32_t index, const Table *table)
{
    PowerKind *kind = &((Catalog *)owner)->powers.items[index];
    table_read_row(table, kind);
    check_picture(table, kind->picture);
    catalog_settle_power(kind);
}

static void make_way_for_towers(void *owner, bool *claimed)
{
    Catalog *catalog = owner;
    TowerKind *kinds = catalog->towers.items;
    for (int32_t i = 0; i < catalog->towers.count; i++) {
        claimed[i] = claimed[i] && kind_history_is_new(kinds[i].history);
    }
    for (TowerKind *kind = kinds; kind < kinds + catalog->towers.count; kind++) {
        int32_t kept = 0;
        for (int32_t i = 0; i < kind->upgrade_count; i++) {
            int32_t upgrade = kind->upgrades[i];
            kinds[upgrade].upgrade_only = kind_history_is_new(kinds[upgrade].history);
            kind->upgrades[kept] = upgrade;
            kept += !claimed[upgrade];
        }
        kind->upgrade_count = kept;
    }
    for (int32_t i = 0; i < catalog->towers.count; i++) {
        kinds[i] = claimed[i] ? new_tower(kinds[i].id) : kinds[i];
    }
}

static void drop_link(const bool *claimed, int32_t *kind, int32_t *count)
{
    if (*kind != NO_KIND && claimed[*kind]) {
        *kind = NO_KIND;
        *count = 0;
    }
}

static void make_way_for_enemies(void *owner, bool *claimed)
{
    Catalog *catalog = owner;
    EnemyKind *kinds = catalog->enemies.items;
    for (int32_t i = 0; i < catalog->enemies.count; i++) {
        claimed[i] = claimed[i] && kind_history_is_new(kinds[i].history);
        kinds[i] = claimed[i] ? new_enemy(kinds[i].id) : kinds[i];
        kinds[i].history.displaces = claimed[i];
    }
    for (EnemyKind *kind = kinds; kind < kinds + catalog->enemies.count; kind++) {
        drop_link(claimed, &kind->split, &kind->split_count);
        drop_link(claimed, &kind->summon, &kind->summon_count);
        drop_link(claimed, &kind->brings, &kind->brings_count);
        drop_link(claimed, &kind->next_phase, &(int32_t){0});
        kind->stands = kind->stands && kind->summon_count > 0;
    }
}

static void finish_towers(void *owner, const Origins *origins, Report *report)
{
    catalog_check_towers(owner, origins, report);
}

static void finish_enemies(void *owner, const Origins *origins, Report *report)
{
    phases_link(owner, origins, report);
    catalog_check_enemies(owner, origins, report);
}

static void finish_powers(void *owner, const Origins *origins, Report *report)
{
    catalog_check_powers(owner, origins, report);
}

static const KindTable tables[] = {
    {&catalog_columns_towers,
     SOURCE_TOWERS,
     SOURCE_MOD_TOWERS,
     MAX_KINDS,
     {"wall", "gun"},
     add_tower,
     read_tower,
     finish_towers,
     make_way_for_towers,
     "tower",
     inheritance_for_tower},
    {&catalog_columns_enemies,
     SOURCE_ENEMIES,
     SOURCE_MOD_ENEMIES,
     MAX_KINDS,
     {"grunt", "moth"},
     add_enemy,
     read_enemy,
     finish_enemies,
     make_way_for_enemies,
     "enemy",
     inheritance_for_enemy},
    {&catalog_columns_powers,
     SOURCE_POWERS,
     SOURCE_MOD_POWERS,
     MAX_POWERS,
     {0},
     add_power,
     read_power,
     finish_powers,
     NULL,
     "power",
     inheritance_for_power},
};

bool catalog_file_parse(Catalog *catalog, const Sources *sources, Report *report)
{
    *catalog = (Catalog){0};
    int32_t errors = report->errors;
    for (int32_t i = 0; i < COUNT_OF(tables); i++) {
        kind_table_read(&tables[i], catalog, sources, report);
    }
    modifier_file_parse(catalog, sources, report);
    if (report->errors > errors) {
        return false;
    }
    catalog_link(catalog);
    return true;
}
