#include "ui/describe/stats_writer.h"

#include <assert.h>
#include <math.h>

static const char *const stat_labels[STAT_COUNT] = {
    [STAT_OUTPUT] = TRANSLATABLE("Damage a second"),
    [STAT_DAMAGE] = TRANSLATABLE("Damage a hit"),
    [STAT_RATE] = TRANSLATABLE("Shots a second"),
    [STAT_RANGE] = TRANSLATABLE("Range"),
    [STAT_HEALTH] = TRANSLATABLE("Health"),
    [STAT_SHIELD] = TRANSLATABLE("Shield"),
    [STAT_ARMOUR] = TRANSLATABLE("Armour"),
    [STAT_SPEED] = TRANSLATABLE("Speed"),
    [STAT_RADIUS] = TRANSLATABLE("Radius"),
    [STAT_DURATION] = TRANSLATABLE("Seconds it lasts"),
    [STAT_RECHARGE] = TRANSLATABLE("Seconds to recharge"),
};

// Bars go by the square root, or the first tiers would be slivers beside the last.
Stat *stats_add_bar(StatsWriter *out, StatId id, int64_t value, int64_t best)
{
    Stat *stat = &out->stats.stats[out->stats.stat_count++];
    *stat = (Stat){.id = id, .label = translate(out->language, stat_labels[id]), .value = value};
    stat->share = sqrtf((float)value / (float)max64(max64(best, value), 1));
    Figure figure = id == STAT_HEALTH || id == STAT_SHIELD ? figure_whole(value) : figure_of(value);
    text_copy(stat->text, sizeof stat->text, figure.text);
    return stat;
}

// Also frees the message.
static void write_line(const StatsWriter *out, Message message, char *line)
{
    Text text = {0};
    message_translate(&message, out->language, &text);
    text_copy(line, TRAIT_TEXT_SIZE, text_string(&text));
    text_free(&text);
    message_free(&message);
}

static void keep_trait(StatsWriter *out, Message message)
{
    if (out->stats.trait_count < MAX_TRAITS) {
        write_line(out, message, out->stats.traits[out->stats.trait_count++]);
    } else {
        message_free(&message); // a modifier with its companions can have more
    }
}

static void keep_detail(StatsWriter *out, Message message)
{
    assert(out->stats.detail_count < MAX_DETAILS);
    write_line(out, message, out->stats.details[out->stats.detail_count++]);
}

void stats_add_trait(StatsWriter *out, bool applies, const char *english, ...)
{
    if (applies) {
        va_list arguments;
        va_start(arguments, english);
        keep_trait(out, message_create(1, english, english, arguments));
        va_end(arguments);
    }
}

void stats_add_detail(StatsWriter *out, bool applies, const char *english, ...)
{
    if (applies) {
        va_list arguments;
        va_start(arguments, english);
        keep_detail(out, message_create(1, english, english, arguments));
        va_end(arguments);
    }
}

void stats_add_plural_trait(StatsWriter *out, bool applies, int64_t count, const char *one,
                            const char *many, ...)
{
    if (applies) {
        va_list arguments;
        va_start(arguments, many);
        keep_trait(out, message_create(count, one, many, arguments));
        va_end(arguments);
    }
}

void stats_add_plural_detail(StatsWriter *out, bool applies, int64_t count, const char *one,
                             const char *many, ...)
{
    if (applies) {
        va_list arguments;
        va_start(arguments, many);
        keep_detail(out, message_create(count, one, many, arguments));
        va_end(arguments);
    }
}

void stats_add_targets(StatsWriter *out, Hits hits)
{
    stats_add_trait(out, hits == HITS_BOTH, "Hits ground and air");
    stats_add_trait(out, hits == HITS_GROUND, "Hits ground only");
    stats_add_trait(out, hits == HITS_AIR, "Hits flyers only");
}

void stats_add_effects(StatsWriter *out, const HitEffects *effects)
{
    stats_add_trait(out, effects->slow > 0, "Slows by %s%% for %s s",
                    figure_percent(effects->slow).text, figure_seconds(effects->slow_time).text);
    // TRANSLATORS: They take that much more damage, for that many seconds.
    stats_add_trait(out, effects->brittle > 0, "Targets take +%s%% for %s s",
                    figure_percent(effects->brittle).text, figure_seconds(effects->slow_time).text);
    stats_add_trait(out, effects->burn > 0, "Burns %s a second for %s s",
                    figure_of(effects->burn).text, figure_seconds(effects->burn_time).text);
    stats_add_trait(out, effects->stun > 0, "Stuns for %s s", figure_seconds(effects->stun).text);
    stats_add_trait(out, effects->armour_pierce > 0, "Ignores %s%% of armour",
                    figure_percent(effects->armour_pierce).text);
    stats_add_trait(out, effects->shred > 0, "Strips %s armour a hit",
                    figure_of(effects->shred).text);
    stats_add_trait(out, effects->shield_bonus > 0, "+%s%% against shields",
                    figure_percent(effects->shield_bonus).text);
    stats_add_trait(out, effects->reap > 0, "Adds %s%% of the target's health",
                    figure_percent(effects->reap).text);
    stats_add_trait(out, effects->resist_pierce > 0, "Ignores %s%% of resistance to slows",
                    figure_percent(effects->resist_pierce).text);
    stats_add_trait(out, effects->finish > 0, "Finishes off all but bosses under %s%% health",
                    figure_percent(effects->finish).text);
    stats_add_trait(out, effects->breach_bonus > 0,
                    "+%s%% against one that is climbing, swimming or breaking in",
                    figure_percent(effects->breach_bonus).text);
    stats_add_trait(out, effects->bounty_bonus > 0, "Its kills pay +%s%%",
                    figure_percent(effects->bounty_bonus).text);
    stats_add_trait(out, effects->contagion > 0, "The dying pass its burn on, within %s",
                    figure_of(effects->contagion).text);
    stats_add_trait(out, effects->silence > 0, "Stops mending, healing and jamming for %s s",
                    figure_seconds(effects->silence).text);
    stats_add_trait(out, effects->grounding > 0, "Makes a flyer walk for %s s, once",
                    figure_seconds(effects->grounding).text);
}

void stats_add_boosts(StatsWriter *out, Milli damage, Milli rate)
{
    stats_add_trait(out, damage > 0, "Towers in range: +%s%% damage", figure_percent(damage).text);
    stats_add_trait(out, rate > 0, "Towers in range: +%s%% rate", figure_percent(rate).text);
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
