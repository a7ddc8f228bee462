#include "level/tables/wave_file.h"

#include <assert.h>

#include "level/tables/catalog_file.h"
#include "sim/level/modify.h"

enum {
    DAY = 24 * 60 * 60 * MILLI,
    MAX_GROUP_DAYS =
        100, // room for the largest wave at a minute apart, and well short of MAX_TICKS
    MAX_REPEATS = 100000, // groups that all rows add beyond their first
    REPEATS_SINCE = 3,    // the version of the rules
};

typedef struct {
    int32_t wave;
    WaveGrowth growth;
    Group group;  // while it is read, its spawn counts from 1
    int32_t rank; // a modifier or NO_KIND, as is the next
    int32_t trait;
    Place place;
} WaveRow;

// What is known of one wave while the rows are read.
typedef struct {
    int64_t enemies;
    Place first_row; // its line is 0 while there is none
} WaveTally;

typedef struct {
    const Level *level;
    LIST(WaveRow) rows;
    LIST(WaveTally) totals;
    int32_t repeats;
} WaveReader;

#define GROUP_FIELD(member, type) #member, type, offsetof(WaveRow, group.member)

static const Field wave_fields[WAVE_COLUMN_COUNT] = {
    [WAVE_NUMBER] = {.name = "wave", .low = 1, .high = MAX_WAVES},
    [WAVE_ENEMY] = {.name = "enemy"},
    [WAVE_COUNT] = {GROUP_FIELD(count, FIELD_WHOLE), .low = 1, .high = MAX_WAVE_ENEMIES},
    [WAVE_INTERVAL] = {GROUP_FIELD(interval, FIELD_MILLI), .high = DAY},
    [WAVE_DELAY] = {GROUP_FIELD(delay, FIELD_MILLI), .high = DAY},
    [WAVE_SPAWN] = {GROUP_FIELD(spawn, FIELD_WHOLE), .low = 1, .high = MAX_SPAWNS},
    [WAVE_HEALTH] = {GROUP_FIELD(health, FIELD_FACTOR), .low = 1, .high = MAX_HEALTH_SCALE},
    [WAVE_BOUNTY] = {GROUP_FIELD(bounty, FIELD_FACTOR), .high = MAX_MULTIPLIER},
    [WAVE_RANK] = {.name = "rank"},
    [WAVE_TRAIT] = {.name = "trait"},
    [WAVE_UNTIL] = {.name = "until", .low = 1, .high = MAX_WAVES, .since = REPEATS_SINCE},
    [WAVE_COUNT_GROWTH] = {"count_growth", FIELD_MILLI, offsetof(WaveRow, growth.count),
                           .high = (int64_t)MAX_WAVE_ENEMIES * MILLI, .since = REPEATS_SINCE},
    [WAVE_HEALTH_GROWTH] = {"health_growth", FIELD_SHARE, offsetof(WaveRow, growth.health),
                            .high = MILLI, .since = REPEATS_SINCE},
};

const TableShape wave_file_shape = {wave_fields, WAVE_COLUMN_COUNT, WAVE_COUNT + 1};

static void check_spawn(const Table *table, const Group *group, int32_t spawn_count)
{
    if (spawn_count > 0 && group->spawn > spawn_count) {
        report_error(table->report, table_value(table, WAVE_SPAWN).place,
                     "no such spawn: this is spawn %d, but the map has only %d; leave it empty to "
                     "use each in turn",
                     group->spawn, spawn_count);
    }
}

static void check_duration(const Table *table, const Group *group)
{
    int64_t duration = group->delay + (int64_t)group->interval * (group->count - 1);
    if (duration > (int64_t)MAX_GROUP_DAYS * DAY) {
        report_error(table->report, table_value(table, WAVE_INTERVAL).place,
                     "this group would take over the limit of %d days to set out; shorten its "
                     "interval or delay",
                     MAX_GROUP_DAYS);
    }
}

