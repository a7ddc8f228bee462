#include "level/tables/catalog_columns.h"

#include "path/grid.h"

enum {
    MAX_SLOW = 900, // so that nothing is held still for ever
    MAX_OFFSPRING = 64,
    MAX_LEVELS = 100,
    MIN_SIZE = 100,
    MAX_SIZE = 4 * MILLI,
    MIN_SPEED = 10,
};

// Files have these in English, and the editor shows them translated.
static const char *const hits_names[] = {TRANSLATABLE("ground"), TRANSLATABLE("air"),
                                         TRANSLATABLE("both")};
static const char *const look_names[LOOK_COUNT] = {
    TRANSLATABLE("bullet"), TRANSLATABLE("shell"),     TRANSLATABLE("ice"),
    TRANSLATABLE("flame"),  TRANSLATABLE("venom"),     TRANSLATABLE("rocket"),
    TRANSLATABLE("bolt"),   TRANSLATABLE("lightning"), TRANSLATABLE("beam"),
};

static const char *const rank_names[ENEMY_RANKS] = {TRANSLATABLE("common"), TRANSLATABLE("veteran"),
                                                    TRANSLATABLE("champion")};

static const char basics[] = TRANSLATABLE("Basics");
static const char attack[] = TRANSLATABLE("Attack");
static const char effects[] = TRANSLATABLE("Effects of a hit");
static const char lasting[] = TRANSLATABLE("While it lasts");
static const char support[] = TRANSLATABLE("Support");
static const char moving[] = TRANSLATABLE("Movement");
static const char defence[] = TRANSLATABLE("Defence");
static const char tricks[] = TRANSLATABLE("Tricks");
static const char offspring[] = TRANSLATABLE("Offspring");
static const char phases[] = TRANSLATABLE("Phases");
static const char looks[] = TRANSLATABLE("Appearance");
static const char warden[] = TRANSLATABLE("For the warden alone");

const char *const catalog_columns_groups[] = {basics, attack,  effects, lasting,   support,
                                              moving, defence, tricks,  offspring, phases,
                                              looks,  warden,  NULL};

#define SHOWN(heading, words) .group = (heading), .label = (words)

// NOLINTBEGIN(bugprone-macro-parentheses): a member's name cannot stand in parentheses
#define PART(Kind, part, member, form) \
    .name = #member, .type = form, .offset = offsetof(Kind, part.member)
#define EFFECT(Kind, member, form) PART(Kind, effects, member, form)
// NOLINTEND(bugprone-macro-parentheses)

// clang-format off
#define EFFECT_FIELDS(Kind) \
    {EFFECT(Kind, slow, FIELD_SHARE), .high = MAX_SLOW, \
     SHOWN(effects, TRANSLATABLE("Slows by"))}, \
    {EFFECT(Kind, brittle, FIELD_SHARE), .high = MILLI, \
     SHOWN(effects, TRANSLATABLE("Makes brittle by"))}, \
    {EFFECT(Kind, slow_time, FIELD_SECONDS), .high = MAX_DURATION, \
     SHOWN(effects, TRANSLATABLE("Seconds of both"))}, \
    {EFFECT(Kind, burn, FIELD_AMOUNT), .high = MAX_AMOUNT, \
     SHOWN(effects, TRANSLATABLE("Burn a second"))}, \
    {EFFECT(Kind, burn_time, FIELD_SECONDS), .high = MAX_DURATION, \
     SHOWN(effects, TRANSLATABLE("Seconds of burn"))}, \
    {EFFECT(Kind, stun, FIELD_SECONDS), .high = MAX_DURATION, \
     SHOWN(effects, TRANSLATABLE("Seconds of stun"))}, \
    {EFFECT(Kind, armour_pierce, FIELD_SHARE), .high = MILLI, \
     SHOWN(effects, TRANSLATABLE("Armour ignored"))}, \
    {EFFECT(Kind, shred, FIELD_AMOUNT), .high = MAX_AMOUNT, \
     SHOWN(effects, TRANSLATABLE("Armour stripped"))}, \
    {EFFECT(Kind, shield_bonus, FIELD_SHARE), .high = MAX_MULTIPLIER, \
     SHOWN(effects, TRANSLATABLE("Extra against shields"))}, \
    {EFFECT(Kind, reap, FIELD_SHARE), .high = MILLI, \
     SHOWN(effects, TRANSLATABLE("Share of health taken"))}, \
    {EFFECT(Kind, resist_pierce, FIELD_SHARE), .high = MILLI, \
     SHOWN(effects, TRANSLATABLE("Resistance ignored"))}, \
    {EFFECT(Kind, finish, FIELD_SHARE), .high = MILLI, \
     SHOWN(effects, TRANSLATABLE("Kills below"))}, \
    {EFFECT(Kind, breach_bonus, FIELD_SHARE), .high = MAX_MULTIPLIER, \
     SHOWN(effects, TRANSLATABLE("Extra on shortcuts"))}, \
    {EFFECT(Kind, bounty_bonus, FIELD_SHARE), .high = MAX_MULTIPLIER, \
     SHOWN(effects, TRANSLATABLE("Extra bounty"))}, \
    {EFFECT(Kind, contagion, FIELD_MILLI), .high = MAX_RANGE, \
     SHOWN(effects, TRANSLATABLE("Burn spreads within"))}, \
    {EFFECT(Kind, silence, FIELD_SECONDS), .high = MAX_DURATION, \
     SHOWN(effects, TRANSLATABLE("Seconds of silence"))}, \
    {EFFECT(Kind, grounding, FIELD_SECONDS), .high = MAX_DURATION, \
     SHOWN(effects, TRANSLATABLE("Seconds grounded"))}

