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

static const char *const hits_names[] = {"ground", "air", "both"};
static const char *const look_names[LOOK_COUNT] = {
    "bullet", "shell", "ice", "flame", "venom", "rocket", "bolt", "lightning", "beam",
};

static const char *const rank_names[ENEMY_RANKS] = {"common", "veteran", "champion"};

// NOLINTBEGIN(bugprone-macro-parentheses): a member's name cannot stand in parentheses
#define PART(Kind, part, member, form) \
    .name = #member, .type = form, .offset = offsetof(Kind, part.member)
#define EFFECT(Kind, member, form) PART(Kind, effects, member, form)
// NOLINTEND(bugprone-macro-parentheses)

// clang-format off
#define EFFECT_FIELDS(Kind) \
    {EFFECT(Kind, slow, FIELD_SHARE), .high = MAX_SLOW}, \
    {EFFECT(Kind, brittle, FIELD_SHARE), .high = MILLI}, \
    {EFFECT(Kind, slow_time, FIELD_SECONDS), .high = MAX_DURATION}, \
    {EFFECT(Kind, burn, FIELD_AMOUNT), .high = MAX_AMOUNT}, \
    {EFFECT(Kind, burn_time, FIELD_SECONDS), .high = MAX_DURATION}, \
    {EFFECT(Kind, stun, FIELD_SECONDS), .high = MAX_DURATION}, \
    {EFFECT(Kind, armour_pierce, FIELD_SHARE), .high = MILLI}, \
    {EFFECT(Kind, shred, FIELD_AMOUNT), .high = MAX_AMOUNT}, \
    {EFFECT(Kind, shield_bonus, FIELD_SHARE), .high = MAX_MULTIPLIER}, \
    {EFFECT(Kind, reap, FIELD_SHARE), .high = MILLI}, \
    {EFFECT(Kind, resist_pierce, FIELD_SHARE), .high = MILLI}, \
    {EFFECT(Kind, finish, FIELD_SHARE), .high = MILLI}, \
    {EFFECT(Kind, breach_bonus, FIELD_SHARE), .high = MAX_MULTIPLIER}, \
    {EFFECT(Kind, bounty_bonus, FIELD_SHARE), .high = MAX_MULTIPLIER}, \
    {EFFECT(Kind, contagion, FIELD_MILLI), .high = MAX_RANGE}, \
    {EFFECT(Kind, silence, FIELD_SECONDS), .high = MAX_DURATION}, \
    {EFFECT(Kind, grounding, FIELD_SECONDS), .high = MAX_DURATION}

#define HISTORY_FIELDS(Kind) \
    {PART(Kind, history, since, FIELD_WHOLE), .high = INT16_MAX}, \
    {PART(Kind, history, inherit, FIELD_YES_NO)}
// clang-format on

#define TOWER(member, type) FIELD_OF(TowerKind, member, type)

