// Writes a table back with some cells and rows changed. Titles, comments, unknown columns, quotes,
// padding and the separator all stay.
#pragma once

#include "parse/table.h"

typedef struct {
    int32_t line; // where it stands in the table; 0 for a new row
    // One for each of the shape's fields. NULL leaves a cell, or all of them, as it is.
    const char *const *cells;
} RowEdit;

// The table with these rows: those that were read, in the same order, and new ones among them. A
// column is added if a cell needs it, and a NULL text is a new table. The caller frees the result.
//
// No spreadsheet can take a cell that this writes for a formula: a number or an id is written
// without any other character, and words without what table_edit_unsafe_start finds.
char *table_edit_write(const Source *source, const TableShape *shape, const RowEdit *rows,
                       int32_t count);

// How many bytes at the start of these words would make them a formula, or their row a comment.
size_t table_edit_unsafe_start(const char *words);
