// The kinds of tower and enemy: one struct for each row of the two tables. Behaviours are fields
// that combine freely, and zero turns each off.
#pragma once

#include <stdbool.h>

#include "base/mem.h"
#include "sim/level/units.h"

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
    Milli ramp;          // share of extra damage for each shot in a row at one target
    Milli ramp_max;

    // Shares given to the towers in range. Of several, only the best of each counts.
    Milli boost_damage;
    Milli boost_rate;
    Milli boost_range;

    // A row with health is a unit, not a tower. The warden is the row `warden`.
    BigMilli health;
    Milli speed;
    Ticks revive;

    // Set by catalog_link.
    int32_t tier;   // 0 for the wall and units, 1 for what is built directly, then 2, 3...
    int32_t family; // the first-tier tower that it grows from, or itself
    // Set by the map's `towers` setting.
    bool locked;
} TowerKind;

typedef struct {
    char id[ID_SIZE];
    char name[NAME_SIZE];
    char about[ABOUT_SIZE];
    char picture[NAME_SIZE];
    Milli size; // as drawn, in cells
    bool boss;

    BigMilli health;
    Milli speed; // cells a second, above 0
    int32_t bounty;
    int32_t lives;
    bool flies;

    BigMilli armour;       // taken off each hit
    BigMilli shield;       // lost before health
    BigMilli shield_regen; // a second, once it has not been hit for a while
    BigMilli regen;        // own health a second
    BigMilli heal;         // health a second for the others within heal_range
    Milli heal_range;
    Milli slow_resist; // share of slows and stuns ignored
    Milli enrage;      // share of extra speed as its health nears 0

    Ticks hunts;   // how long it will chase the warden, in all
    BigMilli bite; // a second, to a warden beside it

    // Offspring fly if and only if their parent does, and no kind descends from itself.
    int32_t split; // the kind it leaves when it dies, if split_count is above 0
    int32_t split_count;
    int32_t summon; // the kind it brings forth, summon_count times in all
    int32_t summon_count;
    Ticks summon_every;

    Ticks jam; // silences the towers within jam_range for this long
    Ticks jam_every;
    Milli jam_range;
} EnemyKind;

typedef struct {
    LIST(TowerKind) towers;
    LIST(EnemyKind) enemies;
    int32_t wall;
    int32_t warden; // or NO_KIND
} Catalog;

// Works out tiers and families once the rows are in. The upgrades must have no cycle.
void catalog_link(Catalog *catalog);
void catalog_free(Catalog *catalog);

// An index, or NO_KIND.
int32_t catalog_find_tower(const Catalog *catalog, const char *id);
int32_t catalog_find_enemy(const Catalog *catalog, const char *id);

// Whether it supports its neighbours in any way.
bool catalog_boosts(const TowerKind *kind);
// Whether a kind can be put on an empty cell in this level.
bool catalog_can_build(const Catalog *catalog, int32_t kind);
// The wall grows into any first-tier tower, and the others into their upgrades.
bool catalog_can_upgrade(const Catalog *catalog, int32_t from, int32_t to);
// A wall's price counts toward the tower that replaces it.
int32_t catalog_upgrade_cost(const Catalog *catalog, int32_t from, int32_t to);
