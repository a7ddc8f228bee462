// An enemy's row in words.
#include "ui/describe/stats_writer.h"

enum {
    FAST_SPEED = 2 * MILLI
};

static void add_bars(StatsWriter *out, const Catalog *catalog, const EnemyKind *kind, Milli scale)
{
    EnemyKind best = {0};
    for (int32_t i = 0; i < catalog->enemies.count; i++) {
        const EnemyKind *other = &catalog->enemies.items[i];
        if (catalog_is_original(catalog, i)) {
            best.health = max64(best.health, other->health);
            best.speed = max32(best.speed, other->speed);
            best.armour = max64(best.armour, other->armour);
        }
    }
    int64_t best_health = fixed_scale(best.health, scale);
    stats_add_bar(out, STAT_HEALTH, fixed_scale(kind->health, scale), best_health);
    if (kind->shield > 0) {
        stats_add_bar(out, STAT_SHIELD, fixed_scale(kind->shield, scale), best_health);
    }
    if (kind->armour > 0) {
        stats_add_bar(out, STAT_ARMOUR, kind->armour, best.armour);
    }
    if (!kind->stands) {
        stats_add_bar(out, STAT_SPEED, kind->speed, best.speed);
    }
}

// A cost means most to a player as the detour that it is worth.
static void add_movement(StatsWriter *out, const EnemyKind *kind)
{
    int32_t swim = kind->costs.swim_cost / COST_STEP;
    int32_t climb = kind->costs.climb_cost / COST_STEP;
    int32_t smash = kind->costs.break_cost / COST_STEP;
    bool walks = !kind->flies;
    stats_add_trait(out, kind->flies, "Flies over the maze");
    stats_add_trait(out, kind->stands, "Never moves, and closes after its last summons");
    stats_add_plural_trait(out, walks && swim > 0, swim, "Swims: water takes it %d step",
                           "Swims: water takes it %d steps", swim);
    stats_add_plural_trait(out, walks && climb > 0, climb, "Climbs: a tower takes it %d step",
                           "Climbs: a tower takes it %d steps", climb);
    stats_add_plural_trait(out, walks && smash > 0, smash,
                           "Breaks plain walls: each takes it %d step",
                           "Breaks plain walls: each takes it %d steps", smash);
    stats_add_trait(out, kind->enrage > 0, "Up to %s%% faster when hurt",
                    figure_percent(kind->enrage).text);
}

static void add_defences(StatsWriter *out, const EnemyKind *kind, Milli scale)
{
    stats_add_trait(out, kind->shield_regen > 0, "Shield returns at %s a second",
                    figure_of(fixed_scale(kind->shield_regen, scale)).text);
    stats_add_trait(out, kind->regen > 0, "Regrows %s health a second",
                    figure_of(fixed_scale(kind->regen, scale)).text);
    stats_add_trait(out, kind->heal > 0, "Heals others %s a second, within %s",
                    figure_of(fixed_scale(kind->heal, scale)).text,
                    figure_of(kind->heal_range).text);
    stats_add_trait(out, kind->slow_resist >= MILLI, "Cannot be slowed or stunned");
    stats_add_trait(out, kind->slow_resist > 0 && kind->slow_resist < MILLI,
                    "Resists %s%% of slows and stuns", figure_percent(kind->slow_resist).text);
    stats_add_trait(out, kind->splash_resist > 0, "Resists %s%% of splash and powers",
                    figure_percent(kind->splash_resist).text);
}

static void add_attacks(StatsWriter *out, const EnemyKind *kind)
{
    stats_add_trait(out, kind->hunts > 0, "Hunts the warden for %s s",
                    figure_seconds(kind->hunts).text);
    stats_add_trait(out, kind->bite > 0, "Bites for %s a second", figure_of(kind->bite).text);
    stats_add_trait(out, kind->jam > 0, "Jams towers within %s for %s s",
                    figure_of(kind->jam_range).text, figure_seconds(kind->jam).text);
    stats_add_detail(out, kind->jam > 0, "Jams every %s s", figure_seconds(kind->jam_every).text);
}

static void add_offspring(StatsWriter *out, const Catalog *catalog, const EnemyKind *kind)
{
    if (kind->split_count > 0) {
        stats_add_trait(out, true, "Bursts into %s × %d",
                        name_of_ranked_enemy(out->language, catalog, kind->split).text,
                        kind->split_count);
    }
    if (kind->summon_count > 0) {
        stats_add_trait(out, true, "Brings forth %s × %d",
                        name_of_ranked_enemy(out->language, catalog, kind->summon).text,
                        kind->summon_count);
        stats_add_detail(out, true, "Brings one forth every %s s",
                         figure_seconds(kind->summon_every).text);
    }
    if (kind->brings_count > 0) {
        // TRANSLATORS: What appears as a boss enters this phase.
        stats_add_trait(out, true, "Is joined by %s × %d",
                        name_of_ranked_enemy(out->language, catalog, kind->brings).text,
                        kind->brings_count);
    }
    if (kind->next_phase != NO_KIND) {
        stats_add_trait(out, true, "Changes at %s%% health",
                        figure_percent(catalog->enemies.items[kind->next_phase].phase_at).text);
    }
}

KindStats kind_stats_enemy(const Language *language, const Catalog *catalog, int32_t kind,
                           Milli scale)
{
    const EnemyKind *row = &catalog->enemies.items[kind];
    StatsWriter out = {.language = language};
    add_bars(&out, catalog, row, scale);
    add_movement(&out, row);
    stats_add_plural_trait(&out, row->lives > 1, row->lives, "Costs %d life", "Costs %d lives",
                           row->lives);
    stats_add_plural_detail(&out, row->lives <= 1, row->lives, "Costs %d life", "Costs %d lives",
                            row->lives);
    stats_add_plural_detail(&out, true, row->bounty, "Pays %d gold", "Pays %d gold", row->bounty);
    add_defences(&out, row, scale);
    add_attacks(&out, row);
    add_offspring(&out, catalog, row);
    return out.stats;
}

Phrase kind_stats_omen(const Language *language, const EnemyKind *phase)
{
    Figure share = figure_percent(phase->phase_at);
    if (!phase->omen[0]) {
        return phrase_format(language, "Changes at %s%% health", share.text);
    }
    // TRANSLATORS: The second %s is a sentence about what a boss will do.
    return phrase_format(language, "At %s%% health: %s", share.text,
                         omen_of_phase(language, phase));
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
        {kind->costs.break_cost > 0, TRANSLATABLE("breaks")},
        {kind->costs.climb_cost > 0, TRANSLATABLE("climbs")},
        {kind->costs.swim_cost > 0, TRANSLATABLE("swims")},
        {kind->stands, TRANSLATABLE("portal")},
        {kind->hunts > 0, TRANSLATABLE("hunter")},
        {kind->heal > 0, TRANSLATABLE("healer")},
        {kind->shield > 0, TRANSLATABLE("shield")},
        {kind->split_count > 0, TRANSLATABLE("splits")},
        {kind->regen > 0, TRANSLATABLE("regrows")},
        {kind->slow_resist >= MILLI, TRANSLATABLE("no slow")},
        {kind->splash_resist > 0, TRANSLATABLE("shelled")},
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