static const Field tower_fields[] = {
    [COLUMN_ID] = {TOWER(id, FIELD_ID)},
    [COLUMN_PICTURE] = {TOWER(picture, FIELD_TEXT), .high = NAME_SIZE},
    [COLUMN_UPGRADES] = {TOWER(upgrades, FIELD_OTHER)},
    {TOWER(name, FIELD_TEXT), .high = NAME_SIZE},
    {TOWER(about, FIELD_TEXT), .high = ABOUT_SIZE},
    {TOWER(sound, FIELD_ID)},
    {TOWER(look, FIELD_CHOICE), .high = LOOK_COUNT - 1, .choices = look_names},
    {TOWER(turns, FIELD_YES_NO)},
    {TOWER(cost, FIELD_WHOLE), .high = MAX_GOLD},
    {TOWER(tall, FIELD_YES_NO)},
    {TOWER(hits, FIELD_CHOICE), .low = HITS_GROUND, .high = HITS_BOTH, .choices = hits_names},
    {TOWER(damage, FIELD_AMOUNT), .high = MAX_AMOUNT},
    {TOWER(rate, FIELD_MILLI), .high = MAX_RATE},
    {TOWER(range, FIELD_MILLI), .high = MAX_RANGE},
    {TOWER(min_range, FIELD_MILLI), .high = MAX_RANGE},
    {TOWER(shot_speed, FIELD_MILLI), .high = MAX_SPEED},
    {TOWER(volley, FIELD_WHOLE), .high = MAX_TARGETS},
    {TOWER(splash, FIELD_MILLI), .high = MAX_RANGE},
    {TOWER(pulse, FIELD_YES_NO)},
    {TOWER(pierce, FIELD_YES_NO)},
    {TOWER(chain, FIELD_WHOLE), .high = MAX_TARGETS - 1},
    {TOWER(chain_range, FIELD_MILLI), .high = MAX_RANGE},
    {TOWER(chain_keep, FIELD_SHARE), .high = MILLI},
    EFFECT_FIELDS(TowerKind),
    {TOWER(ramp, FIELD_SHARE), .high = MILLI},
    {TOWER(ramp_max, FIELD_SHARE), .high = MAX_MULTIPLIER},
    {TOWER(boost_damage, FIELD_SHARE), .high = MAX_MULTIPLIER},
    {TOWER(boost_rate, FIELD_SHARE), .high = MILLI},
    {TOWER(boost_range, FIELD_SHARE), .high = MILLI},
    {TOWER(wards, FIELD_YES_NO)},
    {TOWER(health, FIELD_AMOUNT), .high = MAX_AMOUNT},
    {TOWER(speed, FIELD_MILLI), .high = MAX_SPEED},
    {TOWER(revive, FIELD_SECONDS), .high = MAX_DURATION},
    {TOWER(levels, FIELD_WHOLE), .high = MAX_LEVELS},
    {TOWER(level_cost, FIELD_WHOLE), .high = MAX_GOLD / MAX_LEVELS},
    {TOWER(level_boost, FIELD_SHARE), .high = MAX_MULTIPLIER},
    HISTORY_FIELDS(TowerKind),
};

#define ENEMY(member, type) FIELD_OF(EnemyKind, member, type)

