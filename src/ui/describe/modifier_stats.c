// A modifier's changes in words, such as "Range +25%".
#include <string.h>

#include "level/tables/modifier_file.h"
#include "ui/describe/stats_writer.h"

// A column that changes only how a thing is drawn has none.
static const struct {
    const char *column;
    const char *label;
} labels[] = {
    {"cost", TRANSLATABLE("Price")},
    {"tall", TRANSLATABLE("Blocks the sky")},
    {"hits", TRANSLATABLE("Targets")},
    {"damage", TRANSLATABLE("Damage")},
    {"rate", TRANSLATABLE("Shots a second")},
    {"range", TRANSLATABLE("Range")},
    {"min_range", TRANSLATABLE("Blind radius")},
    {"shot_speed", TRANSLATABLE("Speed of shots")},
    {"volley", TRANSLATABLE("Targets at once")},
    {"splash", TRANSLATABLE("Splash radius")},
    {"pulse", TRANSLATABLE("Strikes everything in range")},
    {"pierce", TRANSLATABLE("Pierces a whole line")},
    {"chain", TRANSLATABLE("Jumps")},
    {"chain_range", TRANSLATABLE("Reach of a jump")},
    {"chain_keep", TRANSLATABLE("Damage that a jump keeps")},
    {"slow", TRANSLATABLE("Slowing")},
    {"brittle", TRANSLATABLE("Extra damage to the chilled")},
    {"slow_time", TRANSLATABLE("Seconds of slowing")},
    {"burn", TRANSLATABLE("Burning")},
    {"burn_time", TRANSLATABLE("Seconds of burning")},
    {"stun", TRANSLATABLE("Seconds of stun")},
    {"armour_pierce", TRANSLATABLE("Armour ignored")},
    {"shred", TRANSLATABLE("Armour stripped")},
    {"shield_bonus", TRANSLATABLE("Extra damage to shields")},
    {"reap", TRANSLATABLE("Share of health taken")},
    {"resist_pierce", TRANSLATABLE("Resistance ignored")},
    {"finish", TRANSLATABLE("Health that is finished off")},
    {"breach_bonus", TRANSLATABLE("Extra damage to intruders")},
    {"bounty_bonus", TRANSLATABLE("Extra gold for kills")},
    {"contagion", TRANSLATABLE("Reach of contagion")},
    {"silence", TRANSLATABLE("Seconds of silence")},
    {"grounding", TRANSLATABLE("Seconds of grounding")},
    {"ramp", TRANSLATABLE("Gain for a shot in a row")},
    {"ramp_max", TRANSLATABLE("Most gained in a row")},
    {"boost_damage", TRANSLATABLE("Boost to damage")},
    {"boost_rate", TRANSLATABLE("Boost to rate")},
    {"boost_range", TRANSLATABLE("Boost to range")},
    {"wards", TRANSLATABLE("Wards off jamming")},
    {"health", TRANSLATABLE("Health")},
    {"speed", TRANSLATABLE("Speed")},
    {"revive", TRANSLATABLE("Seconds to return")},
    {"levels", TRANSLATABLE("Highest level")},
    {"level_cost", TRANSLATABLE("Experience for a level")},
    {"level_boost", TRANSLATABLE("Gain for a level")},
    {"bounty", TRANSLATABLE("Bounty")},
    {"lives", TRANSLATABLE("Lives")},
    {"flies", TRANSLATABLE("Flies")},
    {"swim_cost", TRANSLATABLE("Steps to swim a cell")},
    {"climb_cost", TRANSLATABLE("Steps to climb a tower")},
    {"break_cost", TRANSLATABLE("Steps to break a wall")},
    {"armour", TRANSLATABLE("Armour")},
    {"shield", TRANSLATABLE("Shield")},
    {"shield_regen", TRANSLATABLE("Return of the shield")},
    {"regen", TRANSLATABLE("Regrowth")},
    {"heal", TRANSLATABLE("Healing of others")},
    {"heal_range", TRANSLATABLE("Reach of healing")},
    {"slow_resist", TRANSLATABLE("Resistance to slows")},
    {"splash_resist", TRANSLATABLE("Resistance to splash")},
    {"enrage", TRANSLATABLE("Extra speed when hurt")},
    {"hunts", TRANSLATABLE("Seconds of hunting")},
    {"bite", TRANSLATABLE("Bite")},
    {"summon_every", TRANSLATABLE("Seconds between summons")},
    {"jam", TRANSLATABLE("Seconds of jamming")},
    {"jam_every", TRANSLATABLE("Seconds between jams")},
    {"jam_range", TRANSLATABLE("Reach of jamming")},
    {"recharge", TRANSLATABLE("Seconds to recharge")},
    {"radius", TRANSLATABLE("Radius")},
    {"duration", TRANSLATABLE("Seconds it lasts")},
    {"lure", TRANSLATABLE("Draws walkers")},
    {"mud_cost", TRANSLATABLE("Steps to cross a cell")},
    {"gold", TRANSLATABLE("Gold")},
    {"countdown", TRANSLATABLE("Seconds between waves")},
    {"raid", TRANSLATABLE("Raid")},
    {"selling", TRANSLATABLE("Selling")},
    {"refund", TRANSLATABLE("Refund")},
    {"tower_limit", TRANSLATABLE("Most towers")},
    {"power_limit", TRANSLATABLE("Most powers")},
    {"ruins", TRANSLATABLE("Old walls left standing")},
};

