#include "level/tables/modifier_file.h"

#include <ctype.h>

#include "level/tables/catalog_columns.h"
#include "parse/paths.h"
#include "sim/level/map.h"

enum {
    COLUMN_WHICH = COLUMN_PICTURE + 1,
    COLUMN_CHANGES,
    COLUMN_ALSO,
    MAX_MODIFIERS = 256,
    MAX_FACTOR = 1000 * MILLI,
};

static const char *const table_names[MODIFY_COUNT] = {"towers", "enemies", "powers", "rules"};

static const Field fields[] = {
    [COLUMN_ID] = {FIELD_OF(Modifier, id, FIELD_ID)},
    [COLUMN_PICTURE] = {FIELD_OF(Modifier, picture, FIELD_TEXT), .high = NAME_SIZE},
    [COLUMN_WHICH] = {FIELD_OF(Modifier, which, FIELD_OTHER)},
    [COLUMN_CHANGES] = {FIELD_OF(Modifier, changes, FIELD_OTHER)},
    [COLUMN_ALSO] = {FIELD_OF(Modifier, also, FIELD_OTHER)},
    {FIELD_OF(Modifier, name, FIELD_TEXT), .high = NAME_SIZE},
    {FIELD_OF(Modifier, about, FIELD_TEXT), .high = ABOUT_SIZE},
    {FIELD_OF(Modifier, table, FIELD_CHOICE), .high = MODIFY_COUNT - 1, .choices = table_names},
    {FIELD_OF(Modifier, stars, FIELD_WHOLE), .high = INT16_MAX},
    {FIELD_OF(Modifier, boon_wave, FIELD_WHOLE), .high = MAX_WAVES},
    {FIELD_OF(Modifier, boon_price, FIELD_WHOLE), .high = MAX_GOLD},
    {"since", FIELD_WHOLE, offsetof(Modifier, history.since), .high = INT16_MAX},
    {"inherit", FIELD_YES_NO, .offset = offsetof(Modifier, history.inherit)},
};

const TableShape modifier_file_shape = {fields, COUNT_OF(fields), 1};

static const Field rule_fields[] = {
    {FIELD_OF(Map, gold, FIELD_WHOLE), .high = MAX_GOLD},
    {FIELD_OF(Map, lives, FIELD_WHOLE), .low = 1, .high = MAX_LIVES},
    {FIELD_OF(Map, countdown, FIELD_SECONDS), .high = MAX_DURATION},
    {FIELD_OF(Map, raid, FIELD_YES_NO)},
    {FIELD_OF(Map, selling, FIELD_YES_NO)},
    {FIELD_OF(Map, refund, FIELD_SHARE), .high = MILLI},
    {FIELD_OF(Map, tower_limit, FIELD_WHOLE), .high = MAX_MAP_SIDE * MAX_MAP_SIDE},
    {FIELD_OF(Map, power_limit, FIELD_WHOLE), .high = MAX_POWERS_TAKEN},
    {FIELD_OF(Map, ruins, FIELD_SHARE), .high = MILLI},
};

// These tie rows together, and were checked as they stood.
static const char *const fixed_columns[] = {"split_count", "summon_count", "brings_count",
                                            "stands",      "phase_at",     "wall",
                                            "since",       "inherit"};

// These decide who can go where, so changing one among enemies could seal them in.
static const char *const route_columns[] = {
    "tall", "flies", "swim_cost", "climb_cost", "break_cost", "lure", "mud_cost", "raid", "ruins"};
// A game may have used all that it had of these.
static const char *const rising_rules[] = {"lives", "power_limit"};

const TableShape *modifier_file_columns(ModifiedTable table)
{
    static const TableShape rules = {rule_fields, COUNT_OF(rule_fields), 0};
    static const TableShape *const shapes[MODIFY_COUNT] = {
        &catalog_columns_towers, &catalog_columns_enemies, &catalog_columns_powers, &rules};
    return shapes[table];
}

static Modifier new_modifier(const char *id)
{
    Modifier modifier = {0};
    text_copy(modifier.id, sizeof modifier.id, id);
    text_copy(modifier.name, sizeof modifier.name, id);
    return modifier;
}

static void add(void *owner, const char *id)
{
    LIST_PUSH(&((Catalog *)owner)->modifiers, new_modifier(id));
}

static void make_way(void *owner, bool *claimed)
{
    Catalog *catalog = owner;
    Modifier *rows = catalog->modifiers.items;
    for (int32_t i = 0; i < catalog->modifiers.count; i++) {
        claimed[i] = claimed[i] && kind_history_is_new(rows[i].history);
        rows[i] = claimed[i] ? new_modifier(rows[i].id) : rows[i];
    }
    for (Modifier *row = rows; row < rows + catalog->modifiers.count; row++) {
        int32_t kept = 0;
        for (int32_t i = 0; i < row->also_count; i++) {
            row->also[kept] = row->also[i];
            kept += !claimed[row->also[i]];
        }
        row->also_count = kept;
    }
}

