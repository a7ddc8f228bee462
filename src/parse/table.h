// A table as a spreadsheet or a person saves it, read a row at a time. It finds the header and the
// separator, and passes over titles, comments and empty rows. Rows and cells say where they stand
// in the text, so a writer can replace one and keep all the rest.
#pragma once

#include "parse/table_row.h"
#include "parse/text_file.h"

// The columns that a kind of table has.
typedef struct {
    const Field *fields;
    int32_t count;
    int32_t required; // the first so many must be there, and filled in every row
} TableShape;

typedef struct {
    const TableShape *shape;
    Report *report;
    int32_t errors_before;
    Lines lines;
    char separator;
    TableRow header;
    int32_t columns[MAX_FIELDS]; // for each field, its index in a row's cells, or -1
    int32_t usual_width;
    int32_t rows_lost; // passed over for their errors
    TableRow row;      // valid until the next table_next
} Table;

// Without the columns that came after that version, which must be the last. 0 is the newest.
TableShape table_shape_at(const TableShape *shape, int32_t version);

// False if there is no usable header. Close the table either way.
bool table_open(Table *table, const Source *source, const TableShape *shape, Report *report);
void table_close(Table *table);
// Goes to the next row of data. A row that cannot be trusted is reported and passed over.
bool table_next(Table *table);

// The row's cell for a field; empty, and placed at the row, if it has none.
Value table_value(const Table *table, int32_t field);
// Reads every cell of the row into a record; false if any is bad.
bool table_read_row(const Table *table, void *record);

// How many of a shape's columns the text's header has: a way to tell what kind of table it is.
int32_t table_likeness(const Source *source, const TableShape *shape);
