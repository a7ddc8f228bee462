// A table with a row for each id, as towers, enemies and terrain have: the game's own, and then a
// mod's, which adds rows or changes cells.
#pragma once

#include "level/tables/source_set.h"
#include "parse/table.h"
#include "sim/level/units.h"

enum {
    COLUMN_ID // every such table starts with it
};

// Where the kinds were read.
typedef struct {
    const char *base_file;     // the game's own table, as against a mod's
    Place rows[MAX_KINDS];     // the last to change each kind
    bool faulty[MAX_KINDS];    // it has a bad cell, so what it lacks is no news
    uint64_t given[MAX_KINDS]; // a bit for each column that some row has filled
    int32_t bases[MAX_KINDS];  // the kind that each is based on, or NO_KIND
    Place base_cells[MAX_KINDS];
} Origins;

// What differs from one such table to the next. `owner` holds the list that is being filled.
typedef struct {
    const TableShape *shape;
    SourceRole base;
    SourceRole mod;
    int32_t limit;         // of rows; at most MAX_KINDS
    const char *always[2]; // ids that the rules and outside scripts count on
    // Every kind is added before any row is read, so that a row may name one that is further down.
    void (*add)(void *owner, const char *id);
    void (*read_row)(void *owner, int32_t index, const Table *table);
    // Once every row is in.
    void (*finish)(void *owner, const Origins *origins, Report *report);
    // Optional. Before a mod is read, with the game's kinds for which it has a row that does not
    // say `inherit`. It empties any that the mod cannot have known, and leaves only those marked.
    void (*make_way)(void *owner, bool *claimed);
    // For a table with a `based_on` column: what field_report_unknown calls a kind, and how one
    // takes from its base the columns that were not given. The base has had its own turn.
    const char *what;
    void (*inherit)(void *owner, int32_t index, const Origins *origins, Report *report);
} KindTable;

void kind_table_read(const KindTable *kinds, void *owner, const Sources *sources, Report *report);

// The index of the kind that a value names, or NO_KIND with an error unless it is empty. Each kind
// begins with its id, and `what` is a word that field_report_unknown knows.
int32_t kind_table_find(const Value *value, const char *what, const void *kinds, int32_t count,
                        size_t size, Report *report);
#define KIND_TABLE_FIND(value, what, list, report) \
    kind_table_find(value, what, (list)->items, (list)->count, sizeof *(list)->items, report)
