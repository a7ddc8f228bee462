// All that a game remembers, as plain integers. Copying, hashing and saving a game is copying,
// hashing and saving this; schema.h lists the fields. Those marked "derived" are worked out again
// from the rest.
#pragma once

#include "path/router.h"
#include "path/sky.h"
#include "sim/level/level.h"
#include "sim/state/command.h"

enum {
    // A speed in thousandths of a cell a second moves exactly that many of these in a tick.
    PACES_PER_CELL = MILLI * TICKS_PER_SECOND,
    PACES_PER_COST = PACES_PER_CELL / COST_STEP,
    // Likewise, a rate of fire adds itself to a charge in each tick.
    FULL_CHARGE = MILLI * TICKS_PER_SECOND,
};

typedef enum {
    RESULT_RUNNING,
    RESULT_WON,
    RESULT_LOST,
    RESULT_COUNT,
} Result;

extern const char *const result_names[RESULT_COUNT];

// Something on its way from one point to another. For a walker both are cell centres.
typedef struct {
    Point from;
    Point to;
    int32_t paces;  // done so far
    int32_t length; // in paces; 0 while it stands at `to`
    Point at;       // derived
    Point was_at;   // derived: a tick ago, for drawing between ticks
} Motion;

typedef struct {
    int32_t id; // from 1, in order of appearance
    int32_t kind;
    int32_t group;
    int32_t wave;
    Motion motion;
    Visited visited; // a walker's, on reaching motion.to
    Milli beyond;    // a flyer's flight after motion.to
    BigMilli health;
    BigMilli shield;
    BigMilli armour;
    BigMilli max_health; // derived
    BigMilli max_shield; // derived

    // Each effect lasts until that tick.
    Milli slow;
    Ticks slow_until;
    Milli brittle;
    Ticks brittle_until;
    BigMilli burn;
    Ticks burn_until;
    int32_t burn_kind; // the tower that is credited
    Ticks stun_until;
    Ticks stunproof_until;

    Ticks born;
    Ticks last_hit;
    Ticks patience; // left for chasing the warden
    bool chasing;
    int32_t summoned;
} Enemy;

// The part of a tower or the warden that shoots.
typedef struct {
    int32_t kind;
    Targeting targeting;
    int32_t charge;
    int32_t target; // the id of the enemy last shot at, or 0
    int32_t streak; // shots in a row at it
    Ticks jammed_until;
    Milli boost_damage; // derived, as are the next two
    Milli boost_rate;
    Milli boost_range;
} Weapon;

// What a weapon does now, with its neighbours' boosts.
typedef struct {
    BigMilli damage;
    Milli rate;
    Milli range;
} Firepower;

typedef struct {
    Cell cell;
    Weapon weapon;
    int32_t paid;
    int32_t fresh;       // the part of `paid` spent on an empty field...
    int32_t fresh_until; // ...which comes back in full until the enemy with this id appears
} Tower;

typedef struct {
    int32_t kind; // tower
    int32_t target;
    Point from;
    Point at;
    Point aim; // where the target was last seen
    BigMilli damage;
    Point was_at; // derived
} Shot;

typedef struct {
    Cell cell;
    int32_t last_enemy; // it clears when no enemy has this id or a lower one
} Rubble;

// A group that is still setting out.
typedef struct {
    int32_t group;
    int32_t wave;
    Ticks start;
    int32_t sent;
} Spawner;

typedef struct {
    Motion motion;
    Cell goal;
    Weapon weapon;
    BigMilli health; // 0 while it is down, and on a map without one
    Ticks back_at;
} Warden;

typedef struct {
    int32_t key;
    int64_t amount;
} Count;

// Sorted by key.
typedef LIST(Count) Tally;

typedef struct {
    GameOptions options;
    Result result;
    Ticks tick;
    int32_t gold;
    int32_t lives;
    int32_t wave;       // how many have been called
    Ticks next_wave_at; // means nothing before the first wave and after the last
    int32_t next_id;
    int64_t score;
    Warden warden;

    LIST(Tower) towers;
    LIST(Enemy) enemies; // in order of id
    LIST(Shot) shots;
    LIST(Rubble) rubble;
    LIST(Spawner) spawners;

    Tally damage; // by kind of tower, in thousandths
    Tally leaks;  // lives lost, by wave
    Tally deaths; // by map_index
} State;

State state_copy(const State *state);
void state_free(State *state);
uint64_t state_hash(const State *state);

static inline bool enemy_is_burning(const Enemy *enemy, Ticks now)
{
    return now <= enemy->burn_until;
}

// Whether something that it does with that period falls on this tick.
static inline bool enemy_is_due(const Enemy *enemy, Ticks now, Ticks period)
{
    return now > enemy->born && period > 0 && (now - enemy->born) % period == 0;
}

// The living enemy with that id, or NULL.
Enemy *state_find_enemy(const State *state, int32_t id);

void tally_add(Tally *tally, int32_t key, int64_t amount);
int64_t tally_get(const Tally *tally, int32_t key);
