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
    TURNS_TO_RAGE = 2,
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

typedef enum {
    LURED_NEVER,
    LURED_NOW,
    LURED_BEFORE,
} Lured;

// What moving needs comes first, since that is all that most ticks read of most enemies.
typedef struct {
    int32_t id; // from 1, in order of appearance
    int32_t kind;
    Motion motion;
    bool flies; // derived
    bool chasing;
    bool grounded;    // it walks, though its kind flies
    bool returning;   // from a raid
    int32_t moves_as; // 1 + a kind whose way of moving it keeps until its own will do, or 0
    // Each effect lasts until that tick.
    Milli slow;
    Ticks slow_until;
    Ticks stun_until;
    Ticks burn_until;
    Ticks grounded_until;

    Visited visited; // a walker's, on reaching motion.to
    uint8_t lured;   // a Lured
    uint8_t spawn;   // that it, or its forebear, came from
    uint8_t turns;   // how often it has been turned back
    int32_t gait;    // derived: which of the board's it walks by
    // These two are a flyer's in thousandths of a cell, and a walker's in cost.
    int32_t beyond;        // its way after motion.to
    int32_t whole_way;     // from its spawn, when it last chose; 0 if it has been off its route
    Milli lost_ground;     // toward its next turn
    int32_t openings_seen; // the state's count when it appeared, or was last turned back

    BigMilli health;
    BigMilli shield;
    BigMilli armour;
    BigMilli max_health; // derived
    BigMilli max_shield; // derived
    BigMilli burn;
    int32_t burn_kind; // the source that is credited
    Milli brittle;
    Ticks brittle_until;
    Ticks stunproof_until;
    Ticks silenced_until;

    int32_t group;
    int32_t wave;
    Ticks born; // or when its phase began
    Ticks last_hit;
    Ticks patience; // left for chasing the warden
    int32_t summoned;
    int32_t carrying;   // lives
    Milli bounty_bonus; // derived: of the hit that has just killed it
} Enemy;

typedef enum {
    AILMENT_SLOW,
    AILMENT_BRITTLE,
    AILMENT_BURN,
    AILMENT_COUNT,
} Ailment;

// An enemy holds the strongest of each sort itself, and the state those that it hides.
typedef struct {
    int32_t enemy; // an id
    Ailment ailment;
    BigMilli strength;
    int32_t source;
    Ticks hidden_until; // at least
    Ticks until;
} LastingEffect;

// The part of a tower or the warden that shoots.
typedef struct {
    int32_t kind;
    Targeting targeting;
    int32_t charge;
    int32_t target; // the id of the enemy last shot at, or 0
    int32_t streak; // shots in a row at it
    Ticks jammed_until;
    Milli boost_damage; // derived, as are the rest
    Milli boost_rate;
    Milli boost_range;
    bool warded;
} Weapon;

// What a weapon does now, with its neighbours' boosts.
typedef struct {
    BigMilli damage;
    Milli rate;
    Milli range;
    BigMilli burn; // a second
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
    Milli boost;  // of its burn and its reaping
    Point was_at; // derived
} Shot;

typedef struct {
    Cell cell;
    int32_t last_enemy; // it clears when no enemy has this id or a lower one
} Rubble;

// A power that the player has taken, by casting it, and its latest cast.
typedef struct {
    int32_t power;
    Cell cell;
    Ticks until;    // 0 once its lasting part is over
    Ticks recharge; // still to go
} Cast;

// Lives that a raider has dropped.
typedef struct {
    Point at;
    int32_t lives;
} Prize;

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

// What the warden's experience comes to.
typedef struct {
    int32_t number;     // from 1
    int32_t experience; // since it reached that
    int32_t needed;     // for the next; 0 at the highest
    Milli boost;        // of damage and health
    BigMilli max_health;
} WardenLevel;

// A modifier that the player has chosen or bought in play.
typedef struct {
    int32_t modifier;
} Boon;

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
    int32_t warden_experience;
    int32_t openings;   // sales, clearings and passing obstacles: what a juggler cannot do without
    int32_t lives_away; // of `lives`, those that are carried or dropped

    LIST(Tower) towers;
    LIST(Enemy) enemies; // in order of id
    LIST(Shot) shots;
    LIST(Rubble) rubble;
    LIST(Spawner) spawners;
    LIST(Cast) casts;
    LIST(Prize) prizes;
    CellList clearings;
    LIST(LastingEffect) hidden; // by enemy, then ailment, then strongest first
    LIST(Boon) boons;           // in the order in which they were taken

    Tally damage;  // by source, in thousandths
    Tally leaks;   // lives lost, by wave
    Tally leakers; // lives lost, by leaker_key
    Tally deaths;  // by map_index
    Tally bonuses; // gold for calling each wave, which scores once it is cleared
} State;

State state_copy(const State *state);
void state_free(State *state);
uint64_t state_hash(const State *state);

// Its quotient by MAX_KINDS is the wave, and its remainder the kind of enemy.
static inline int32_t leaker_key(int32_t wave, int32_t kind)
{
    return wave * MAX_KINDS + kind;
}

static inline bool enemy_is_burning(const Enemy *enemy, Ticks now)
{
    return now <= enemy->burn_until;
}

static inline bool enemy_is_silenced(const Enemy *enemy, Ticks now)
{
    return now <= enemy->silenced_until;
}

static inline bool enemy_is_raging(const Enemy *enemy)
{
    return enemy->turns >= TURNS_TO_RAGE;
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
