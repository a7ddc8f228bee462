// A wave table's rows as text to edit, and a writer that changes only the cells that differ.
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
// The waves that a row is in, or zeros if its `wave` cell does not say.
WaveSpan wave_edit_span(const WaveLine *line);
// Says so as the row did before: by a run in its `wave` cell, or else under `until`, which no
// spreadsheet takes for a date.
void wave_edit_set_span(WaveLine *line, WaveSpan span);
// The count and the health that a row has in one of its waves; 0 and 1 if they cannot be read.
int64_t wave_edit_count(const WaveLine *line, int32_t wave);
int64_t wave_edit_health(const WaveLine *line, int32_t wave);

// As table_edit_write, with those that were read, changed or not, and new ones among them.
char *wave_edit_write(const Source *source, const WaveLines *lines);