static void add_to_total(WaveReader *reader, const Table *table, const WaveRow *row)
{
    assert(row->wave >= 1);
    while (reader->totals.count < row->wave) {
        LIST_PUSH(&reader->totals, (WaveTally){0});
    }
    WaveTally *total = &reader->totals.items[row->wave - 1];
    if (total->first_row.line == 0) {
        total->first_row = table_value(table, WAVE_NUMBER).place;
    }
    total->enemies += row->group.count;
    if (total->enemies > MAX_WAVE_ENEMIES) {
        report_error(table->report, table_value(table, WAVE_COUNT).place,
                     "this takes wave %d over the limit of %d enemies in a wave", row->wave,
                     MAX_WAVE_ENEMIES);
    }
}

// Only a warning, since a table from before these columns may have had notes under their names.
static int32_t read_modifier(const Catalog *catalog, const Table *table, WaveColumn column)
{
    Value value = table_value(table, (int32_t)column);
    char id[ID_SIZE] = "";
    span_copy_printable(value.text, id, sizeof id);
    int32_t index = catalog_find_modifier(catalog, id);
    if (index != NO_KIND && catalog->modifiers.items[index].table == MODIFY_ENEMIES) {
        return index;
    }
    if (value.text.length > 0 && !span_is(value.text, "none")) {
        report_warning(
            table->report, value.place,
            "%s is '%s', but modifiers.csv has no such modifier of enemies, so it is not read",
            wave_fields[column].name, id);
    }
    return NO_KIND;
}

// Zeros if it could not be read.
static WaveSpan read_span(const Table *table)
{
    static const Field last_wave = {"until", FIELD_WHOLE, .low = 1, .high = MAX_WAVES};
    Value wave = table_value(table, WAVE_NUMBER);
    Value until = table_value(table, WAVE_UNTIL);
    WaveSpan span = wave_span_read(&wave, table->report);
    int32_t last = 0;
    if (!field_read(&last_wave, &until, &last, table->report) || span.first == 0) {
        return (WaveSpan){0};
    }
    if (last > 0 && last < span.first) {
        report_error(table->report, until.place,
                     "until is %d, but this row starts in wave %d; give its last wave, and not "
                     "how many there are",
                     last, span.first);
    } else if (last > 0 && span.last > span.first && last != span.last) {
        report_error(table->report, until.place,
                     "until is %d, but the wave cell ends at %d; keep only one of them", last,
                     span.last);
    } else {
        return (WaveSpan){span.first, max32(span.last, last)};
    }
    return (WaveSpan){0};
}

// Adds the row's group to one of its waves.
static void add_repeat(WaveReader *reader, const Table *table, WaveRow row, int32_t repeat)
{
    int64_t count = wave_growth_count(row.group.count, row.growth, repeat);
    int64_t health = wave_growth_health(row.group.health, row.growth, repeat);
    row.wave += repeat;
    if (health > MAX_HEALTH_SCALE) {
        report_error(table->report, table_value(table, WAVE_HEALTH_GROWTH).place,
                     "this takes health over the limit of %d in wave %d; lower it, or end the row "
                     "sooner",
                     MAX_HEALTH_SCALE / MILLI, row.wave);
        return;
    }
    row.group.count = (int32_t)min64(count, MAX_WAVE_ENEMIES + 1);
    row.group.health = (Milli)health;
    check_duration(table, &row.group);
    add_to_total(reader, table, &row);
    LIST_PUSH(&reader->rows, row);
}

// False if some of its waves were left out. It stops at an error, which the rest would only repeat.
static bool add_repeats(WaveReader *reader, const Table *table, WaveRow row, WaveSpan span)
{
    int32_t repeats = span.last - span.first;
    if (repeats > MAX_REPEATS - reader->repeats) {
        report_error(table->report, table_value(table, WAVE_NUMBER).place,
                     "with this row, the table repeats its rows more than the limit of %d times",
                     MAX_REPEATS);
        return false;
    }
    if (repeats == 0 && (row.growth.count > 0 || row.growth.health > 0)) {
        WaveColumn column = row.growth.count > 0 ? WAVE_COUNT_GROWTH : WAVE_HEALTH_GROWTH;
        report_warning(table->report, table_value(table, (int32_t)column).place,
                       "%s does nothing in a row of one wave; give its last wave under 'until'",
                       wave_fields[column].name);
    }
    reader->repeats += repeats;
    row.wave = span.first;
    int32_t errors = table->report->errors;
    for (int32_t repeat = 0; repeat <= repeats; repeat++) {
        add_repeat(reader, table, row, repeat);
        if (table->report->errors > errors) {
            return repeats == 0;
        }
    }
    return true;
}

