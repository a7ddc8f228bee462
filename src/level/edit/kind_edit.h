// A mod's tables of towers, enemies and powers as text to edit, a cell at a time. The three are
// alike but for their columns, so nothing here or in the editor's form knows a column by name.
#pragma once

#include "level/tables/catalog_columns.h"

typedef enum {
    SORT_TOWER,
    SORT_ENEMY,
    SORT_POWER,
    SORT_COUNT,
} KindSort;

typedef struct {
    const TableShape *shape;
    SourceRole base;
    SourceRole mod;
} SortTables;

extern const SortTables kind_edit_tables[SORT_COUNT];

typedef struct {
    int32_t line;
    char *cells[MAX_FIELDS];     // as written, right or wrong
    int32_t columns[MAX_FIELDS]; // where a report on each cell would point
} KindLine;

typedef LIST(KindLine) KindLines;

// The rows of a table, which may be absent, without those that the reader cannot split.
KindLines kind_edit_read(const Source *source, KindSort sort);
void kind_edit_free(KindLines *lines);
// NULL if no row has that id.
const KindLine *kind_edit_find(const KindLines *lines, const char *id);

// The table with these cells, as a RowEdit has them, in the row of that id, which is added at the
// end if need be. NULL for the cells removes the row. The caller frees the text.
char *kind_edit_write(const Source *source, KindSort sort, const char *id,
                      const char *const *cells);

// A catalog's rows, without the copies that a wave's ranks and traits add.
int32_t kind_edit_count(const Catalog *catalog, KindSort sort);
// A TowerKind, an EnemyKind or a PowerKind. Each begins with its id.
const void *kind_edit_row(const Catalog *catalog, KindSort sort, int32_t index);
// NO_KIND if there is none.
int32_t kind_edit_index(const Catalog *catalog, KindSort sort, const char *id);
// The index of a column, or -1.
int32_t kind_edit_column(KindSort sort, const char *name);
// Adds what a column of a row has come to, as a cell would say it.
void kind_edit_spell(const Catalog *catalog, KindSort sort, int32_t index, int32_t column,
                     Text *text);
