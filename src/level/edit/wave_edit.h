// A wave table's rows as text to edit, and a writer that changes only the cells that differ.
// Titles, comments, unknown columns, quotes, padding and the separator all stay.
#pragma once

#include "level/tables/wave_file.h"

typedef struct {
    char cells[WAVE_COLUMN_COUNT][ID_SIZE]; // as written, right or wrong
    int32_t line;                           // where it stands in the table; 0 for a new row
    int32_t columns[WAVE_COLUMN_COUNT];     // where a report on each cell would point
} WaveLine;

typedef LIST(WaveLine) WaveLines;

// In the table's order, without the rows that the reader cannot split. Free the items.
WaveLines wave_edit_read(const Source *source);
// The table with these rows: those that were read, changed or not and in the same order, and new
// ones among them. A column is added if a cell needs it. The caller frees the text.
//
// A cell is written as a number or as an id, without any other character, so that a spreadsheet
// can never take it for a formula.
char *wave_edit_write(const Source *source, const WaveLines *lines);