#define HISTORY_FIELDS(Kind) \
    {PART(Kind, history, since, FIELD_WHOLE), .high = INT16_MAX}, \
    {PART(Kind, history, inherit, FIELD_YES_NO)}

// The last of each table, since older games are read without it.
#define BASE_FIELD {.name = "based_on", .since = 3, SHOWN(basics, TRANSLATABLE("Based on"))}
// clang-format on

#define TOWER(member, type) FIELD_OF(TowerKind, member, type)

static const Field tower_fields[] = {
    [COLUMN_ID] = {TOWER(id, FIELD_ID)},
    [COLUMN_PICTURE] = {TOWER(picture, FIELD_TEXT), .high = NAME_SIZE,
                        SHOWN(looks, TRANSLATABLE("Picture"))},
    [COLUMN_UPGRADES] = {TOWER(upgrades, FIELD_OTHER), .high = MAX_UPGRADES,
                         SHOWN(basics, TRANSLATABLE("Upgrades into"))},
    {TOWER(name, FIELD_TEXT), .high = NAME_SIZE, SHOWN(basics, TRANSLATABLE("Name"))},
    {TOWER(about, FIELD_TEXT), .high = ABOUT_SIZE, SHOWN(basics, TRANSLATABLE("About"))},
    {TOWER(sound, FIELD_ID), SHOWN(looks, TRANSLATABLE("Sound"))},
    {TOWER(look, FIELD_CHOICE), .high = LOOK_COUNT - 1, .choices = look_names,
     SHOWN(looks, TRANSLATABLE("Look of its shots"))},
    {TOWER(turns, FIELD_YES_NO), SHOWN(looks, TRANSLATABLE("Turns to aim"))},
    {TOWER(cost, FIELD_WHOLE), .high = MAX_GOLD, SHOWN(basics, TRANSLATABLE("Cost"))},
    {TOWER(tall, FIELD_YES_NO), SHOWN(basics, TRANSLATABLE("Blocks the sky"))},
    {TOWER(hits, FIELD_CHOICE), .low = HITS_GROUND, .high = HITS_BOTH, .choices = hits_names,
     SHOWN(attack, TRANSLATABLE("Hits"))},
    {TOWER(damage, FIELD_AMOUNT), .high = MAX_AMOUNT, SHOWN(attack, TRANSLATABLE("Damage"))},
    {TOWER(rate, FIELD_MILLI), .high = MAX_RATE, SHOWN(attack, TRANSLATABLE("Shots a second"))},
    {TOWER(range, FIELD_MILLI), .high = MAX_RANGE, SHOWN(attack, TRANSLATABLE("Range"))},
    {TOWER(min_range, FIELD_MILLI), .high = MAX_RANGE, SHOWN(attack, TRANSLATABLE("Least range"))},
    {TOWER(shot_speed, FIELD_MILLI), .high = MAX_SPEED,
     SHOWN(attack, TRANSLATABLE("Speed of shots"))},
    {TOWER(volley, FIELD_WHOLE), .high = MAX_TARGETS,
     SHOWN(attack, TRANSLATABLE("Targets at once"))},
    {TOWER(splash, FIELD_MILLI), .high = MAX_RANGE, SHOWN(attack, TRANSLATABLE("Splash radius"))},
    {TOWER(pulse, FIELD_YES_NO), SHOWN(attack, TRANSLATABLE("Hits all in range"))},
    {TOWER(pierce, FIELD_YES_NO), SHOWN(attack, TRANSLATABLE("Hits all in line"))},
    {TOWER(chain, FIELD_WHOLE), .high = MAX_TARGETS - 1,
     SHOWN(attack, TRANSLATABLE("Chain jumps"))},
    {TOWER(chain_range, FIELD_MILLI), .high = MAX_RANGE,
     SHOWN(attack, TRANSLATABLE("Length of a jump"))},
    {TOWER(chain_keep, FIELD_SHARE), .high = MILLI,
     SHOWN(attack, TRANSLATABLE("Damage kept by a jump"))},
    EFFECT_FIELDS(TowerKind),
    {TOWER(ramp, FIELD_SHARE), .high = MILLI, SHOWN(attack, TRANSLATABLE("Extra damage a shot"))},
    {TOWER(ramp_max, FIELD_SHARE), .high = MAX_MULTIPLIER,
     SHOWN(attack, TRANSLATABLE("Most extra damage"))},
    {TOWER(boost_damage, FIELD_SHARE), .high = MAX_MULTIPLIER,
     SHOWN(support, TRANSLATABLE("Boosts damage by"))},
    {TOWER(boost_rate, FIELD_SHARE), .high = MILLI, SHOWN(support, TRANSLATABLE("Boosts rate by"))},
    {TOWER(boost_range, FIELD_SHARE), .high = MILLI,
     SHOWN(support, TRANSLATABLE("Boosts range by"))},
    {TOWER(wards, FIELD_YES_NO), SHOWN(support, TRANSLATABLE("Stops jamming"))},
    {TOWER(health, FIELD_AMOUNT), .high = MAX_AMOUNT, SHOWN(warden, TRANSLATABLE("Health"))},
    {TOWER(speed, FIELD_MILLI), .high = MAX_SPEED, SHOWN(warden, TRANSLATABLE("Speed"))},
    {TOWER(revive, FIELD_SECONDS), .high = MAX_DURATION,
     SHOWN(warden, TRANSLATABLE("Seconds to come back"))},
    {TOWER(levels, FIELD_WHOLE), .high = MAX_LEVELS, SHOWN(warden, TRANSLATABLE("Highest level"))},
    {TOWER(level_cost, FIELD_WHOLE), .high = MAX_GOLD / MAX_LEVELS,
     SHOWN(warden, TRANSLATABLE("Experience a level"))},
    {TOWER(level_boost, FIELD_SHARE), .high = MAX_MULTIPLIER,
     SHOWN(warden, TRANSLATABLE("Gain a level"))},
    HISTORY_FIELDS(TowerKind),
    BASE_FIELD,
};

