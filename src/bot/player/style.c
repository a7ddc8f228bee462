#include "bot/player/style.h"

enum {
    CHANGE_PERCENT = 35
};

typedef struct {
    double low;
    double usual;
    double high;
} Leeway;

static const Leeway wall_share = {0.15, 0.35, 0.6};
static const Leeway rent = {0, 4, 14};
static const Leeway haste = {0.1, 0.6, 2};
static const Leeway foresight = {0.4, 0.65, 0.9};
static const Leeway detour = {0.05, 0.12, 0.6};
static const Leeway liking = {0.6, 1, 1.6};
static const Leeway thrift = {0.03, 0.08, 0.16};
static const Leeway power_liking = {0.2, 1, 1.6};
static const double fright = 1.25;

void style_reset(Style *style)
{
    style->wall_share = wall_share.usual;
    style->rent = rent.usual;
    style->detour = detour.usual;
    style->haste = haste.usual;
    style->foresight = foresight.usual;
    for (int32_t i = 0; i < MAX_KINDS; i++) {
        style->liking[i] = liking.usual;
    }
    style->thrift = thrift.usual;
    for (int32_t i = 0; i < MAX_POWERS; i++) {
        style->power_liking[i] = power_liking.usual;
    }
    for (int32_t i = 0; i < MAX_WAVES; i++) {
        style->caution[i] = 1;
    }
}

static void vary(double *value, Leeway leeway, Random *random)
{
    if (random_chance(random, CHANGE_PERCENT)) {
        double end = random_chance(random, 50) ? leeway.low : leeway.high;
        *value = leeway.usual + (end - leeway.usual) * random_below(random, MILLI) / MILLI;
    }
}

void style_vary(Style *style, const Catalog *catalog, Random *random)
{
    vary(&style->wall_share, wall_share, random);
    vary(&style->rent, rent, random);
    vary(&style->detour, detour, random);
    vary(&style->haste, haste, random);
    vary(&style->foresight, foresight, random);
    for (int32_t i = 0; i < catalog->towers.count; i++) {
        vary(&style->liking[i], liking, random);
    }
    vary(&style->thrift, thrift, random);
    for (int32_t i = 0; i < catalog->powers.count; i++) {
        vary(&style->power_liking[i], power_liking, random);
    }
}

void style_fear(Style *style, int32_t wave)
{
    style->caution[wave - 1] *= fright;
}
