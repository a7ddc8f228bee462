// Edits to a document's wave table. Waves keep their numbers from 1 with no gaps, and a row that
// repeats stretches and shrinks as waves come and go within it.
#pragma once

#include "ui/editor/model/document.h"

// A value that is refused is reported instead. A run such as 1-5 may be given for the wave.
bool wave_rows_set_cell(Document *document, int32_t row, WaveColumn column, const char *value,
                        Report *report);
// Adds a copy of a row under it.
void wave_rows_add_group(Document *document, int32_t row);
// If that empties waves, the later ones move up.
void wave_rows_remove_group(Document *document, int32_t row);
// Adds a somewhat tougher copy of a wave after it, or a first wave if there is none such.
void wave_rows_add_wave(Document *document, int32_t after);
void wave_rows_remove_wave(Document *document, int32_t wave);
