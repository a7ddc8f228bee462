#include "level/edit/kind_edit.h"

#include "level/edit/table_edit.h"

enum {
    MAX_LINES = 2 * MAX_KINDS // any more are an error already
};

const SortTables kind_edit_tables[SORT_COUNT] = {
    {&catalog_columns_towers, SOURCE_TOWERS, SOURCE_MOD_TOWERS},
    {&catalog_columns_enemies, SOURCE_ENEMIES, SOURCE_MOD_ENEMIES},
    {&catalog_columns_powers, SOURCE_POWERS, SOURCE_MOD_POWERS},
};

KindLines kind_edit_read(const Source *source, KindSort sort)
{
    const TableShape *shape = kind_edit_tables[sort].shape;
    KindLines lines = {0};
    Report unheard = {0};
    Table table = {0};
    bool opened = source->text && table_open(&table, source, shape, &unheard);
    while (opened && lines.count < MAX_LINES && table_next(&table)) {
        KindLine line = {.line = table.row.place.line};
        for (int32_t i = 0; i < shape->count; i++) {
            Value value = table_value(&table, i);
            line.cells[i] = text_printf("%.*s", value.text.length, value.text.start);
            line.columns[i] = value.place.column;
        }
        LIST_PUSH(&lines, line);
    }
    table_close(&table);
    report_free(&unheard);
    return lines;
}

void kind_edit_free(KindLines *lines)
{
    for (int32_t i = 0; i < lines->count; i++) {
        for (int32_t column = 0; column < MAX_FIELDS; column++) {
            free(lines->items[i].cells[column]);
        }
    }
    free(lines->items);
    *lines = (KindLines){0};
}

const KindLine *kind_edit_find(const KindLines *lines, const char *id)
{
    for (int32_t i = 0; i < lines->count; i++) {
        if (text_same(lines->items[i].cells[COLUMN_ID], id)) {
            return &lines->items[i];
        }
    }
    return NULL;
}

char *kind_edit_write(const Source *source, KindSort sort, const char *id, const char *const *cells)
{
    const TableShape *shape = kind_edit_tables[sort].shape;
    LIST(RowEdit) rows = {0};
    Report unheard = {0};
    Table table = {0};
    bool is_found = false;
    for (bool opened = source->text && table_open(&table, source, shape, &unheard);
         opened && table_next(&table);) {
        bool is_it = !is_found && span_is(table_value(&table, COLUMN_ID).text, id);
        is_found = is_found || is_it;
        if (!is_it || cells) {
            LIST_PUSH(&rows, (RowEdit){table.row.place.line, is_it ? cells : NULL});
        }
    }
    table_close(&table);
    report_free(&unheard);
    const char *added[MAX_FIELDS] = {[COLUMN_ID] = id};
    if (!is_found && cells) {
        for (int32_t i = COLUMN_ID + 1; i < shape->count; i++) {
            added[i] = cells[i];
        }
        LIST_PUSH(&rows, (RowEdit){0, added});
    }
    char *text = table_edit_write(source, shape, rows.items, rows.count);
    free(rows.items);
    return text;
}

int32_t kind_edit_count(const Catalog *catalog, KindSort sort)
{
    if (sort != SORT_ENEMY) {
        return sort == SORT_TOWER ? catalog->towers.count : catalog->powers.count;
    }
    const EnemyKind *kinds = catalog->enemies.items;
    int32_t count = 0;
    while (count < catalog->enemies.count && kinds[count].rank_modifier == NO_KIND &&
           kinds[count].trait_modifier == NO_KIND) {
        count++;
    }
    return count;
}

const void *kind_edit_row(const Catalog *catalog, KindSort sort, int32_t index)
{
    switch (sort) {
    case SORT_TOWER:
        return &catalog->towers.items[index];
    case SORT_ENEMY:
        return &catalog->enemies.items[index];
    default:
        return &catalog->powers.items[index];
    }
}

int32_t kind_edit_index(const Catalog *catalog, KindSort sort, const char *id)
{
    static int32_t (*const finders[SORT_COUNT])(const Catalog *, const char *) = {
        catalog_find_tower, catalog_find_enemy, catalog_find_power};
    return finders[sort](catalog, id);
}

int32_t kind_edit_column(KindSort sort, const char *name)
{
    const TableShape *shape = kind_edit_tables[sort].shape;
    return field_find(span_of(name), shape->fields, shape->count);
}

// A row keeps nothing of its base, whose column has no member.
static void spell_links(const Catalog *catalog, KindSort sort, int32_t index, const Field *field,
                        Text *text)
{
    const char *row = kind_edit_row(catalog, sort, index);
    const int32_t *links = (const void *)(row + field->offset);
    int32_t count =
        field->high > 1 ? catalog->towers.items[index].upgrade_count : field->offset > 0;
    for (int32_t i = 0; i < count && links[i] != NO_KIND; i++) {
        text_format(text, "%s%s", i > 0 ? " " : "",
                    (const char *)kind_edit_row(catalog, sort, links[i]));
    }
}

void kind_edit_spell(const Catalog *catalog, KindSort sort, int32_t index, int32_t column,
                     Text *text)
{
    const Field *field = &kind_edit_tables[sort].shape->fields[column];
    const char *row = kind_edit_row(catalog, sort, index);
    int64_t value = field_is_numeric(field) ? field_get(field, row) : 0;
    switch (field->type) {
    case FIELD_OTHER:
        spell_links(catalog, sort, index, field, text);
        break;
    case FIELD_TEXT:
    case FIELD_ID:
        text_add(text, row + field->offset);
        break;
    case FIELD_YES_NO:
        text_add(text, value ? "yes" : "no");
        break;
    case FIELD_CHOICE:
        text_add(text, value >= field->low ? field->choices[value - field->low] : "");
        break;
    default:
        text_add_milli(text, field_in_file(field, value));
    }
}
