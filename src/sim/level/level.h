// Everything a game is played from: a map, its waves, and the kinds of tower and enemy.
#pragma once

#include "sim/level/catalog.h"
#include "sim/level/game_options.h"
#include "sim/level/map.h"

enum {
    SPAWN_EACH = -1
};

// One row of a wave table.
typedef struct {
    int32_t enemy;
    int32_t count;
    Milli interval; // seconds, not ticks, so that rounding does not add up along a group
    Milli delay;
    int32_t spawn; // from 0, or SPAWN_EACH
    Milli health;  // multiplier, also of shields and healing
    Milli bounty;  // multiplier
} Group;

// A run of the level's groups.
typedef struct {
    int32_t first;
    int32_t count;
} Wave;

typedef struct {
    Map map;
    Catalog catalog;
    LIST(Group) groups;
    LIST(Wave) waves;                   // wave N is item N - 1; there is at least one
    int32_t challenges[MAX_CHALLENGES]; // modifiers
    int32_t challenge_count;
} Level;

// The wave in which a trait first comes.
typedef struct {
    int32_t wave;
    int32_t trait; // a modifier, or NO_KIND
} Debut;

enum {
    MAX_STARS = 3
};

// Frees the level and all that it holds; NULL is allowed.
void level_free(Level *level);

// Sets the mark of every kind that a wave, from 1, can bring: offspring and phases too.
void level_mark_kinds(const Level *level, int32_t number, bool marks[MAX_KINDS]);
// Whether any wave can bring a flyer.
bool level_has_flyers(const Level *level);
// Of the first trait that no wave up to that one has had.
Debut level_next_trait(const Level *level, int32_t after);
// When the group's enemy number `index`, from 0, sets out, counted from the start of its wave.
int64_t level_spawn_time(const Group *group, int32_t index);
// How long wave `number` takes to set out.
int64_t level_wave_duration(const Level *level, int32_t number);
// A group's health multiplier, with the difficulty's.
Milli level_health_scale(const Level *level, const Group *group, const GameOptions *options);
// What one enemy of that kind pays in that group.
int32_t level_bounty(const Group *group, const EnemyKind *kind);
// The challenge among the options, or NO_KIND.
int32_t level_find_challenge(const Level *level, const GameOptions *options);
// What the options' perks cost together; -1 if they have a modifier that is neither a perk nor one
// challenge of this level.
int32_t level_perk_price(const Level *level, const GameOptions *options);
// The stars for a win with that many lives left.
int32_t level_stars(const Level *level, int32_t lives);
