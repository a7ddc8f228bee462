// Timing and reporting for the benchmarks. A target is a ratio of two timings from one run, so
// that it means the same on any machine.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "base/text.h"

typedef enum {
    BENCH_AT_LEAST,
    BENCH_AT_MOST,
} BenchBound;

typedef void BenchWork(void *context);

// The processor time that this process has used, which other programs disturb little.
double bench_seconds(void);
// The seconds that the quickest of `runs` calls took.
double bench_best_of(int32_t runs, BenchWork *work, void *context);

// Prints a ratio beside its target, and returns whether it is met.
bool bench_row(const char *what, double ratio, BenchBound bound, double target);
// Prints a figure that has no target.
void bench_note(const char *format, ...) PRINTF_LIKE(1);
_Noreturn void bench_fail(const char *what);

// Ends the program unless `holds`: the speed of a wrong answer means nothing.
static inline void bench_require(bool holds, const char *what)
{
    if (!holds) {
        bench_fail(what);
    }
}