static int32_t find_kind(const Catalog *catalog, ModifiedTable table, const Value *id,
                         Report *report)
{
    switch (table) {
    case MODIFY_TOWERS:
        return KIND_TABLE_FIND(id, "tower", &catalog->towers, report);
    case MODIFY_ENEMIES:
        return KIND_TABLE_FIND(id, "enemy", &catalog->enemies, report);
    case MODIFY_POWERS:
        return KIND_TABLE_FIND(id, "power", &catalog->powers, report);
    default:
        report_error(report, id->place, "the rules have no rows to choose among; leave this empty");
        return NO_KIND;
    }
}

static void read_which(const Catalog *catalog, Modifier *modifier, Value list, Report *report)
{
    modifier->which_count = 0;
    Value id;
    for (int32_t count = 0; field_take_item(&list, &id) && !span_is(id.text, "all"); count++) {
        if (count == MAX_MODIFIED_KINDS) {
            report_error(report, id.place, "too many ids: the limit is %d", count);
            return;
        }
        int32_t kind = find_kind(catalog, modifier->table, &id, report);
        if (kind != NO_KIND) {
            modifier->which[modifier->which_count++] = kind;
        }
    }
}

static void read_also(const Catalog *catalog, Modifier *modifier, Value list, Report *report)
{
    modifier->also_count = 0;
    Value id;
    for (int32_t count = 0; field_take_item(&list, &id) && !span_is(id.text, "none"); count++) {
        if (count == MAX_COMPANIONS) {
            report_error(report, id.place, "too many ids: the limit is %d", count);
            return;
        }
        int32_t other = KIND_TABLE_FIND(&id, "modifier", &catalog->modifiers, report);
        if (other != NO_KIND) {
            modifier->also[modifier->also_count++] = other;
        }
    }
}

// An index into the columns, or -1 with an error.
static int32_t find_column(const TableShape *shape, const Value *name, Report *report)
{
    const char *names[MAX_FIELDS];
    int32_t count = 0;
    int32_t found = field_find(name->text, shape->fields, shape->count);
    for (int32_t i = 0; i < shape->count; i++) {
        const Field *field = &shape->fields[i];
        if (field_is_numeric(field) &&
            text_find(field->name, fixed_columns, COUNT_OF(fixed_columns)) < 0) {
            if (i == found) {
                return i;
            }
            names[count++] = field->name;
        }
    }
    if (found >= 0) {
        report_error(report, name->place, "a modifier cannot change '%s'",
                     shape->fields[found].name);
    } else {
        field_report_unknown(name, "column", names, count, report);
    }
    return -1;
}

// It is read as the column itself would be, or after `*` as a multiplier.
static bool read_operand(Field field, char sign, const Value *operand, ColumnChange *change,
                         Report *report)
{
    if (sign != '=' && (field.type == FIELD_YES_NO || field.type == FIELD_CHOICE)) {
        report_error(report, operand->place,
                     "'%s' is not a number, so it can only be set, with =", field.name);
        return false;
    }
    if (sign == '*') {
        field = (Field){field.name, FIELD_FACTOR, .high = MAX_FACTOR};
    }
    field.offset = 0;
    field.low = sign == '=' ? field.low : 0;
    union {
        BigMilli amount;
        int32_t number;
        bool answer;
    } place = {0};
    if (!field_read(&field, operand, &place, report)) {
        return false;
    }
    change->value = (sign == '-' ? -1 : 1) * field_get(&field, &place);
    change->operation = sign == '=' ? OPERATION_SET : OPERATION_ADD;
    change->operation = sign == '*' ? OPERATION_MULTIPLY : change->operation;
    return true;
}

static void locate(const Field *field, ColumnChange *change)
{
    change->offset = field->offset;
    change->size = field->type == FIELD_AMOUNT ? sizeof(BigMilli) : sizeof(int32_t);
    change->size = field->type == FIELD_YES_NO ? sizeof(bool) : change->size;
    change->low = field->low;
    change->high = field->high;
}

static bool read_change(const TableShape *shape, Value word, ColumnChange *change, Report *report)
{
    const char *sign = span_find(word.text, "=+-*");
    if (sign == word.text.start || sign + 1 >= span_end(word.text)) {
        report_error(
            report, word.place,
            "a change is a column, one of = + - * and a value, with no spaces, as in damage*1.2");
        return false;
    }
    Value operand = word;
    operand.text = span_between(sign + 1, span_end(word.text));
    word.text = span_between(word.text.start, sign);
    operand.place.column += span_count_characters(word.text) + 1;
    change->column = find_column(shape, &word, report);
    if (change->column < 0) {
        return false;
    }
    locate(&shape->fields[change->column], change);
    return read_operand(shape->fields[change->column], *sign, &operand, change, report);
}

static bool starts_with_digit(Span span)
{
    return span.length > 0 && isdigit((unsigned char)span.start[0]);
}

