// The kinds of tower, enemy and power: one struct for each row of their tables. Behaviours are
// fields that combine freely, and zero turns each off.
#pragma once

#include <stdbool.h>

#include "base/mem.h"
#include "sim/level/modifier.h"

typedef enum {
    HITS_GROUND = 1,
    HITS_AIR = 2,
    HITS_BOTH = HITS_GROUND | HITS_AIR,
} Hits;

// How a shot is drawn; the rules do not read it.
typedef enum {
    LOOK_BULLET,
    LOOK_SHELL,
    LOOK_ICE,
    LOOK_FLAME,
    LOOK_VENOM,
    LOOK_ROCKET,
    LOOK_BOLT,
    LOOK_LIGHTNING,
    LOOK_BEAM,
    LOOK_COUNT,
} ShotLook;

// What a hit does besides its damage, whether a tower or a power strikes it.
typedef struct {
    Milli slow;      // share of speed taken away
    Milli brittle;   // share of extra damage taken from everything
    Ticks slow_time; // of both
    BigMilli burn;   // a second, past armour; a burning enemy cannot heal
    Ticks burn_time;
    Ticks stun;
    Milli armour_pierce; // share of armour ignored
    BigMilli shred;      // armour removed for good
    Milli shield_bonus;  // share of extra damage to shields
    Milli reap;          // share of the target's present health added to the damage
    Milli resist_pierce; // share of slow_resist ignored
    Milli finish;        // kills what it leaves under this share of its health, bosses aside
    Milli breach_bonus;  // share of extra damage to one that is climbing, breaking or swimming
    Milli bounty_bonus;  // share of extra gold if it kills
    Milli contagion;     // an enemy that dies of its burn passes it on within this radius
    Ticks silence;       // stops mending, healing and jamming
    Ticks grounding;     // makes a flyer walk, once in its life
} HitEffects;

typedef struct {
    char id[ID_SIZE];
    char name[NAME_SIZE];
    char about[ABOUT_SIZE];
    char picture[NAME_SIZE];
    char sound[ID_SIZE];
    ShotLook look;
    bool turns; // the picture turns to face the target

    int32_t cost; // to build it, or to upgrade into it
    int32_t upgrades[MAX_UPGRADES];
    int32_t upgrade_count;
    bool tall; // blocks the sky

    Hits hits;
    BigMilli damage;
    Milli rate;       // shots a second
    Milli range;      // cells
    Milli min_range;  // cannot aim closer than this
    Milli shot_speed; // cells a second; 0 strikes at once

    int32_t volley; // targets at once; 0 means one
    Milli splash;   // radius round the impact
    bool pulse;     // strikes everything in range
    bool pierce;    // strikes everything on the line through the target
    int32_t chain;  // jumps after the first strike
    Milli chain_range;
    Milli chain_keep; // share of the damage that each jump keeps

    HitEffects effects;
    Milli ramp; // share of extra damage for each shot in a row at one target
    Milli ramp_max;

    // Shares given to the towers in range. Of several, only the best of each counts.
    Milli boost_damage;
    Milli boost_rate;
    Milli boost_range;
    bool wards; // they cannot be jammed

    // A row with health is a unit, not a tower. The warden is the row `warden`.
    BigMilli health;
    Milli speed;
    Ticks revive;
    int32_t levels;     // the highest that it can reach
    int32_t level_cost; // bounty that must fall in its range, times its present level
    Milli level_boost;  // share of damage and health that each level adds

    KindHistory history;

    bool upgrade_only; // a new upgrade stays one, even if a mod cuts it off its tower

    // Set by catalog_link.
    int32_t tier;   // 0 for the wall and units, 1 for what is built directly, then 2, 3...
    int32_t family; // the first-tier tower that it grows from, or itself
    // Set by the map's `towers` and `third_tiers` settings.
    bool locked;
} TowerKind;

// What it costs a walker to enter what stops others; COST_BLOCKED where it cannot.
typedef struct {
    int32_t swim_cost;  // water
    int32_t climb_cost; // any tower, which it leaves standing
    int32_t break_cost; // a plain wall, which it destroys
} WalkCosts;

typedef enum {
    RANK_COMMON,
    RANK_VETERAN,
    RANK_CHAMPION,
    ENEMY_RANKS,
} EnemyRank;

