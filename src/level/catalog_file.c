#include "level/catalog_file.h"

#include <string.h>

#include "level/catalog_check.h"
#include "level/catalog_columns.h"
#include "parse/paths.h"

enum {
    DEFAULT_SIZE = 700
};

typedef struct {
    char id[ID_SIZE];
} Id;

typedef LIST(Id) IdList;

// What differs between reading towers and reading enemies.
typedef struct {
    const TableShape *shape;
    SourceRole base;
    SourceRole mod;
    const char *always[2]; // ids that the rules and outside scripts count on
    void (*add)(Catalog *catalog, const char *id);
    void (*read_row)(Catalog *catalog, int32_t index, const Table *table);
    void (*check)(const Catalog *catalog, const Origins *origins, Report *report);
} Family;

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

static void add_tower(Catalog *catalog, const char *id)
{
    TowerKind kind = {0};
    text_copy(kind.id, sizeof kind.id, id);
    text_copy(kind.name, sizeof kind.name, id);
    text_copy(kind.picture, sizeof kind.picture, id);
    LIST_PUSH(&catalog->towers, kind);
}

static void add_enemy(Catalog *catalog, const char *id)
{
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

static void read_tower(Catalog *catalog, int32_t index, const Table *table)
{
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

static void read_enemy(Catalog *catalog, int32_t index, const Table *table)
{
    EnemyKind *kind = &catalog->enemies.items[index];
    table_read_row(table, kind);
    check_picture(table, kind->picture);
    read_offspring(catalog, table_value(table, COLUMN_SPLIT), &kind->split, &kind->split_count,
                   table->report);
    read_offspring(catalog, table_value(table, COLUMN_SUMMON), &kind->summon, &kind->summon_count,
                   table->report);
}

static const Family families[] = {
    {&catalog_columns_towers,
     SOURCE_TOWERS,
     SOURCE_MOD_TOWERS,
     {"wall", "gun"},
     add_tower,
     read_tower,
     catalog_check_towers},
    {&catalog_columns_enemies,
     SOURCE_ENEMIES,
     SOURCE_MOD_ENEMIES,
     {"grunt", "moth"},
     add_enemy,
     read_enemy,
     catalog_check_enemies},
};

static int32_t find_id(const IdList *ids, Span id)
{
    for (int32_t i = 0; i < ids->count; i++) {
        if (span_is(id, ids->items[i].id)) {
            return i;
        }
    }
    return NO_KIND;
}

// False if the row has no good id.
static bool read_id(const Table *table, Id *id)
{
    static const Field field = {FIELD_OF(Id, id, FIELD_ID)};
    Value value = table_value(table, COLUMN_ID);
    if (value.text.length == 0) {
        report_error(table->report, value.place, "id is empty, but every row needs it");
        return false;
    }
    return field_read(&field, &value, id, table->report);
}

// A row may name a kind that is further down, so the ids are gathered first, without a word.
static void gather_ids(IdList *ids, const Source *source, const TableShape *shape)
{
    Report unheard = {0};
    Table table;
    bool opened = table_open(&table, source, shape, &unheard);
    while (opened && ids->count < MAX_KINDS && table_next(&table)) {
        Id id;
        if (read_id(&table, &id) && find_id(ids, span_of(id.id)) == NO_KIND) {
            LIST_PUSH(ids, id);
        }
    }
    table_close(&table);
    report_free(&unheard);
}

static int compare_ids(const void *a, const void *b)
{
    return strcmp(((const Id *)a)->id, ((const Id *)b)->id);
}

static void read_rows(Catalog *catalog, const Family *family, const IdList *ids, Table *table,
                      Origins *origins)
{
    while (table_next(table)) {
        Id id;
        if (!read_id(table, &id)) {
            continue;
        }
        int32_t index = find_id(ids, span_of(id.id));
        Place place = table_value(table, COLUMN_ID).place;
        if (index == NO_KIND) {
            report_error(table->report, place, "too many kinds: the limit is %d", MAX_KINDS);
            return;
        }
        if (origins->rows[index].file == place.file) {
            report_error(table->report, place, "'%s' already has a row on line %d; keep only one",
                         id.id, origins->rows[index].line);
            continue;
        }
        int32_t errors = table->report->errors;
        family->read_row(catalog, index, table);
        origins->rows[index] = place;
        origins->faulty[index] = table->report->errors > errors;
    }
}

static void read_table(Catalog *catalog, const Family *family, const IdList *ids,
                       const Source *source, Origins *origins, Report *report)
{
    Table table;
    if (table_open(&table, source, family->shape, report)) {
        read_rows(catalog, family, ids, &table, origins);
    }
    table_close(&table);
}

// A mod's new kinds go after the game's in order of id, so the order of its rows does not matter.
static IdList list_ids(const Family *family, const Source *base, const Source *mod, Report *report)
{
    IdList ids = {0};
    gather_ids(&ids, base, family->shape);
    for (int32_t i = 0; i < COUNT_OF(family->always); i++) {
        if (find_id(&ids, span_of(family->always[i])) == NO_KIND) {
            report_error(report, (Place){.file = base->path}, "there must be a row for '%s'",
                         family->always[i]);
        }
    }
    int32_t built_in = ids.count;
    if (mod->text) {
        gather_ids(&ids, mod, family->shape);
    }
    if (ids.count > built_in) {
        qsort(ids.items + built_in, (size_t)(ids.count - built_in), sizeof(Id), compare_ids);
    }
    return ids;
}

static void read_family(Catalog *catalog, const Family *family, const Sources *sources,
                        Report *report)
{
    const Source *base = &sources->of[family->base];
    const Source *mod = &sources->of[family->mod];
    IdList ids = list_ids(family, base, mod, report);
    Origins origins = {.base_file = base->path};
    for (int32_t i = 0; i < ids.count; i++) {
        family->add(catalog, ids.items[i].id);
        origins.rows[i] = (Place){.file = ""};
        origins.faulty[i] = true; // until its row has been read
    }
    read_table(catalog, family, &ids, base, &origins, report);
    if (mod->text) {
        read_table(catalog, family, &ids, mod, &origins, report);
    }
    family->check(catalog, &origins, report);
    free(ids.items);
}

bool catalog_file_parse(Catalog *catalog, const Sources *sources, Report *report)
{
    *catalog = (Catalog){0};
    int32_t errors = report->errors;
    for (int32_t i = 0; i < COUNT_OF(families); i++) {
        read_family(catalog, &families[i], sources, report);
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
