#include "level/catalog_file.h"

#include "level/catalog_check.h"
#include "level/catalog_columns.h"
#include "parse/paths.h"

enum {
    DEFAULT_SIZE = 700
};

static int32_t find_kind(const Value *value, const char *what, const char *const *ids,
                         int32_t count, Report *report)
{
    for (int32_t i = 0; i < count; i++) {
        if (span_is(value->text, ids[i])) {
            return i;
        }
    }
    // With no kinds at all, the table's own error says enough.
    if (value->text.length > 0 && count > 0) {
        field_report_unknown(value, what, ids, count, report);
    }
    return NO_KIND;
}

int32_t catalog_file_tower(const Catalog *catalog, const Value *value, Report *report)
{
    const char *ids[MAX_KINDS];
    for (int32_t i = 0; i < catalog->towers.count; i++) {
        ids[i] = catalog->towers.items[i].id;
    }
    return find_kind(value, "tower", ids, catalog->towers.count, report);
}

int32_t catalog_file_enemy(const Catalog *catalog, const Value *value, Report *report)
{
    const char *ids[MAX_KINDS];
    for (int32_t i = 0; i < catalog->enemies.count; i++) {
        ids[i] = catalog->enemies.items[i].id;
    }
    return find_kind(value, "enemy", ids, catalog->enemies.count, report);
}

static void add_tower(void *owner, const char *id)
{
    Catalog *catalog = owner;
    TowerKind kind = {0};
    text_copy(kind.id, sizeof kind.id, id);
    text_copy(kind.name, sizeof kind.name, id);
    text_copy(kind.picture, sizeof kind.picture, id);
    LIST_PUSH(&catalog->towers, kind);
}

static void add_enemy(void *owner, const char *id)
{
    Catalog *catalog = owner;
    EnemyKind kind = {.size = DEFAULT_SIZE, .lives = 1, .split = NO_KIND, .summon = NO_KIND};
    text_copy(kind.id, sizeof kind.id, id);
    text_copy(kind.name, sizeof kind.name, id);
    text_copy(kind.picture, sizeof kind.picture, id);
    LIST_PUSH(&catalog->enemies, kind);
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
    if (kind->rate > 0 && kind->hits == 0) {
        kind->hits = HITS_GROUND;
    }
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
}

static const KindTable tables[] = {
    {&catalog_columns_towers,
     SOURCE_TOWERS,
     SOURCE_MOD_TOWERS,
     MAX_KINDS,
     {"wall", "gun"},
     add_tower,
     read_tower,
     catalog_check_towers},
    {&catalog_columns_enemies,
     SOURCE_ENEMIES,
     SOURCE_MOD_ENEMIES,
     MAX_KINDS,
     {"grunt", "moth"},
     add_enemy,
     read_enemy,
     catalog_check_enemies},
};

bool catalog_file_parse(Catalog *catalog, const Sources *sources, Report *report)
{
    *catalog = (Catalog){0};
    int32_t errors = report->errors;
    for (int32_t i = 0; i < COUNT_OF(tables); i++) {
        kind_table_read(&tables[i], catalog, sources, report);
    }
    if (report->errors > errors) {
        return false;
    }
    catalog_link(catalog);
    return true;
}

bool catalog_file_load(Catalog *catalog, Report *report)
{
    *catalog = (Catalog){0};
    Sources sources = {0};
    bool ok = sources_read_catalog(&sources, NULL, report) &&
              catalog_file_parse(catalog, &sources, report);
    sources_free(&sources);
    return ok;
}
