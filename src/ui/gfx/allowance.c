#include "ui/gfx/allowance.h"

#include <math.h>

#define SECONDS_A_PIXEL 0.8e-9
#define MOST_SECONDS 0.005
#define HURRIED_SECONDS 0.025
#define EXTENDED_SECONDS 0.1

void allowance_renew(Allowance *allowance, int32_t pixels)
{
    double usual = pixels == allowance->pixels ? fmin(pixels * SECONDS_A_PIXEL, MOST_SECONDS) : 0;
    double seconds = allowance->extends_next ? EXTENDED_SECONDS : usual;
    *allowance = (Allowance){allowance->stopwatch, pixels, .seconds = seconds};
}

void allowance_extend(Allowance *allowance)
{
    allowance->seconds = EXTENDED_SECONDS;
}

void allowance_hurry(Allowance *allowance)
{
    allowance->seconds = fmax(allowance->seconds, HURRIED_SECONDS);
}

bool allowance_is_ample(const Allowance *allowance, Work work)
{
    return !allowance->stopwatch ||
           (allowance->seconds == EXTENDED_SECONDS && allowance->spent[work] < EXTENDED_SECONDS);
}

static double now(const Allowance *allowance)
{
    return allowance->stopwatch ? allowance->stopwatch() : 0;
}

bool allowance_begin(Allowance *allowance, Work work)
{
    if (allowance->spent[work] > allowance->seconds) {
        allowance->put_off++;
        return false;
    }
    allowance->spent[work] -= now(allowance);
    return true;
}

void allowance_end(Allowance *allowance, Work work)
{
    allowance->spent[work] += now(allowance);
}
