// Decimals as people and spreadsheets write them: 4, 4.0, .5, 0,5, 40% and 1E+06.
#pragma once

#include "parse/lines.h"

typedef struct {
    int64_t thousandths; // rounded to the nearest, and held at a size past every limit
    char doubtful_mark;  // the `.` or `,` of a number like 1,200, which may group thousands; else 0
    bool is_percent;
} Number;

// The whole span must be one number.
bool number_parse(Span text, Number *number);
