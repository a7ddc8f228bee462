// A power's row in words.
#include "ui/describe/stats_writer.h"

static int64_t in_seconds(Ticks ticks)
{
    return (int64_t)ticks * MILLI / TICKS_PER_SECOND;
}

static void add_bars(StatsWriter *out, const Catalog *catalog, const PowerKind *kind)
{
    PowerKind best = {0};
    for (int32_t i = 0; i < catalog->powers.count; i++) {
        const PowerKind *other = &catalog->powers.items[i];
        best.damage = max64(best.damage, other->damage);
        best.radius = max32(best.radius, other->radius);
        best.duration = max32(best.duration, other->duration);
        best.recharge = max32(best.recharge, other->recharge);
    }
    if (kind->damage > 0) {
        stats_add_bar(out, STAT_DAMAGE, kind->damage, best.damage);
    }
    if (kind->radius > 0) {
        stats_add_bar(out, STAT_RADIUS, kind->radius, best.radius);
    }
    if (kind->duration > 0) {
        stats_add_bar(out, STAT_DURATION, in_seconds(kind->duration), in_seconds(best.duration));
    }
    stats_add_bar(out, STAT_RECHARGE, in_seconds(kind->recharge), in_seconds(best.recharge));
}

KindStats kind_stats_power(const Language *language, const Catalog *catalog, int32_t power)
{
    const PowerKind *row = &catalog->powers.items[power];
    StatsWriter out = {.language = language};
    add_bars(&out, catalog, row);
    stats_add_targets(&out, row->hits);
    stats_add_effects(&out, &row->effects);
    stats_add_trait(&out, row->wall, "Blocks the way");
    stats_add_trait(&out, row->wall && row->tall, "Blocks the sky");
    stats_add_trait(&out, row->lure, "Draws each walker to it, once");
    int32_t steps = row->mud_cost / COST_STEP;
    stats_add_plural_trait(&out, steps > 0, steps, "Each cell takes walkers %d step",
                           "Each cell takes walkers %d steps", steps);
    stats_add_boosts(&out, row->boost_damage, row->boost_rate);
    return out.stats;
}