// A comma parts two changes too, but no column starts with a digit: range*1,25 is one change.
static bool take_change(Value *list, Value *word)
{
    if (!field_take_item(list, word)) {
        return false;
    }
    Value decimals;
    while (list->text.length > 0 && list->text.start[0] == ',' &&
           starts_with_digit(span_between(list->text.start + 1, span_end(list->text))) &&
           field_take_item(list, &decimals)) {
        word->text = span_between(word->text.start, span_end(decimals.text));
    }
    return true;
}

// Unquoted, a decimal comma ends the cell, and the decimals would pass for the next one's text.
static bool is_cut_by_comma(const Table *table, Value changes)
{
    int32_t next = table->columns[COLUMN_CHANGES] + 1;
    return table->separator == ',' && changes.text.length > 0 && next < table->row.cells.count &&
           isdigit((unsigned char)span_end(changes.raw)[-1]) &&
           starts_with_digit(table->row.cells.items[next].raw);
}

static void read_changes(Modifier *modifier, Value list, Report *report)
{
    modifier->change_count = 0;
    Value word;
    for (int32_t count = 0; take_change(&list, &word); count++) {
        if (count == MAX_COLUMN_CHANGES) {
            report_error(report, word.place, "too many changes: the limit is %d", count);
            return;
        }
        modifier->change_count += read_change(modifier_file_columns(modifier->table), word,
                                              &modifier->changes[modifier->change_count], report);
    }
}

static void read_row(void *owner, int32_t index, const Table *table)
{
    Catalog *catalog = owner;
    Modifier *modifier = &catalog->modifiers.items[index];
    ModifiedTable before = modifier->table;
    table_read_row(table, modifier);
    if (modifier->picture[0] && !paths_stays_inside(modifier->picture)) {
        report_error(table->report, table_value(table, COLUMN_PICTURE).place,
                     "a level can name no file outside its own folder; put the picture beside the "
                     "map and give its name alone");
    }
    // What it had was of another table.
    bool starts_again = modifier->table != before;
    Value which = table_value(table, COLUMN_WHICH);
    if (starts_again || which.text.length > 0) {
        read_which(catalog, modifier, which, table->report);
    }
    if (table_value(table, COLUMN_ALSO).text.length > 0) {
        read_also(catalog, modifier, table_value(table, COLUMN_ALSO), table->report);
    }
    Value changes = table_value(table, COLUMN_CHANGES);
    if (is_cut_by_comma(table, changes)) {
        report_error(table->report, changes.place,
                     "a decimal comma may have cut these changes in two; write 1.25 for 1,25, or "
                     "put the cell in quotes");
    } else if (starts_again || changes.text.length > 0) {
        read_changes(modifier, changes, table->report);
    }
}

// Of a boon's own row, or of one that comes with it.
static void check_in_play(const Catalog *catalog, int32_t index, bool *seen, Place boon,
                          Report *report)
{
    const Modifier *row = &catalog->modifiers.items[index];
    if (seen[index]) {
        return;
    }
    seen[index] = true;
    for (int32_t i = 0; i < row->change_count; i++) {
        const ColumnChange *change = &row->changes[i];
        const char *name = modifier_file_columns(row->table)->fields[change->column].name;
        bool adds = change->operation == OPERATION_ADD && change->value >= 0;
        if (text_find(name, route_columns, COUNT_OF(route_columns)) >= 0) {
            report_error(report, boon,
                         "a boon cannot change '%s', as '%s' does: that could trap the enemies on "
                         "the field",
                         name, row->id);
        } else if (row->table == MODIFY_RULES && !adds &&
                   text_find(name, rising_rules, COUNT_OF(rising_rules)) >= 0) {
            report_error(report, boon, "a boon can only add to '%s'; write it with + in '%s'", name,
                         row->id);
        }
    }
    for (int32_t i = 0; i < row->also_count; i++) {
        check_in_play(catalog, row->also[i], seen, boon, report);
    }
}

static void check(void *owner, const Origins *origins, Report *report)
{
    const Catalog *catalog = owner;
    for (int32_t i = 0; i < catalog->modifiers.count; i++) {
        const Modifier *row = &catalog->modifiers.items[i];
        if (!origins->faulty[i] && row->change_count == 0 && row->also_count == 0) {
            report_warning(report, origins->rows[i], "'%s' has no changes, so it does nothing",
                           row->id);
        }
        if (modifier_is_boon(row)) {
            bool seen[MAX_MODIFIERS] = {0};
            check_in_play(catalog, i, seen, origins->rows[i], report);
        }
    }
}

void modifier_file_parse(Catalog *catalog, const Sources *sources, Report *report)
{
    static const KindTable table = {&modifier_file_shape,
                                    SOURCE_MODIFIERS,
                                    SOURCE_MOD_MODIFIERS,
                                    MAX_MODIFIERS,
                                    {0},
                                    add,
                                    read_row,
                                    .finish = check,
                                    .make_way = make_way};
    kind_table_read(&table, catalog, sources, report);
}