#define ENEMY(member, type) FIELD_OF(EnemyKind, member, type)

static const Field enemy_fields[] = {
    [COLUMN_ID] = {ENEMY(id, FIELD_ID)},
    [COLUMN_PICTURE] = {ENEMY(picture, FIELD_TEXT), .high = NAME_SIZE,
                        SHOWN(looks, TRANSLATABLE("Picture"))},
    [COLUMN_SPLIT] = {ENEMY(split, FIELD_OTHER), SHOWN(offspring, TRANSLATABLE("Splits into"))},
    [COLUMN_SUMMON] = {ENEMY(summon, FIELD_OTHER), SHOWN(offspring, TRANSLATABLE("Summons"))},
    [COLUMN_BRINGS] = {ENEMY(brings, FIELD_OTHER), SHOWN(phases, TRANSLATABLE("Brings"))},
    [COLUMN_NEXT_PHASE] = {ENEMY(next_phase, FIELD_OTHER),
                           SHOWN(phases, TRANSLATABLE("Next phase"))},
    {ENEMY(name, FIELD_TEXT), .high = NAME_SIZE, SHOWN(basics, TRANSLATABLE("Name"))},
    {ENEMY(about, FIELD_TEXT), .high = ABOUT_SIZE, SHOWN(basics, TRANSLATABLE("About"))},
    {ENEMY(size, FIELD_MILLI), .low = MIN_SIZE, .high = MAX_SIZE,
     SHOWN(looks, TRANSLATABLE("Size"))},
    {ENEMY(boss, FIELD_YES_NO), SHOWN(looks, TRANSLATABLE("Boss"))},
    {ENEMY(rank, FIELD_CHOICE), .high = ENEMY_RANKS - 1, .choices = rank_names,
     SHOWN(looks, TRANSLATABLE("Rank"))},
    {ENEMY(health, FIELD_AMOUNT), .low = 1, .high = MAX_AMOUNT,
     SHOWN(basics, TRANSLATABLE("Health"))},
    {ENEMY(speed, FIELD_MILLI), .low = MIN_SPEED, .high = MAX_SPEED,
     SHOWN(basics, TRANSLATABLE("Speed"))},
    {ENEMY(bounty, FIELD_WHOLE), .high = MAX_GOLD, SHOWN(basics, TRANSLATABLE("Bounty"))},
    {ENEMY(lives, FIELD_WHOLE), .high = MAX_LIVES, SHOWN(basics, TRANSLATABLE("Lives taken"))},
    {ENEMY(flies, FIELD_YES_NO), SHOWN(moving, TRANSLATABLE("Flies"))},
    {ENEMY(stands, FIELD_YES_NO), SHOWN(moving, TRANSLATABLE("Stands still"))},
    {PART(EnemyKind, costs, swim_cost, FIELD_WHOLE), .high = COST_DEAREST,
     SHOWN(moving, TRANSLATABLE("Cost to swim"))},
    {PART(EnemyKind, costs, climb_cost, FIELD_WHOLE), .high = COST_DEAREST,
     SHOWN(moving, TRANSLATABLE("Cost to climb"))},
    {PART(EnemyKind, costs, break_cost, FIELD_WHOLE), .high = COST_DEAREST,
     SHOWN(moving, TRANSLATABLE("Cost to break a wall"))},
    {ENEMY(armour, FIELD_AMOUNT), .high = MAX_AMOUNT, SHOWN(defence, TRANSLATABLE("Armour"))},
    {ENEMY(shield, FIELD_AMOUNT), .high = MAX_AMOUNT, SHOWN(defence, TRANSLATABLE("Shield"))},
    {ENEMY(shield_regen, FIELD_AMOUNT), .high = MAX_AMOUNT,
     SHOWN(defence, TRANSLATABLE("Shield a second"))},
    {ENEMY(regen, FIELD_AMOUNT), .high = MAX_AMOUNT,
     SHOWN(defence, TRANSLATABLE("Health a second"))},
    {ENEMY(heal, FIELD_AMOUNT), .high = MAX_AMOUNT, SHOWN(tricks, TRANSLATABLE("Heals others by"))},
    {ENEMY(heal_range, FIELD_MILLI), .high = MAX_RANGE,
     SHOWN(tricks, TRANSLATABLE("Range of healing"))},
    {ENEMY(slow_resist, FIELD_SHARE), .high = MILLI,
     SHOWN(defence, TRANSLATABLE("Resists slows by"))},
    {ENEMY(splash_resist, FIELD_SHARE), .high = MILLI,
     SHOWN(defence, TRANSLATABLE("Resists splash by"))},
    {ENEMY(enrage, FIELD_SHARE), .high = MAX_MULTIPLIER,
     SHOWN(tricks, TRANSLATABLE("Faster when hurt by"))},
    {ENEMY(hunts, FIELD_SECONDS), .high = MAX_DURATION,
     SHOWN(tricks, TRANSLATABLE("Seconds it hunts"))},
    {ENEMY(bite, FIELD_AMOUNT), .high = MAX_AMOUNT, SHOWN(tricks, TRANSLATABLE("Bite a second"))},
    {ENEMY(split_count, FIELD_WHOLE), .high = MAX_OFFSPRING,
     SHOWN(offspring, TRANSLATABLE("How many it splits into"))},
    {ENEMY(summon_count, FIELD_WHOLE), .high = MAX_OFFSPRING,
     SHOWN(offspring, TRANSLATABLE("How many it summons"))},
    {ENEMY(summon_every, FIELD_SECONDS), .high = MAX_DURATION,
     SHOWN(offspring, TRANSLATABLE("Seconds between summons"))},
    {ENEMY(jam, FIELD_SECONDS), .high = MAX_DURATION,
     SHOWN(tricks, TRANSLATABLE("Seconds of jam"))},
    {ENEMY(jam_every, FIELD_SECONDS), .high = MAX_DURATION,
     SHOWN(tricks, TRANSLATABLE("Seconds between jams"))},
    {ENEMY(jam_range, FIELD_MILLI), .high = MAX_RANGE, SHOWN(tricks, TRANSLATABLE("Range of jam"))},
    {ENEMY(phase_at, FIELD_SHARE), .high = MILLI, SHOWN(phases, TRANSLATABLE("Begins at health"))},
    {ENEMY(omen, FIELD_TEXT), .high = ABOUT_SIZE,
     SHOWN(phases, TRANSLATABLE("Warning beforehand"))},
    {ENEMY(brings_count, FIELD_WHOLE), .high = MAX_OFFSPRING,
     SHOWN(phases, TRANSLATABLE("How many it brings"))},
    HISTORY_FIELDS(EnemyKind),
    BASE_FIELD,
};

