#include "ui/describe/kind_stats.h"

#include <math.h>

#include "ui/describe/names.h"

enum {
    PERCENT = MILLI / 100,
    FAST_SPEED = 2 * MILLI,
};

typedef struct {
    char text[STAT_TEXT_SIZE];
} NumberText;

typedef struct {
    const Language *language;
    KindStats stats;
} StatWriter;

static const char *const stat_labels[STAT_COUNT] = {
    [STAT_OUTPUT] = TRANSLATABLE("Damage a second"), [STAT_DAMAGE] = TRANSLATABLE("Damage a hit"),
    [STAT_RATE] = TRANSLATABLE("Shots a second"),    [STAT_RANGE] = TRANSLATABLE("Range"),
    [STAT_HEALTH] = TRANSLATABLE("Health"),          [STAT_SHIELD] = TRANSLATABLE("Shield"),
    [STAT_ARMOUR] = TRANSLATABLE("Armour"),          [STAT_SPEED] = TRANSLATABLE("Speed"),
};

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
static Stat *add_stat(StatWriter *out, StatId id, int64_t value, int64_t best)
{
    Stat *stat = &out->stats.stats[out->stats.stat_count++];
    *stat = (Stat){.id = id, .label = translate(out->language, stat_labels[id]), .value = value};
    stat->share = sqrtf((float)value / (float)max64(max64(best, value), 1));
    text_copy(stat->text, sizeof stat->text, number(value).text);
    return stat;
}

// Also frees the text.
static void keep_trait(StatWriter *out, Text *text)
{
    if (out->stats.trait_count < MAX_TRAITS) {
        text_copy(out->stats.traits[out->stats.trait_count++], TRAIT_TEXT_SIZE, text_string(text));
    }
    text_free(text);
}

PRINTF_LIKE(3) static void add_trait(StatWriter *out, bool applies, const char *english, ...)
{
    if (applies) {
        va_list arguments;
        va_start(arguments, english);
        Message message = message_create(1, english, english, arguments);
        va_end(arguments);
        Text text = {0};
        message_translate(&message, out->language, &text);
        message_free(&message);
        keep_trait(out, &text);
    }
}

static void add_tower_stats(StatWriter *out, const Catalog *catalog, const TowerKind *kind,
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
        add_stat(out, STAT_OUTPUT, output, best_output)->boosted = harder || quicker;
        add_stat(out, STAT_DAMAGE, power.damage, best.damage)->boosted = harder;
    }
    if (power.rate > 0) {
        add_stat(out, STAT_RATE, power.rate, best.rate)->boosted = quicker;
    }
    if (power.range > 0) {
        add_stat(out, STAT_RANGE, power.range, best.range)->boosted = power.range != kind->range;
    }
}

static void add_reach_traits(StatWriter *out, const TowerKind *kind)
{
    bool shoots = kind->rate > 0;
    add_trait(out, shoots && kind->hits == HITS_BOTH, TRANSLATABLE("Hits ground and air"));
    add_trait(out, shoots && kind->hits == HITS_GROUND, TRANSLATABLE("Hits ground only"));
    add_trait(out, shoots && kind->hits == HITS_AIR, TRANSLATABLE("Hits flyers only"));
    add_trait(out, kind->tall, TRANSLATABLE("Blocks the sky"));
    // TRANSLATORS: %s is a distance in cells, inside which the tower cannot shoot.
    add_trait(out, kind->min_range > 0, TRANSLATABLE("Blind within %s"),
              number(kind->min_range).text);
    if (kind->volley > 1) {
        Text text = {0};
        translate_add_plural(&text, out->language, kind->volley, "%d target at once",
                             "%d targets at once", kind->volley);
        keep_trait(out, &text);
    }
    add_trait(out, kind->splash > 0, TRANSLATABLE("Splash radius %s"), number(kind->splash).text);
    add_trait(out, kind->pulse, TRANSLATABLE("Strikes everything in range"));
    add_trait(out, kind->pierce, TRANSLATABLE("Pierces a whole line"));
    if (kind->chain > 0) {
        Text text = {0};
        translate_add_plural(&text, out->language, kind->chain, "Jumps %d time, keeping %s%%",
                             "Jumps %d times, keeping %s%%", kind->chain,
                             percent(kind->chain_keep).text);
        keep_trait(out, &text);
    }
}

