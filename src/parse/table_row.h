// One row of CSV, split by libcsv into cells that know their places.
#pragma once

#include "parse/field.h"

enum {
    MAX_ROW_SIZE = 65536
};

// All zeros is an empty row, and one can be reused.
typedef struct {
    Span raw; // without its last newline
    Place place;
    LIST(Value) cells;
    Text unquoted; // holds the cells' texts
} TableRow;

typedef enum {
    ROW_GOOD,
    ROW_TOO_LONG,
    ROW_OPEN_QUOTE, // the row's place is then that of the cell
} RowStatus;

bool table_row_is_comment(Span line);
// Goes to the next line that is neither blank nor a comment.
bool table_row_next_line(Lines *lines);

// Splits the present line. If a quoted cell goes on over more lines, and all is well, `lines` is
// left at the last of them.
RowStatus table_row_split(TableRow *row, Lines *lines, char separator);
void table_row_free(TableRow *row);