typedef struct {
    char id[ID_SIZE];
    char name[NAME_SIZE];
    char about[ABOUT_SIZE];
    char picture[NAME_SIZE];
    Milli size; // as drawn, in cells
    bool boss;
    EnemyRank rank; // as drawn

    BigMilli health;
    Milli speed; // cells a second, above 0
    int32_t bounty;
    int32_t lives;
    bool flies;
    bool stands; // it never moves, and is gone after its last summons
    WalkCosts costs;

    BigMilli armour;       // taken off each hit
    BigMilli shield;       // lost before health
    BigMilli shield_regen; // a second, once it has not been hit for a while
    BigMilli regen;        // own health a second
    BigMilli heal;         // health a second for the others within heal_range
    Milli heal_range;
    Milli slow_resist;   // share of slows and stuns ignored
    Milli splash_resist; // share of damage ignored when it is not the one aimed at
    Milli enrage;        // share of extra speed as its health nears 0

    Ticks hunts;   // how long it will chase the warden, in all
    BigMilli bite; // a second, to a warden beside it

    // No kind descends from itself.
    int32_t split; // the kind it leaves when it dies, if split_count is above 0
    int32_t split_count;
    int32_t summon; // the kind it brings forth, summon_count times in all
    int32_t summon_count;
    Ticks summon_every;

    Ticks jam; // silences the towers within jam_range for this long
    Ticks jam_every;
    Milli jam_range;

    // A phase is a row that an enemy turns into. What it leaves empty is as in the phase before.
    int32_t next_phase;    // or NO_KIND
    Milli phase_at;        // share of health at which this row takes over
    char omen[ABOUT_SIZE]; // what the player is told of it beforehand
    int32_t brings;        // the kind that appears as it takes over, if brings_count is above 0
    int32_t brings_count;

    KindHistory history;
    // A wave's rank and trait make copies of a row and of all that comes from it.
    int32_t original;      // the row that it is a phase or a copy of, or itself
    int32_t rank_modifier; // or NO_KIND, as is the next
    int32_t trait_modifier;
} EnemyKind;

// Something that the player casts on a cell.
typedef struct {
    char id[ID_SIZE];
    char name[NAME_SIZE];
    char about[ABOUT_SIZE];
    char picture[NAME_SIZE];

    Ticks recharge; // counted only while enemies are on the field
    Milli radius;

    // At once, to the enemies within the radius. Nothing is struck unless `hits` is set.
    Hits hits;
    BigMilli damage;
    HitEffects effects;

    // For `duration`.
    Ticks duration;
    bool wall; // on the cell itself
    bool tall;
    bool lure;          // walkers within the radius go to the cell, once each
    int32_t mud_cost;   // the least that a walk within the radius costs
    Milli boost_damage; // as a tower's, and so is the next
    Milli boost_rate;

    bool locked; // by the map's `powers` setting
} PowerKind;

typedef struct {
    LIST(TowerKind) towers;
    LIST(EnemyKind) enemies;
    LIST(PowerKind) powers;
    LIST(Modifier) modifiers;
    int32_t wall;
    int32_t warden; // or NO_KIND
} Catalog;

// Works out tiers and families once the rows are in. The upgrades must have no cycle.
void catalog_link(Catalog *catalog);
void catalog_free(Catalog *catalog);

// What strikes, and does not say whom, strikes walkers.
void catalog_settle_tower(TowerKind *kind);
void catalog_settle_power(PowerKind *kind);

// An index, or NO_KIND.
int32_t catalog_find_tower(const Catalog *catalog, const char *id);
int32_t catalog_find_enemy(const Catalog *catalog, const char *id);
int32_t catalog_find_power(const Catalog *catalog, const char *id);
int32_t catalog_find_modifier(const Catalog *catalog, const char *id);

// Damage is credited to a source: a kind of tower, or FIRST_POWER_SOURCE plus a power.
enum {
    FIRST_POWER_SOURCE = MAX_KINDS
};
bool catalog_has_source(const Catalog *catalog, int32_t source);
const HitEffects *catalog_effects(const Catalog *catalog, int32_t source);

// Whether it belongs in a list of enemies: it is neither a later phase nor a wave's copy.
static inline bool catalog_is_original(const Catalog *catalog, int32_t enemy)
{
    return catalog->enemies.items[enemy].original == enemy;
}

static inline bool walk_costs_equal(WalkCosts a, WalkCosts b)
{
    return a.swim_cost == b.swim_cost && a.climb_cost == b.climb_cost &&
           a.break_cost == b.break_cost;
}

// Whether it supports its neighbours in any way.
bool catalog_boosts(const TowerKind *kind);
// Whether a kind can be put on an empty cell in this level.
bool catalog_can_build(const Catalog *catalog, int32_t kind);
// The wall grows into any first-tier tower, and the others into their upgrades.
bool catalog_can_upgrade(const Catalog *catalog, int32_t from, int32_t to);
// A wall's price counts toward the tower that replaces it.
int32_t catalog_upgrade_cost(const Catalog *catalog, int32_t from, int32_t to);