static const Field enemy_fields[] = {
    [COLUMN_ID] = {ENEMY(id, FIELD_ID)},
    [COLUMN_PICTURE] = {ENEMY(picture, FIELD_TEXT), .high = NAME_SIZE},
    [COLUMN_SPLIT] = {ENEMY(split, FIELD_OTHER)},
    [COLUMN_SUMMON] = {ENEMY(summon, FIELD_OTHER)},
    [COLUMN_BRINGS] = {ENEMY(brings, FIELD_OTHER)},
    [COLUMN_NEXT_PHASE] = {ENEMY(next_phase, FIELD_OTHER)},
    {ENEMY(name, FIELD_TEXT), .high = NAME_SIZE},
    {ENEMY(about, FIELD_TEXT), .high = ABOUT_SIZE},
    {ENEMY(size, FIELD_MILLI), .low = MIN_SIZE, .high = MAX_SIZE},
    {ENEMY(boss, FIELD_YES_NO)},
    {ENEMY(rank, FIELD_CHOICE), .high = ENEMY_RANKS - 1, .choices = rank_names},
    {ENEMY(health, FIELD_AMOUNT), .low = 1, .high = MAX_AMOUNT},
    {ENEMY(speed, FIELD_MILLI), .low = MIN_SPEED, .high = MAX_SPEED},
    {ENEMY(bounty, FIELD_WHOLE), .high = MAX_GOLD},
    {ENEMY(lives, FIELD_WHOLE), .high = MAX_LIVES},
    {ENEMY(flies, FIELD_YES_NO)},
    {ENEMY(stands, FIELD_YES_NO)},
    {PART(EnemyKind, costs, swim_cost, FIELD_WHOLE), .high = COST_DEAREST},
    {PART(EnemyKind, costs, climb_cost, FIELD_WHOLE), .high = COST_DEAREST},
    {PART(EnemyKind, costs, break_cost, FIELD_WHOLE), .high = COST_DEAREST},
    {ENEMY(armour, FIELD_AMOUNT), .high = MAX_AMOUNT},
    {ENEMY(shield, FIELD_AMOUNT), .high = MAX_AMOUNT},
    {ENEMY(shield_regen, FIELD_AMOUNT), .high = MAX_AMOUNT},
    {ENEMY(regen, FIELD_AMOUNT), .high = MAX_AMOUNT},
    {ENEMY(heal, FIELD_AMOUNT), .high = MAX_AMOUNT},
    {ENEMY(heal_range, FIELD_MILLI), .high = MAX_RANGE},
    {ENEMY(slow_resist, FIELD_SHARE), .high = MILLI},
    {ENEMY(splash_resist, FIELD_SHARE), .high = MILLI},
    {ENEMY(enrage, FIELD_SHARE), .high = MAX_MULTIPLIER},
    {ENEMY(hunts, FIELD_SECONDS), .high = MAX_DURATION},
    {ENEMY(bite, FIELD_AMOUNT), .high = MAX_AMOUNT},
    {ENEMY(split_count, FIELD_WHOLE), .high = MAX_OFFSPRING},
    {ENEMY(summon_count, FIELD_WHOLE), .high = MAX_OFFSPRING},
    {ENEMY(summon_every, FIELD_SECONDS), .high = MAX_DURATION},
    {ENEMY(jam, FIELD_SECONDS), .high = MAX_DURATION},
    {ENEMY(jam_every, FIELD_SECONDS), .high = MAX_DURATION},
    {ENEMY(jam_range, FIELD_MILLI), .high = MAX_RANGE},
    {ENEMY(phase_at, FIELD_SHARE), .high = MILLI},
    {ENEMY(omen, FIELD_TEXT), .high = ABOUT_SIZE},
    {ENEMY(brings_count, FIELD_WHOLE), .high = MAX_OFFSPRING},
    HISTORY_FIELDS(EnemyKind),
};

#define POWER(member, type) FIELD_OF(PowerKind, member, type)

static const Field power_fields[] = {
    [COLUMN_ID] = {POWER(id, FIELD_ID)},
    [COLUMN_PICTURE] = {POWER(picture, FIELD_TEXT), .high = NAME_SIZE},
    {POWER(name, FIELD_TEXT), .high = NAME_SIZE},
    {POWER(about, FIELD_TEXT), .high = ABOUT_SIZE},
    {POWER(recharge, FIELD_SECONDS), .low = TICKS_PER_SECOND, .high = MAX_DURATION},
    {POWER(radius, FIELD_MILLI), .high = MAX_POWER_RADIUS},
    {POWER(hits, FIELD_CHOICE), .low = HITS_GROUND, .high = HITS_BOTH, .choices = hits_names},
    {POWER(damage, FIELD_AMOUNT), .high = MAX_AMOUNT},
    EFFECT_FIELDS(PowerKind),
    {POWER(duration, FIELD_SECONDS), .high = MAX_DURATION},
    {POWER(wall, FIELD_YES_NO)},
    {POWER(tall, FIELD_YES_NO)},
    {POWER(lure, FIELD_YES_NO)},
    {POWER(mud_cost, FIELD_WHOLE), .high = COST_DEAREST},
    {POWER(boost_damage, FIELD_SHARE), .high = MAX_MULTIPLIER},
    {POWER(boost_rate, FIELD_SHARE), .high = MAX_MULTIPLIER},
};

_Static_assert(COUNT_OF(tower_fields) <= MAX_FIELDS, "a table has a bit for each column");

const TableShape catalog_columns_towers = {tower_fields, COUNT_OF(tower_fields), 1};
const TableShape catalog_columns_enemies = {enemy_fields, COUNT_OF(enemy_fields), 1};
const TableShape catalog_columns_powers = {power_fields, COUNT_OF(power_fields), 1};
