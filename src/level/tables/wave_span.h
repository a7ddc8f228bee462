// The `wave` cell of a wave table: one wave, or a run of them such as 1-5.
#pragma once

#include "parse/field.h"

typedef struct {
    int32_t first;
    int32_t last;
} WaveSpan;

// Whether the text is two whole numbers with a dash between, in range and in order or not.
bool wave_span_split(Span text, WaveSpan *span);
// A value that is empty or refused gives zeros. A date is refused as such, since that is what a
// spreadsheet makes of 1-5.
WaveSpan wave_span_read(const Value *value, Report *report);

static inline bool wave_span_has(WaveSpan span, int32_t wave)
{
    return wave > 0 && wave >= span.first && wave <= span.last;
}