// False if the row's waves could not be read.
static bool read_row(WaveReader *reader, const Table *table)
{
    WaveRow row = {.group = {.interval = MILLI, .health = MILLI, .bounty = MILLI}};
    WaveSpan span = read_span(table);
    table_read_row(table, &row);
    Value enemy = table_value(table, WAVE_ENEMY);
    row.group.enemy = catalog_file_enemy(&reader->level->catalog, &enemy, table->report);
    row.rank = read_modifier(&reader->level->catalog, table, WAVE_RANK);
    row.trait = read_modifier(&reader->level->catalog, table, WAVE_TRAIT);
    row.place = enemy.place;
    check_spawn(table, &row.group, reader->level->map.course.spawns.count);
    row.group.spawn = row.group.spawn > 0 ? row.group.spawn - 1 : SPAWN_EACH;
    return span.first > 0 && add_repeats(reader, table, row, span);
}

static void check_gaps(const WaveReader *reader, Report *report)
{
    int32_t expected = 1;
    for (int32_t wave = 1; wave <= reader->totals.count; wave++) {
        Place place = reader->totals.items[wave - 1].first_row;
        if (place.line > 0 && wave != expected) {
            report_error(report, place,
                         "there is a wave %d but no wave %d; number them from 1 with no gaps", wave,
                         expected);
        }
        expected = place.line > 0 ? wave + 1 : expected;
    }
}

static int compare_rows(const void *first, const void *second)
{
    const WaveRow *a = first;
    const WaveRow *b = second;
    const int32_t differences[] = {
        a->wave - b->wave,
        a->group.delay - b->group.delay,
        a->group.enemy - b->group.enemy,
        a->group.spawn - b->group.spawn,
        a->group.count - b->group.count,
        a->group.interval - b->group.interval,
        a->group.health - b->group.health,
        a->group.bounty - b->group.bounty,
        a->rank - b->rank,
        a->trait - b->trait,
    };
    for (int32_t i = 0; i < COUNT_OF(differences); i++) {
        if (differences[i] != 0) {
            return differences[i];
        }
    }
    return 0;
}

static void fill_level(Level *level, WaveReader *reader, Report *report)
{
    qsort(reader->rows.items, (size_t)reader->rows.count, sizeof(WaveRow), compare_rows);
    for (int32_t i = 0; i < reader->rows.count; i++) {
        WaveRow *row = &reader->rows.items[i];
        if (row->group.enemy != NO_KIND && (row->rank != NO_KIND || row->trait != NO_KIND)) {
            row->group.enemy =
                modify_enemy(&level->catalog, row->group.enemy, row->rank, row->trait);
            if (row->group.enemy == NO_KIND) {
                report_error(report, row->place,
                             "ranks and traits make more kinds of enemy than the limit of %d; use "
                             "fewer mixes of them",
                             MAX_KINDS);
                return;
            }
        }
        if (level->waves.count == 0 || row->wave > level->waves.count) {
            LIST_PUSH(&level->waves, (Wave){.first = i});
        }
        level->waves.items[level->waves.count - 1].count++;
        LIST_PUSH(&level->groups, row->group);
    }
}

bool wave_file_parse(Level *level, const Source *source, int32_t rules_version, Report *report)
{
    int32_t errors = report->errors;
    WaveReader reader = {.level = level};
    Table table;
    TableShape shape = table_shape_at(&wave_file_shape, rules_version);
    bool all_numbered = table_open(&table, source, &shape, report);
    for (bool opened = all_numbered; opened && table_next(&table);) {
        all_numbered = read_row(&reader, &table) && all_numbered;
    }
    // A row that was not read may be the one that fills a gap.
    if (all_numbered && table.rows_lost == 0) {
        check_gaps(&reader, report);
    }
    if (report->errors == errors && reader.rows.count == 0) {
        report_error(report, table.header.place, "the table has no waves; add a row under this");
    } else if (report->errors == errors) {
        fill_level(level, &reader, report);
    }
    table_close(&table);
    free(reader.rows.items);
    free(reader.totals.items);
    return report->errors == errors;
}
