// A column of headings, paragraphs and stats, written from the top down.
#pragma once

#include "ui/describe/kind_stats.h"
#include "ui/widgets/ui.h"

// Each takes less room than the one before.
typedef enum {
    DENSITY_FULL,
    DENSITY_BRIEF, // without what is said elsewhere
    DENSITY_TIGHT, // and with the lines close together
} Density;

typedef struct {
    Ui *ui;
    Rect rest; // its height does not limit what is written
    Density density;
    float gap;    // after the last thing written
    Phrase title; // for whoever frames the sheet to show
} Sheet;

// Sets the title. `aside`, which may be empty, is the first line beneath it.
void sheet_heading(Sheet *sheet, const char *text, const char *aside);
void sheet_caption(Sheet *sheet, const char *text);
void sheet_note(Sheet *sheet, const char *text);
// With `before`, which may be NULL, each stat that changes shows what it was.
void sheet_stats(Sheet *sheet, const KindStats *stats, const KindStats *before);
void sheet_traits(Sheet *sheet, const KindStats *stats);
// An entry with a title and a note, which may be empty. Returns the box for its picture.
Rect sheet_entry(Sheet *sheet, const char *title, const char *note);