static const char *label_of(const Field *field)
{
    for (int32_t i = 0; i < COUNT_OF(labels); i++) {
        if (strcmp(labels[i].column, field->name) == 0) {
            return labels[i].label;
        }
    }
    return NULL;
}

static Phrase amount_of(const Language *language, const Field *field, int64_t value)
{
    static const char *const targets[] = {[HITS_GROUND] = TRANSLATABLE("Hits ground only"),
                                          [HITS_AIR] = TRANSLATABLE("Hits flyers only"),
                                          [HITS_BOTH] = TRANSLATABLE("Hits ground and air")};
    // The costs of walking are told in steps.
    int64_t unit = field->high == COST_DEAREST ? MILLI / COST_STEP : MILLI;
    switch (field->type) {
    case FIELD_YES_NO:
        return phrase_of(translate(language, value ? TRANSLATABLE("Yes") : TRANSLATABLE("No")));
    case FIELD_CHOICE:
        return phrase_of(translate(language, targets[value]));
    case FIELD_SHARE:
        return phrase_format(language, "%s%%", figure_percent(value).text);
    case FIELD_SECONDS:
        return phrase_of(figure_seconds(value).text);
    default:
        return phrase_of(figure_of(field->type == FIELD_WHOLE ? value * unit : value).text);
    }
}

static void add_change(StatsWriter *out, const Field *field, const ColumnChange *change)
{
    if (!label_of(field)) {
        return;
    }
    const char *label = translate(out->language, label_of(field));
    int64_t value = change->value;
    if (change->operation == OPERATION_MULTIPLY) {
        Figure gain = figure_percent(max64(value - MILLI, MILLI - value));
        // TRANSLATORS: Here and in the next few, a label such as "Range", and a change to it.
        stats_add_trait(out, value >= 2 * MILLI, "%s × %s", label, figure_of(value).text);
        stats_add_trait(out, value >= MILLI && value < 2 * MILLI, "%s +%s%%", label, gain.text);
        stats_add_trait(out, value < MILLI, "%s −%s%%", label, gain.text);
        return;
    }
    Phrase amount = amount_of(out->language, field, max64(value, -value));
    bool adds = change->operation == OPERATION_ADD;
    stats_add_trait(out, !adds, "%s: %s", label, amount.text);
    stats_add_trait(out, adds && value >= 0, "%s +%s", label, amount.text);
    stats_add_trait(out, adds && value < 0, "%s −%s", label, amount.text);
}

static void add_subjects(StatsWriter *out, const Catalog *catalog, const Modifier *modifier)
{
    const Language *language = out->language;
    for (int32_t i = 0; i < modifier->which_count; i++) {
        int32_t kind = modifier->which[i];
        if (modifier->table == MODIFY_TOWERS) {
            stats_add_trait(out, true, "For %s and its upgrades",
                            name_of_tower(language, &catalog->towers.items[kind]));
        } else {
            // TRANSLATORS: An enemy or a power that a modifier changes.
            stats_add_trait(out, true, "For %s",
                            modifier->table == MODIFY_ENEMIES
                                ? name_of_enemy(language, &catalog->enemies.items[kind])
                                : name_of_power(language, &catalog->powers.items[kind]));
        }
    }
}

_Static_assert(MAX_MODIFIED_KINDS + MAX_COLUMN_CHANGES <= MAX_TRAITS, "each is a line");

static void add_modifier(StatsWriter *out, const Catalog *catalog, const Modifier *row)
{
    const Field *fields = modifier_file_columns(row->table)->fields;
    for (int32_t i = 0; i < row->change_count; i++) {
        add_change(out, &fields[row->changes[i].column], &row->changes[i]);
    }
    add_subjects(out, catalog, row);
}

KindStats kind_stats_modifier(const Language *language, const Catalog *catalog, int32_t modifier)
{
    const Modifier *row = &catalog->modifiers.items[modifier];
    StatsWriter out = {.language = language};
    add_modifier(&out, catalog, row);
    for (int32_t i = 0; i < row->also_count; i++) {
        add_modifier(&out, catalog, &catalog->modifiers.items[row->also[i]]);
    }
    return out.stats;
}

ModifierUse kind_stats_modifier_use(const Modifier *modifier)
{
    const Field *fields = modifier_file_columns(modifier->table)->fields;
    if (modifier_is_boon(modifier)) {
        return MODIFIER_AS_BOON;
    }
    if (modifier->table != MODIFY_ENEMIES) {
        return MODIFIER_FOR_LEVEL;
    }
    for (int32_t i = 0; i < modifier->change_count; i++) {
        if (fields[modifier->changes[i].column].offset == offsetof(EnemyKind, rank)) {
            return MODIFIER_AS_RANK;
        }
    }
    return modifier->picture[0] ? MODIFIER_AS_TRAIT : MODIFIER_FOR_LEVEL;
}
