// Fixed point in thousandths, so that 1.2 in a table is exact and every machine plays alike.
#pragma once

#include <stdint.h>

typedef int32_t Milli;
typedef int64_t BigMilli; // for health and damage, which pass two million
typedef int32_t Ticks;

enum {
    MILLI = 1000,
    TICKS_PER_SECOND = 60,
};

static inline int32_t min32(int32_t a, int32_t b)
{
    return a < b ? a : b;
}

static inline int32_t max32(int32_t a, int32_t b)
{
    return a > b ? a : b;
}

static inline int32_t clamp32(int32_t value, int32_t low, int32_t high)
{
    return max32(low, min32(value, high));
}

static inline int64_t min64(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

static inline int64_t max64(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

// value * factor, rounded toward zero. It overflows only if the result itself would.
static inline int64_t fixed_scale(int64_t value, Milli factor)
{
    return value / MILLI * factor + value % MILLI * factor / MILLI;
}

// Rounded down.
int64_t fixed_sqrt(int64_t value);