static void add_effect_traits(StatWriter *out, const TowerKind *kind)
{
    add_trait(out, kind->effects.slow > 0, TRANSLATABLE("Slows by %s%% for %s s"),
              percent(kind->effects.slow).text, seconds(kind->effects.slow_time).text);
    // TRANSLATORS: They take that much more damage, for that many seconds.
    add_trait(out, kind->effects.brittle > 0, TRANSLATABLE("Targets take +%s%% for %s s"),
              percent(kind->effects.brittle).text, seconds(kind->effects.slow_time).text);
    add_trait(out, kind->effects.burn > 0, TRANSLATABLE("Burns %s a second for %s s"),
              number(kind->effects.burn).text, seconds(kind->effects.burn_time).text);
    add_trait(out, kind->effects.stun > 0, TRANSLATABLE("Stuns for %s s"),
              seconds(kind->effects.stun).text);
    add_trait(out, kind->effects.armour_pierce > 0, TRANSLATABLE("Ignores %s%% of armour"),
              percent(kind->effects.armour_pierce).text);
    add_trait(out, kind->effects.shred > 0, TRANSLATABLE("Strips %s armour a hit"),
              number(kind->effects.shred).text);
    add_trait(out, kind->effects.shield_bonus > 0, TRANSLATABLE("+%s%% against shields"),
              percent(kind->effects.shield_bonus).text);
    add_trait(out, kind->effects.reap > 0, TRANSLATABLE("Adds %s%% of the target's health"),
              percent(kind->effects.reap).text);
    add_trait(out, kind->ramp > 0, TRANSLATABLE("+%s%% a shot in a row, to +%s%%"),
              percent(kind->ramp).text, percent(kind->ramp_max).text);
}

static void add_support_traits(StatWriter *out, const TowerKind *kind)
{
    add_trait(out, kind->boost_damage > 0, TRANSLATABLE("Towers in range: +%s%% damage"),
              percent(kind->boost_damage).text);
    add_trait(out, kind->boost_rate > 0, TRANSLATABLE("Towers in range: +%s%% rate"),
              percent(kind->boost_rate).text);
    add_trait(out, kind->boost_range > 0, TRANSLATABLE("Towers in range: +%s%% range"),
              percent(kind->boost_range).text);
    add_trait(out, kind->health > 0, TRANSLATABLE("Health %s, speed %s"), number(kind->health).text,
              number(kind->speed).text);
    add_trait(out, kind->health > 0, TRANSLATABLE("Returns %s s after it falls"),
              seconds(kind->revive).text);
}

KindStats kind_stats_tower(const Language *language, const Catalog *catalog, int32_t kind,
                           const Firepower *boosted)
{
    const TowerKind *row = &catalog->towers.items[kind];
    Firepower plain = {row->damage, row->rate, row->range, row->effects.burn};
    StatWriter out = {.language = language};
    add_tower_stats(&out, catalog, row, boosted ? *boosted : plain);
    add_reach_traits(&out, row);
    add_effect_traits(&out, row);
    add_support_traits(&out, row);
    return out.stats;
}

