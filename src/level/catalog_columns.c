#include "level/catalog_columns.h"

#include "sim/level/catalog.h"

enum {
    MAX_SLOW = 900, // so that nothing is held still for ever
    MAX_OFFSPRING = 64,
    MIN_SIZE = 100,
    MAX_SIZE = 4 * MILLI,
    MIN_SPEED = 10,
};

static const char *const hits_names[] = {"ground", "air", "both"};
static const char *const look_names[LOOK_COUNT] = {
    "bullet", "shell", "ice", "flame", "venom", "rocket", "bolt", "lightning", "beam",
};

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
    {TOWER(slow, FIELD_SHARE), .high = MAX_SLOW},
    {TOWER(brittle, FIELD_SHARE), .high = MILLI},
    {TOWER(slow_time, FIELD_SECONDS), .high = MAX_DURATION},
    {TOWER(burn, FIELD_AMOUNT), .high = MAX_AMOUNT},
    {TOWER(burn_time, FIELD_SECONDS), .high = MAX_DURATION},
    {TOWER(stun, FIELD_SECONDS), .high = MAX_DURATION},
    {TOWER(armour_pierce, FIELD_SHARE), .high = MILLI},
    {TOWER(shred, FIELD_AMOUNT), .high = MAX_AMOUNT},
    {TOWER(shield_bonus, FIELD_SHARE), .high = MAX_MULTIPLIER},
    {TOWER(reap, FIELD_SHARE), .high = MILLI},
    {TOWER(ramp, FIELD_SHARE), .high = MILLI},
    {TOWER(ramp_max, FIELD_SHARE), .high = MAX_MULTIPLIER},
    {TOWER(boost_damage, FIELD_SHARE), .high = MAX_MULTIPLIER},
    {TOWER(boost_rate, FIELD_SHARE), .high = MILLI},
    {TOWER(boost_range, FIELD_SHARE), .high = MILLI},
    {TOWER(health, FIELD_AMOUNT), .high = MAX_AMOUNT},
    {TOWER(speed, FIELD_MILLI), .high = MAX_SPEED},
    {TOWER(revive, FIELD_SECONDS), .high = MAX_DURATION},
};

#define ENEMY(member, type) FIELD_OF(EnemyKind, member, type)

static const Field enemy_fields[] = {
    [COLUMN_ID] = {ENEMY(id, FIELD_ID)},
    [COLUMN_PICTURE] = {ENEMY(picture, FIELD_TEXT), .high = NAME_SIZE},
    [COLUMN_SPLIT] = {ENEMY(split, FIELD_OTHER)},
    [COLUMN_SUMMON] = {ENEMY(summon, FIELD_OTHER)},
    {ENEMY(name, FIELD_TEXT), .high = NAME_SIZE},
    {ENEMY(about, FIELD_TEXT), .high = ABOUT_SIZE},
    {ENEMY(size, FIELD_MILLI), .low = MIN_SIZE, .high = MAX_SIZE},
    {ENEMY(boss, FIELD_YES_NO)},
    {ENEMY(health, FIELD_AMOUNT), .low = 1, .high = MAX_AMOUNT},
    {ENEMY(speed, FIELD_MILLI), .low = MIN_SPEED, .high = MAX_SPEED},
    {ENEMY(bounty, FIELD_WHOLE), .high = MAX_GOLD},
    {ENEMY(lives, FIELD_WHOLE), .high = MAX_LIVES},
    {ENEMY(flies, FIELD_YES_NO)},
    {ENEMY(armour, FIELD_AMOUNT), .high = MAX_AMOUNT},
    {ENEMY(shield, FIELD_AMOUNT), .high = MAX_AMOUNT},
    {ENEMY(shield_regen, FIELD_AMOUNT), .high = MAX_AMOUNT},
    {ENEMY(regen, FIELD_AMOUNT), .high = MAX_AMOUNT},
    {ENEMY(heal, FIELD_AMOUNT), .high = MAX_AMOUNT},
    {ENEMY(heal_range, FIELD_MILLI), .high = MAX_RANGE},
    {ENEMY(slow_resist, FIELD_SHARE), .high = MILLI},
    {ENEMY(enrage, FIELD_SHARE), .high = MAX_MULTIPLIER},
    {ENEMY(hunts, FIELD_SECONDS), .high = MAX_DURATION},
    {ENEMY(bite, FIELD_AMOUNT), .high = MAX_AMOUNT},
    {ENEMY(split_count, FIELD_WHOLE), .high = MAX_OFFSPRING},
    {ENEMY(summon_count, FIELD_WHOLE), .high = MAX_OFFSPRING},
    {ENEMY(summon_every, FIELD_SECONDS), .high = MAX_DURATION},
    {ENEMY(jam, FIELD_SECONDS), .high = MAX_DURATION},
    {ENEMY(jam_every, FIELD_SECONDS), .high = MAX_DURATION},
    {ENEMY(jam_range, FIELD_MILLI), .high = MAX_RANGE},
};

const TableShape catalog_columns_towers = {tower_fields, COUNT_OF(tower_fields), 1};
const TableShape catalog_columns_enemies = {enemy_fields, COUNT_OF(enemy_fields), 1};
