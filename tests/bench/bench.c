#include "bench/bench.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

double bench_seconds(void)
{
    return (double)clock() / CLOCKS_PER_SEC;
}

double bench_best_of(int32_t runs, BenchWork *work, void *context)
{
    double best = INFINITY;
    for (int32_t i = 0; i < runs; i++) {
        double start = bench_seconds();
        work(context);
        best = fmin(best, bench_seconds() - start);
    }
    return best;
}

bool bench_row(const char *what, double ratio, BenchBound bound, double target)
{
    bool met = bound == BENCH_AT_LEAST ? ratio >= target : ratio <= target;
    char goal[32];
    snprintf(goal, sizeof goal, "at %s %gx", bound == BENCH_AT_LEAST ? "least" : "most", target);
    printf("%-64s %8.2fx  %-14s %s\n", what, ratio, goal, met ? "met" : "MISSED");
    fflush(stdout);
    return met;
}

void bench_note(const char *format, ...)
{
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&text, format, arguments);
    va_end(arguments);
    printf("  %s\n", text_string(&text));
    fflush(stdout);
    text_free(&text);
}

void bench_fail(const char *what)
{
    fprintf(stderr, "FAILED: %s\n", what);
    exit(EXIT_FAILURE);
}
