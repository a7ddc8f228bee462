#include "level/tables/kind_table.h"

#include <string.h>

typedef struct {
    char id[ID_SIZE];
} Id;

typedef LIST(Id) IdList;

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
static void gather_ids(IdList *ids, const Source *source, const KindTable *kinds)
{
    Report unheard = {0};
    Table table;
    bool opened = table_open(&table, source, kinds->shape, &unheard);
    while (opened && ids->count < kinds->limit && table_next(&table)) {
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

// A row with a base starts afresh from it, so what the game's row of that id gave is forgotten.
static void read_base(const KindTable *kinds, const IdList *ids, const Table *table, int32_t index,
                      Origins *origins)
{
    const TableShape *shape = kinds->shape;
    Value value = table_value(table, field_find(span_of("based_on"), shape->fields, shape->count));
    if (value.text.length > 0 && !span_is(value.text, "none")) {
        origins->bases[index] = KIND_TABLE_FIND(&value, kinds->what, ids, table->report);
        origins->base_cells[index] = value.place;
        origins->given[index] = 0;
    }
}

static void read_rows(const KindTable *kinds, void *owner, const IdList *ids, Table *table,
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
            report_error(table->report, place, "too many kinds: the limit is %d", kinds->limit);
            return;
        }
        if (origins->rows[index].file == place.file) {
            report_error(table->report, place, "'%s' already has a row on line %d; keep only one",
                         id.id, origins->rows[index].line);
            continue;
        }
        if (text_same(id.id, "total")) {
            report_warning(table->report, place,
                           "'total' is read as one more row; if it is a spreadsheet's sum, remove "
                           "it or start it with #");
        }
        int32_t errors = table->report->errors;
        kinds->read_row(owner, index, table);
        if (kinds->inherit) {
            read_base(kinds, ids, table, index, origins);
        }
        for (int32_t i = 0; i < kinds->shape->count; i++) {
            origins->given[index] |= (uint64_t)(table_value(table, i).text.length > 0) << i;
        }
        origins->rows[index] = place;
        origins->faulty[index] = table->report->errors > errors;
    }
}

static void read_table(const KindTable *kinds, void *owner, const IdList *ids, const Source *source,
                       int32_t rules_version, Origins *origins, Report *report)
{
    Table table;
    TableShape shape = table_shape_at(kinds->shape, rules_version);
    if (table_open(&table, source, &shape, report)) {
        read_rows(kinds, owner, ids, &table, origins);
    }
    table_close(&table);
}

// A mod's new kinds go after the game's in order of id, so the order of its rows does not matter.
static IdList list_ids(const KindTable *kinds, const Source *base, const Source *mod,
                       Report *report)
{
    IdList ids = {0};
    gather_ids(&ids, base, kinds);
    for (int32_t i = 0; i < COUNT_OF(kinds->always) && kinds->always[i]; i++) {
        if (find_id(&ids, span_of(kinds->always[i])) == NO_KIND) {
            report_error(report, (Place){.file = base->path}, "there must be a row for '%s'",
                         kinds->always[i]);
        }
    }
    int32_t built_in = ids.count;
    if (mod->text) {
        gather_ids(&ids, mod, kinds);
    }
    if (ids.count > built_in) {
        qsort(ids.items + built_in, (size_t)(ids.count - built_in), sizeof(Id), compare_ids);
    }
    return ids;
}

static void make_way(const KindTable *kinds, void *owner, const IdList *ids, const Source *mod,
                     Origins *origins)
{
    static const Field yes_or_no = {.name = "inherit", .type = FIELD_YES_NO};
    int32_t column = field_find(span_of(yes_or_no.name), kinds->shape->fields, kinds->shape->count);
    bool claimed[MAX_KINDS] = {0};
    Report unheard = {0};
    Table table;
    for (bool opened = table_open(&table, mod, kinds->shape, &unheard);
         opened && table_next(&table);) {
        Value value = table_value(&table, column);
        bool inherits = false;
        field_read(&yes_or_no, &value, &inherits, &unheard);
        int32_t index = find_id(ids, table_value(&table, COLUMN_ID).text);
        if (index != NO_KIND) {
            claimed[index] = !inherits;
        }
    }
    table_close(&table);
    report_free(&unheard);
    kinds->make_way(owner, claimed);
    for (int32_t i = 0; i < ids->count; i++) {
        origins->given[i] = claimed[i] ? 0 : origins->given[i];
        origins->bases[i] = claimed[i] ? NO_KIND : origins->bases[i];
    }
}

static bool is_own_ancestor(const Origins *origins, int32_t index, int32_t count)
{
    int32_t base = origins->bases[index];
    for (int32_t steps = 0; base != NO_KIND && base != index && steps < count; steps++) {
        base = origins->bases[base];
    }
    return base == index;
}

// Each is reported once, and cut there.
static void break_cycles(const IdList *ids, Origins *origins, Report *report)
{
    for (int32_t i = 0; i < ids->count; i++) {
        if (!is_own_ancestor(origins, i, ids->count)) {
            continue;
        }
        Text trail = {0};
        text_add(&trail, ids->items[i].id);
        int32_t next = i;
        do {
            next = origins->bases[next];
            text_format(&trail, " -> %s", ids->items[next].id);
        } while (next != i);
        report_error(report, origins->base_cells[i],
                     "based_on cycle: %s; leave one of these cells empty", text_string(&trail));
        text_free(&trail);
        origins->bases[i] = NO_KIND;
        origins->faulty[i] = true;
    }
}

static void inherit(const KindTable *kinds, void *owner, int32_t index, bool *done,
                    Origins *origins, Report *report)
{
    int32_t base = origins->bases[index];
    if (base == NO_KIND || done[index]) {
        return;
    }
    done[index] = true;
    inherit(kinds, owner, base, done, origins, report);
    int32_t errors = report->errors;
    kinds->inherit(owner, index, origins, report);
    origins->faulty[index] |= origins->faulty[base] || report->errors > errors;
    origins->given[index] |= origins->given[base];
}

void kind_table_read(const KindTable *kinds, void *owner, const Sources *sources, Report *report)
{
    const Source *base = &sources->of[kinds->base];
    const Source *mod = &sources->of[kinds->mod];
    if (!base->text) {
        return;
    }
    IdList ids = list_ids(kinds, base, mod, report);
    Origins origins = {.base_file = base->path};
    for (int32_t i = 0; i < ids.count; i++) {
        kinds->add(owner, ids.items[i].id);
        origins.rows[i] = (Place){.file = ""};
        origins.bases[i] = NO_KIND;
        origins.faulty[i] = true; // until its row has been read
    }
    read_table(kinds, owner, &ids, base, sources->rules_version, &origins, report);
    if (mod->text && kinds->make_way) {
        make_way(kinds, owner, &ids, mod, &origins);
    }
    if (mod->text) {
        read_table(kinds, owner, &ids, mod, sources->rules_version, &origins, report);
    }
    break_cycles(&ids, &origins, report);
    bool has_inherited[MAX_KINDS] = {0};
    for (int32_t i = 0; i < ids.count; i++) {
        inherit(kinds, owner, i, has_inherited, &origins, report);
    }
    kinds->finish(owner, &origins, report);
    free(ids.items);
}

int32_t kind_table_find(const Value *value, const char *what, const void *kinds, int32_t count,
                        size_t size, Report *report)
{
    const char *ids[MAX_KINDS];
    for (int32_t i = 0; i < count; i++) {
        ids[i] = (const char *)kinds + (size_t)i * size;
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
