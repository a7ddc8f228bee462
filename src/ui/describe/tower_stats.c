// A tower's row in words.
#include "ui/describe/stats_writer.h"

static Firepower plain_firepower(const TowerKind *kind)
{
    return (Firepower){kind->damage, kind->rate, kind->range, kind->effects.burn};
}

// To one target. A burn does not stack, so it adds only for the share of the time that it is lit.
static int64_t damage_a_second(const TowerKind *kind, Firepower power)
{
    int64_t lit = min64(MILLI, (int64_t)power.rate * kind->effects.burn_time / TICKS_PER_SECOND);
    return fixed_scale(power.damage, power.rate) + fixed_scale(power.burn, (Milli)lit);
}

static void add_bars(StatsWriter *out, const Catalog *catalog, const TowerKind *kind,
                     Firepower power)
{
    Firepower best = {0};
    int64_t best_output = 0;
    for (int32_t i = 0; i < catalog->towers.count; i++) {
        const TowerKind *other = &catalog->towers.items[i];
        best_output = max64(best_output, damage_a_second(other, plain_firepower(other)));
        best.damage = max64(best.damage, other->damage);
        best.rate = max32(best.rate, other->rate);
        best.range = max32(best.range, other->range);
    }
    int64_t output = damage_a_second(kind, power);
    if (output > 0) {
        stats_add_bar(out, STAT_OUTPUT, output, best_output)->boosted =
            output != damage_a_second(kind, plain_firepower(kind));
    }
    if (power.damage > 0 && power.rate > 0) {
        stats_add_bar(out, STAT_DAMAGE, power.damage, best.damage)->boosted =
            power.damage != kind->damage;
    }
    if (power.rate > 0) {
        stats_add_bar(out, STAT_RATE, power.rate, best.rate)->boosted = power.rate != kind->rate;
    }
    if (power.range > 0) {
        stats_add_bar(out, STAT_RANGE, power.range, best.range)->boosted =
            power.range != kind->range;
    }
}

static void add_reach(StatsWriter *out, const TowerKind *kind)
{
    stats_add_targets(out, kind->rate > 0 ? kind->hits : 0);
    stats_add_trait(out, kind->tall, "Blocks the sky");
    // TRANSLATORS: %s is a distance in cells, inside which the tower cannot shoot.
    stats_add_trait(out, kind->min_range > 0, "Blind within %s", figure_of(kind->min_range).text);
    stats_add_plural_trait(out, kind->volley > 1, kind->volley, "%d target at once",
                           "%d targets at once", kind->volley);
    stats_add_trait(out, kind->splash > 0, "Splash radius %s", figure_of(kind->splash).text);
    stats_add_trait(out, kind->pulse, "Strikes everything in range");
    stats_add_trait(out, kind->pierce, "Pierces a whole line");
    stats_add_plural_trait(out, kind->chain > 0, kind->chain, "Jumps %d time, keeping %s%%",
                           "Jumps %d times, keeping %s%%", kind->chain,
                           figure_percent(kind->chain_keep).text);
    stats_add_detail(out, kind->chain > 0, "Each jump reaches %s",
                     figure_of(kind->chain_range).text);
    stats_add_detail(out, kind->rate > 0 && kind->shot_speed > 0, "Its shots fly at speed %s",
                     figure_of(kind->shot_speed).text);
}

static void add_support(StatsWriter *out, const TowerKind *kind)
{
    stats_add_boosts(out, kind->boost_damage, kind->boost_rate);
    stats_add_trait(out, kind->boost_range > 0, "Towers in range: +%s%% range",
                    figure_percent(kind->boost_range).text);
    stats_add_trait(out, kind->wards, "Towers in range cannot be jammed");
}

static void add_unit(StatsWriter *out, const TowerKind *kind)
{
    stats_add_trait(out, true, "Health %s, speed %s", figure_whole(kind->health).text,
                    figure_of(kind->speed).text);
    stats_add_trait(out, true, "Returns %s s after it falls", figure_seconds(kind->revive).text);
    stats_add_trait(out, kind->levels > 1, "Each level up to %d adds %s%% damage and health",
                    kind->levels, figure_percent(kind->level_boost).text);
    stats_add_detail(out, kind->levels > 1,
                     "The next level takes nearby kills worth %d times its present one",
                     kind->level_cost);
}

KindStats kind_stats_tower(const Language *language, const Catalog *catalog, int32_t kind,
                           const Firepower *boosted)
{
    const TowerKind *row = &catalog->towers.items[kind];
    Firepower power = boosted ? *boosted : plain_firepower(row);
    HitEffects effects = row->effects;
    effects.burn = power.burn;
    StatsWriter out = {.language = language};
    add_bars(&out, catalog, row, power);
    add_reach(&out, row);
    stats_add_effects(&out, &effects);
    stats_add_trait(&out, row->ramp > 0, "+%s%% a shot in a row, to +%s%%",
                    figure_percent(row->ramp).text, figure_percent(row->ramp_max).text);
    add_support(&out, row);
    if (row->health > 0) {
        add_unit(&out, row);
    }
    return out.stats;
}
