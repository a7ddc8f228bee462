// What a row of any table does, in words and numbers taken from its columns, so that the panel, the
// tooltips and the guide cannot drift from the rules.
#pragma once

#include "base/translate.h"
#include "sim/query.h"
#include "ui/describe/figure.h"
#include "ui/describe/names.h"

enum {
    STAT_TEXT_SIZE = FIGURE_SIZE,
    TRAIT_TEXT_SIZE = 4 * NAME_SIZE, // room for a name in a sentence, in any script
    MAX_TRAITS = 36,                 // enough for a row with every column filled
    MAX_DETAILS = 4,
};

typedef enum {
    STAT_OUTPUT, // to one target, burning included
    STAT_DAMAGE,
    STAT_RATE,
    STAT_RANGE,
    STAT_HEALTH,
    STAT_SHIELD,
    STAT_ARMOUR,
    STAT_SPEED,
    STAT_RADIUS,
    STAT_DURATION,
    STAT_RECHARGE,
    STAT_COUNT,
} StatId;

typedef struct {
    StatId id;
    const char *label; // "Shots a second"
    char text[STAT_TEXT_SIZE];
    int64_t value; // in thousandths
    float share;   // from 0 to 1, for a bar: how it compares with the best in the catalog
    bool boosted;  // by a neighbour
} Stat;

// Its words are in the language that it was asked for in.
typedef struct {
    Stat stats[STAT_COUNT];
    int32_t stat_count;
    char traits[MAX_TRAITS][TRAIT_TEXT_SIZE]; // "Slows by 40% for 2 s"
    int32_t trait_count;
    char details[MAX_DETAILS][TRAIT_TEXT_SIZE]; // lesser traits, for where there is room
    int32_t detail_count;
} KindStats;

// What a modifier is made for, though the rules let any of enemies serve in all three ways.
typedef enum {
    MODIFIER_AS_RANK,  // it sets `rank`
    MODIFIER_AS_TRAIT, // it changes enemies, and has a badge
    MODIFIER_FOR_LEVEL,
    MODIFIER_AS_BOON,
} ModifierUse;

// `boosted` is what the tower does where it stands, or NULL for the plain row.
KindStats kind_stats_tower(const Language *language, const Catalog *catalog, int32_t kind,
                           const Firepower *boosted);
// `scale` is a wave's health multiplier, or MILLI for the plain row. If it has a next phase, the
// last trait says when that comes.
KindStats kind_stats_enemy(const Language *language, const Catalog *catalog, int32_t kind,
                           Milli scale);
KindStats kind_stats_power(const Language *language, const Catalog *catalog, int32_t power);
// These two have traits alone.
KindStats kind_stats_modifier(const Language *language, const Catalog *catalog, int32_t modifier);
KindStats kind_stats_terrain(const Language *language, const TerrainKind *kind);

// Of a later phase: "At 50% health: It will smash through plain walls."
Phrase kind_stats_omen(const Language *language, const EnemyKind *phase);
ModifierUse kind_stats_modifier_use(const Modifier *modifier);

// That stat, or NULL: an upgrade's "before" for its "after".
const Stat *kind_stats_find(const KindStats *stats, StatId id);
// The one word that most sets an enemy apart, such as "air" or "armour"; "" for a plain one.
const char *kind_stats_tag(const Language *language, const EnemyKind *kind);