#define POWER(member, type) FIELD_OF(PowerKind, member, type)

static const Field power_fields[] = {
    [COLUMN_ID] = {POWER(id, FIELD_ID)},
    [COLUMN_PICTURE] = {POWER(picture, FIELD_TEXT), .high = NAME_SIZE,
                        SHOWN(looks, TRANSLATABLE("Picture"))},
    {POWER(name, FIELD_TEXT), .high = NAME_SIZE, SHOWN(basics, TRANSLATABLE("Name"))},
    {POWER(about, FIELD_TEXT), .high = ABOUT_SIZE, SHOWN(basics, TRANSLATABLE("About"))},
    {POWER(recharge, FIELD_SECONDS), .low = TICKS_PER_SECOND, .high = MAX_DURATION,
     SHOWN(basics, TRANSLATABLE("Seconds to recharge"))},
    {POWER(radius, FIELD_MILLI), .high = MAX_POWER_RADIUS, SHOWN(basics, TRANSLATABLE("Radius"))},
    {POWER(hits, FIELD_CHOICE), .low = HITS_GROUND, .high = HITS_BOTH, .choices = hits_names,
     SHOWN(attack, TRANSLATABLE("Hits"))},
    {POWER(damage, FIELD_AMOUNT), .high = MAX_AMOUNT, SHOWN(attack, TRANSLATABLE("Damage"))},
    EFFECT_FIELDS(PowerKind),
    {POWER(duration, FIELD_SECONDS), .high = MAX_DURATION,
     SHOWN(lasting, TRANSLATABLE("Seconds it lasts"))},
    {POWER(wall, FIELD_YES_NO), SHOWN(lasting, TRANSLATABLE("Raises a wall"))},
    {POWER(tall, FIELD_YES_NO), SHOWN(lasting, TRANSLATABLE("Blocks the sky"))},
    {POWER(lure, FIELD_YES_NO), SHOWN(lasting, TRANSLATABLE("Lures walkers"))},
    {POWER(mud_cost, FIELD_WHOLE), .high = COST_DEAREST,
     SHOWN(lasting, TRANSLATABLE("Cost of its mud"))},
    {POWER(boost_damage, FIELD_SHARE), .high = MAX_MULTIPLIER,
     SHOWN(support, TRANSLATABLE("Boosts damage by"))},
    {POWER(boost_rate, FIELD_SHARE), .high = MAX_MULTIPLIER,
     SHOWN(support, TRANSLATABLE("Boosts rate by"))},
    BASE_FIELD,
};

_Static_assert(COUNT_OF(tower_fields) <= MAX_FIELDS, "a table has a bit for each column");

const TableShape catalog_columns_towers = {tower_fields, COUNT_OF(tower_fields), 1};
const TableShape catalog_columns_enemies = {enemy_fields, COUNT_OF(enemy_fields), 1};
const TableShape catalog_columns_powers = {power_fields, COUNT_OF(power_fields), 1};
