#include "level/tables/wave_growth.h"

// a * b / unit, held at `most`. Neither is negative, and `unit` is at most a million.
static int64_t multiply(int64_t a, int64_t b, int64_t unit, int64_t most)
{
    if (b / unit > 0 && a > most / (b / unit)) {
        return most;
    }
    return min64(a * (b / unit) + a / unit * (b % unit) + a % unit * (b % unit) / unit, most);
}

int64_t wave_growth_count(int32_t count, WaveGrowth growth, int32_t repeat)
{
    return count + (int64_t)growth.count * repeat / MILLI;
}

// By squaring, so that a late wave costs no more than an early one, and in millionths of the
// first wave's health, so that rounding does not add up.
int64_t wave_growth_health(Milli health, WaveGrowth growth, int32_t repeat)
{
    const int64_t one = (int64_t)MILLI * MILLI;
    const int64_t most = 2 * one * MAX_HEALTH_SCALE; // takes the least health past the limit
    int64_t total = one;
    for (int64_t factor = one + (int64_t)growth.health * MILLI; repeat > 0; repeat /= 2) {
        total = repeat % 2 ? multiply(total, factor, one, most) : total;
        factor = multiply(factor, factor, one, most);
    }
    return (multiply(total, health, MILLI, most) + MILLI / 2) / MILLI;
}
