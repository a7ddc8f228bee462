#include "ui/describe/kind_stats.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/text.h"

enum {
    PERCENT = MILLI / 100,
    FAST_SPEED = 2 * MILLI,
};

typedef struct {
    char text[STAT_TEXT_SIZE];
} NumberText;

// Exact for small amounts; larger ones are rounded to four digits or a whole number.
static NumberText number(int64_t thousandths)
{
    int64_t unit = 1;
    while (unit < MILLI && thousandths / unit >= 10 * MILLI) {
        unit *= 10;
    }
    Text text = {0};
    text_add_milli(&text, (thousandths + unit / 2) / unit * unit);
    NumberText result;
    text_copy(result.text, sizeof result.text, text_string(&text));
    text_free(&text);
    return result;
}

static NumberText percent(Milli share)
{
    return number((int64_t)share * MILLI / PERCENT);
}

static NumberText seconds(Ticks ticks)
{
    return number((int64_t)ticks * 100 / TICKS_PER_SECOND * (MILLI / 100));
}

// Bars go by the square root, or the first tiers would be slivers beside the last.
static Stat *add_figure(KindStats *stats, const char *label, int64_t value, int64_t best)
{
    Stat *stat = &stats->stats[stats->stat_count++];
    *stat = (Stat){.label = label, .value = value};
    stat->share = sqrtf((float)value / (float)max64(max64(best, value), 1));
    text_copy(stat->text, sizeof stat->text, number(value).text);
    return stat;
}