static void add_enemy_traits(StatWriter *out, const Catalog *catalog, const EnemyKind *kind,
                             Milli scale)
{
    add_trait(out, kind->flies, TRANSLATABLE("Flies over the maze"));
    if (kind->lives != 1) {
        Text text = {0};
        translate_add_plural(&text, out->language, kind->lives, "Costs %d life", "Costs %d lives",
                             kind->lives);
        keep_trait(out, &text);
    }
    add_trait(out, kind->shield_regen > 0, TRANSLATABLE("Shield returns at %s a second"),
              number(fixed_scale(kind->shield_regen, scale)).text);
    add_trait(out, kind->regen > 0, TRANSLATABLE("Regrows %s health a second"),
              number(fixed_scale(kind->regen, scale)).text);
    add_trait(out, kind->heal > 0, TRANSLATABLE("Heals others %s a second, within %s"),
              number(fixed_scale(kind->heal, scale)).text, number(kind->heal_range).text);
    add_trait(out, kind->slow_resist >= MILLI, TRANSLATABLE("Cannot be slowed or stunned"));
    add_trait(out, kind->slow_resist > 0 && kind->slow_resist < MILLI,
              TRANSLATABLE("Resists %s%% of slows and stuns"), percent(kind->slow_resist).text);
    add_trait(out, kind->enrage > 0, TRANSLATABLE("Up to %s%% faster when hurt"),
              percent(kind->enrage).text);
    add_trait(out, kind->hunts > 0, TRANSLATABLE("Hunts the warden for %s s"),
              seconds(kind->hunts).text);
    add_trait(out, kind->bite > 0, TRANSLATABLE("Bites for %s a second"), number(kind->bite).text);
    add_trait(out, kind->jam > 0, TRANSLATABLE("Jams towers within %s for %s s"),
              number(kind->jam_range).text, seconds(kind->jam).text);
    if (kind->split_count > 0) {
        add_trait(out, true, TRANSLATABLE("Bursts into %s × %d"),
                  name_of_enemy(out->language, &catalog->enemies.items[kind->split]),
                  kind->split_count);
    }
    if (kind->summon_count > 0) {
        add_trait(out, true, TRANSLATABLE("Brings forth %s × %d"),
                  name_of_enemy(out->language, &catalog->enemies.items[kind->summon]),
                  kind->summon_count);
    }
}

KindStats kind_stats_enemy(const Language *language, const Catalog *catalog, int32_t kind,
                           Milli scale)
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
    StatWriter out = {.language = language};
    add_stat(&out, STAT_HEALTH, fixed_scale(row->health, scale), best_health);
    if (row->shield > 0) {
        add_stat(&out, STAT_SHIELD, fixed_scale(row->shield, scale), best_health);
    }
    if (row->armour > 0) {
        add_stat(&out, STAT_ARMOUR, row->armour, best.armour);
    }
    add_stat(&out, STAT_SPEED, row->speed, best.speed);
    add_enemy_traits(&out, catalog, row, scale);
    return out.stats;
}

const Stat *kind_stats_find(const KindStats *stats, StatId id)
{
    for (int32_t i = 0; i < stats->stat_count; i++) {
        if (stats->stats[i].id == id) {
            return &stats->stats[i];
        }
    }
    return NULL;
}

const char *kind_stats_tag(const Language *language, const EnemyKind *kind)
{
    const struct {
        bool applies;
        const char *tag;
    } tags[] = {
        // TRANSLATORS: From "air boss" to "fast": very short tags for what sets an enemy apart.
        {kind->flies && kind->boss, TRANSLATABLE("air boss")},
        {kind->flies, TRANSLATABLE("air")},
        {kind->boss, TRANSLATABLE("boss")},
        {kind->hunts > 0, TRANSLATABLE("hunter")},
        {kind->heal > 0, TRANSLATABLE("healer")},
        {kind->shield > 0, TRANSLATABLE("shield")},
        {kind->split_count > 0, TRANSLATABLE("splits")},
        {kind->regen > 0, TRANSLATABLE("regrows")},
        {kind->slow_resist >= MILLI, TRANSLATABLE("no slow")},
        {kind->armour > 0, TRANSLATABLE("armour")},
        {kind->speed >= FAST_SPEED, TRANSLATABLE("fast")},
    };
    for (int32_t i = 0; i < COUNT_OF(tags); i++) {
        if (tags[i].applies) {
            return translate(language, tags[i].tag);
        }
    }
    return "";
}
