#include "level/tables/terrain_file.h"

#include <ctype.h>
#include <string.h>

#include "base/translate.h"

enum {
    COLUMN_SYMBOL = COLUMN_ID + 1,
    COLUMN_COST,
};

static const char *const look_names[TERRAIN_SPAWN] = {"grass", "paving", "mud",  "rock",
                                                      "water", "peak",   "high", "trees"};

#define TERRAIN(member, type) FIELD_OF(TerrainKind, member, type)

static const Field fields[] = {
    [COLUMN_ID] = {TERRAIN(id, FIELD_ID)},
    [COLUMN_SYMBOL] = {TERRAIN(symbol, FIELD_OTHER)},
    [COLUMN_COST] = {TERRAIN(cost, FIELD_OTHER)},
    {TERRAIN(name, FIELD_TEXT), .high = NAME_SIZE},
    {TERRAIN(about, FIELD_TEXT), .high = ABOUT_SIZE},
    {TERRAIN(look, FIELD_CHOICE), .high = TERRAIN_SPAWN - 1, .choices = look_names},
    {TERRAIN(buildable, FIELD_YES_NO)},
    {TERRAIN(blocks_sky, FIELD_YES_NO)},
    {TERRAIN(swimmable, FIELD_YES_NO)},
    {TERRAIN(boost_range, FIELD_SHARE), .high = MILLI},
    {TERRAIN(clear_cost, FIELD_WHOLE), .high = MAX_GOLD},
};

const TableShape terrain_file_shape = {fields, COUNT_OF(fields), 1};

static const TerrainKind landmarks[] = {
    {"spawn", TRANSLATABLE("Spawn"), TRANSLATABLE("Where enemies come in."), 'S', TERRAIN_SPAWN,
     .cost = COST_STEP},
    {"base", TRANSLATABLE("Base"), TRANSLATABLE("Enemies head for the nearest one."), 'B',
     TERRAIN_BASE, .cost = COST_STEP},
    {"checkpoint", TRANSLATABLE("Checkpoint"),
     TRANSLATABLE("Walkers must visit every checkpoint before a base."), '1', TERRAIN_CHECKPOINT,
     .cost = COST_STEP},
    {"warden", TRANSLATABLE("Warden"),
     TRANSLATABLE("Gives the player a fighting unit, which starts here."), 'H', TERRAIN_HOME,
     .cost = COST_STEP},
};

// The landmarks have some of these, and the rest mean something else in a map's text.
static const char reserved_symbols[] = "SBH123456[=:?";

static void read_cost(const Table *table, int32_t *cost)
{
    Value value = table_value(table, COLUMN_COST);
    Field field = {"cost", FIELD_WHOLE, .high = COST_DEAREST};
    if (span_is(value.text, "none")) {
        *cost = COST_BLOCKED;
    } else if (field_read(&field, &value, cost, table->report) && *cost % COST_STEP != 0) {
        report_error(table->report, value.place,
                     "%s must be a multiple of %d, which is what a step on grass costs", field.name,
                     COST_STEP);
        *cost = COST_STEP;
    }
}

static void add(void *owner, const char *id)
{
    TerrainKind kind = {0};
    text_copy(kind.id, sizeof kind.id, id);
    text_copy(kind.name, sizeof kind.name, id);
    LIST_PUSH((TerrainList *)owner, kind);
}

static void read_symbol(const Table *table, TerrainKind *kind)
{
    Value value = table_value(table, COLUMN_SYMBOL);
    if (value.text.length == 0) {
        return;
    }
    int symbol = toupper((unsigned char)value.text.start[0]);
    if (value.text.length > 1 || !isgraph(symbol) || strchr(reserved_symbols, symbol)) {
        report_error(table->report, value.place,
                     "a symbol is one letter, digit or sign of ASCII, and none of %s",
                     reserved_symbols);
    } else {
        kind->symbol = (char)symbol;
    }
}

static void read_row(void *owner, int32_t index, const Table *table)
{
    TerrainKind *kind = &((TerrainList *)owner)->items[index];
    table_read_row(table, kind);
    read_symbol(table, kind);
    read_cost(table, &kind->cost);
}

static void check_kind(const TerrainList *terrains, int32_t index, Place place, Report *report)
{
    const TerrainKind *kind = &terrains->items[index];
    const TerrainKind *first = &terrains->items[terrain_find_symbol(terrains, kind->symbol)];
    if (!kind->symbol) {
        report_error(report, place, "'%s' needs a symbol to stand for it in a map", kind->id);
    } else if (index == 0 && (kind->symbol != '.' || kind->cost == COST_BLOCKED)) {
        report_error(report, place,
                     "the first terrain is open ground: its symbol is '.', and it has a cost");
    } else if (first != kind) {
        report_error(report, place, "'%s' has the symbol '%c' already; choose another", first->id,
                     kind->symbol);
    } else if (kind->buildable && kind->cost == COST_BLOCKED) {
        report_error(report, place, "'%s' is buildable, so it needs a cost", kind->id);
    } else if (kind->clear_cost > 0 &&
               (kind->cost != COST_BLOCKED || kind->blocks_sky || kind->swimmable)) {
        report_error(report, place,
                     "'%s' has a clear_cost, so it must stop walkers and swimmers, and not flyers",
                     kind->id);
    } else if (kind->blocks_sky && (kind->cost != COST_BLOCKED || kind->swimmable)) {
        // So that no maze which lets walkers through can shut flyers in.
        report_error(report, place,
                     "'%s' blocks the sky, so it must stop walkers too; set its cost to none",
                     kind->id);
    }
}

static void check(void *owner, const Origins *origins, Report *report)
{
    const TerrainList *terrains = owner;
    for (int32_t i = 0; i < terrains->count; i++) {
        if (!origins->faulty[i]) {
            check_kind(terrains, i, origins->rows[i], report);
        }
    }
}

bool terrain_file_parse(TerrainList *terrains, const Sources *sources, Report *report)
{
    static const KindTable table = {&terrain_file_shape,
                                    SOURCE_TERRAIN,
                                    SOURCE_MOD_TERRAIN,
                                    MAX_TERRAINS,
                                    {"grass"},
                                    add,
                                    read_row,
                                    .finish = check};
    int32_t errors = report->errors;
    kind_table_read(&table, terrains, sources, report);
    if (terrains->count == 0) {
        add(terrains, "grass");
    }
    for (int32_t i = 0; i < COUNT_OF(landmarks); i++) {
        LIST_PUSH(terrains, landmarks[i]);
    }
    return report->errors == errors;
}