PRINTF_LIKE(3) static void add_trait(KindStats *stats, bool applies, const char *format, ...)
{
    if (!applies || stats->trait_count == MAX_TRAITS) {
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(stats->traits[stats->trait_count++], TRAIT_TEXT_SIZE, format, arguments);
    va_end(arguments);
}

static void add_tower_figures(KindStats *stats, const Catalog *catalog, const TowerKind *kind,
                              Firepower power)
{
    Firepower best = {0};
    int64_t best_output = 0;
    for (int32_t i = 0; i < catalog->towers.count; i++) {
        const TowerKind *other = &catalog->towers.items[i];
        best_output = max64(best_output, fixed_scale(other->damage, other->rate));
        best.damage = max64(best.damage, other->damage);
        best.rate = max32(best.rate, other->rate);
        best.range = max32(best.range, other->range);
    }
    bool harder = power.damage != kind->damage;
    bool quicker = power.rate != kind->rate;
    if (power.damage > 0 && power.rate > 0) {
        int64_t output = fixed_scale(power.damage, power.rate);
        add_figure(stats, "Damage a second", output, best_output)->boosted = harder || quicker;
        add_figure(stats, "Damage a hit", power.damage, best.damage)->boosted = harder;
    }
    if (power.rate > 0) {
        add_figure(stats, "Shots a second", power.rate, best.rate)->boosted = quicker;
    }
    if (power.range > 0) {
        add_figure(stats, "Range", power.range, best.range)->boosted = power.range != kind->range;
    }
}

static void add_reach_traits(KindStats *out, const TowerKind *kind)
{
    bool shoots = kind->rate > 0;
    add_trait(out, shoots && kind->hits == HITS_BOTH, "Hits ground and air");
    add_trait(out, shoots && kind->hits == HITS_GROUND, "Hits ground only");
    add_trait(out, shoots && kind->hits == HITS_AIR, "Hits flyers only");
    add_trait(out, kind->tall, "Blocks the sky");
    add_trait(out, kind->min_range > 0, "Blind within %s", number(kind->min_range).text);
    add_trait(out, kind->volley > 1, "%" PRId32 " targets at once", kind->volley);
    add_trait(out, kind->splash > 0, "Splash radius %s", number(kind->splash).text);
    add_trait(out, kind->pulse, "Strikes everything in range");
    add_trait(out, kind->pierce, "Pierces a whole line");
    add_trait(out, kind->chain > 0, "Jumps %" PRId32 " times, keeping %s%%", kind->chain,
              percent(kind->chain_keep).text);
}

static void add_effect_traits(KindStats *out, const TowerKind *kind)
{
    add_trait(out, kind->slow > 0, "Slows by %s%% for %s s", percent(kind->slow).text,
              seconds(kind->slow_time).text);
    add_trait(out, kind->brittle > 0, "Targets take +%s%% for %s s", percent(kind->brittle).text,
              seconds(kind->slow_time).text);
    add_trait(out, kind->burn > 0, "Burns %s a second for %s s", number(kind->burn).text,
              seconds(kind->burn_time).text);
    add_trait(out, kind->stun > 0, "Stuns for %s s", seconds(kind->stun).text);
    add_trait(out, kind->armour_pierce > 0, "Ignores %s%% of armour",
              percent(kind->armour_pierce).text);
    add_trait(out, kind->shred > 0, "Strips %s armour a hit", number(kind->shred).text);
    add_trait(out, kind->shield_bonus > 0, "+%s%% against shields",
              percent(kind->shield_bonus).text);
    add_trait(out, kind->reap > 0, "Adds %s%% of the target's health", percent(kind->reap).text);
    add_trait(out, kind->ramp > 0, "+%s%% a shot in a row, to +%s%%", percent(kind->ramp).text,
              percent(kind->ramp_max).text);
}

static void add_support_traits(KindStats *out, const TowerKind *kind)
{
    add_trait(out, kind->boost_damage > 0, "Towers in range: +%s%% damage",
              percent(kind->boost_damage).text);
    add_trait(out, kind->boost_rate > 0, "Towers in range: +%s%% rate",
              percent(kind->boost_rate).text);
    add_trait(out, kind->boost_range > 0, "Towers in range: +%s%% range",
              percent(kind->boost_range).text);
    add_trait(out, kind->health > 0, "Health %s, speed %s", number(kind->health).text,
              number(kind->speed).text);
    add_trait(out, kind->health > 0, "Returns %s s after it falls", seconds(kind->revive).text);
}

KindStats kind_stats_of_tower(const Catalog *catalog, int32_t kind, const Firepower *boosted)
{
    const TowerKind *row = &catalog->towers.items[kind];
    Firepower plain = {row->damage, row->rate, row->range};
    KindStats stats = {0};
    add_tower_figures(&stats, catalog, row, boosted ? *boosted : plain);
    add_reach_traits(&stats, row);
    add_effect_traits(&stats, row);
    add_support_traits(&stats, row);
    return stats;
}

static void add_enemy_traits(KindStats *out, const Catalog *catalog, const EnemyKind *kind,
                             Milli scale)
{
    add_trait(out, kind->flies, "Flies over the maze");
    add_trait(out, kind->lives != 1, "Costs %" PRId32 " lives", kind->lives);
    add_trait(out, kind->shield_regen > 0, "Shield returns at %s a second",
              number(fixed_scale(kind->shield_regen, scale)).text);
    add_trait(out, kind->regen > 0, "Regrows %s health a second",
              number(fixed_scale(kind->regen, scale)).text);
    add_trait(out, kind->heal > 0, "Heals others %s a second, within %s",
              number(fixed_scale(kind->heal, scale)).text, number(kind->heal_range).text);
    add_trait(out, kind->slow_resist >= MILLI, "Cannot be slowed or stunned");
    add_trait(out, kind->slow_resist > 0 && kind->slow_resist < MILLI,
              "Resists %s%% of slows and stuns", percent(kind->slow_resist).text);
    add_trait(out, kind->enrage > 0, "Up to %s%% faster when hurt", percent(kind->enrage).text);
    add_trait(out, kind->hunts > 0, "Hunts the warden for %s s", seconds(kind->hunts).text);
    add_trait(out, kind->bite > 0, "Bites for %s a second", number(kind->bite).text);
    add_trait(out, kind->jam > 0, "Jams towers within %s for %s s", number(kind->jam_range).text,
              seconds(kind->jam).text);
    if (kind->split_count > 0) {
        add_trait(out, true, "Bursts into %s × %" PRId32, catalog->enemies.items[kind->split].name,
                  kind->split_count);
    }
    if (kind->summon_count > 0) {
        add_trait(out, true, "Brings forth %s × %" PRId32,
                  catalog->enemies.items[kind->summon].name, kind->summon_count);
    }
}

KindStats kind_stats_of_enemy(const Catalog *catalog, int32_t kind, Milli scale)
{
    EnemyKind best = {0};
    for (int32_t i = 0; i < catalog->enemies.count; i++) {
        const EnemyKind *other = &catalog->enemies.items[i];
        best.health = max64(best.health, other->health);
        best.speed = max32(best.speed, other->speed);
        best.armour = max64(best.armour, other->armour);
    }
    const EnemyKind *row = &catalog->enemies.items[kind];
    int64_t best_health = fixed_scale(best.health, scale);
    KindStats stats = {0};
    add_figure(&stats, "Health", fixed_scale(row->health, scale), best_health);
    if (row->shield > 0) {
        add_figure(&stats, "Shield", fixed_scale(row->shield, scale), best_health);
    }
    if (row->armour > 0) {
        add_figure(&stats, "Armour", row->armour, best.armour);
    }
    add_figure(&stats, "Speed", row->speed, best.speed);
    add_enemy_traits(&stats, catalog, row, scale);
    return stats;
}

const Stat *kind_stats_find(const KindStats *stats, const char *label)
{
    for (int32_t i = 0; i < stats->stat_count; i++) {
        if (strcmp(stats->stats[i].label, label) == 0) {
            return &stats->stats[i];
        }
    }
    return NULL;
}

const char *kind_stats_enemy_tag(const EnemyKind *kind)
{
    const struct {
        bool applies;
        const char *tag;
    } tags[] = {
        {kind->flies && kind->boss, "air boss"},
        {kind->flies, "air"},
        {kind->boss, "boss"},
        {kind->hunts > 0, "hunter"},
        {kind->heal > 0, "healer"},
        {kind->shield > 0, "shield"},
        {kind->split_count > 0, "splits"},
        {kind->regen > 0, "regrows"},
        {kind->slow_resist >= MILLI, "no slow"},
        {kind->armour > 0, "armour"},
        {kind->speed >= FAST_SPEED, "fast"},
    };
    for (int32_t i = 0; i < COUNT_OF(tags); i++) {
        if (tags[i].applies) {
            return tags[i].tag;
        }
    }
    return "";
}
