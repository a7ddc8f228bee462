// What a tower or an enemy does, in words and numbers taken from its row, so that the panel, the
// tooltips and the guide cannot drift from the rules.
#pragma once

#include "sim/query.h"

enum {
    STAT_TEXT_SIZE = 24,
    TRAIT_TEXT_SIZE = 2 * NAME_SIZE,
    MAX_STATS = 8,
    MAX_TRAITS = 16,
};

typedef struct {
    const char *label; // "Shots a second"
    char text[STAT_TEXT_SIZE];
    int64_t value; // in thousandths
    float share;   // from 0 to 1, for a bar: how it compares with the best in the catalog
    bool boosted;  // by a neighbour
} Stat;

typedef struct {
    Stat stats[MAX_STATS];
    int32_t stat_count;
    char traits[MAX_TRAITS][TRAIT_TEXT_SIZE]; // "Slows by 40% for 2 s"
    int32_t trait_count;
} KindStats;

// `boosted` is what the tower does where it stands, or NULL for the plain row.
KindStats kind_stats_of_tower(const Catalog *catalog, int32_t kind, const Firepower *boosted);
// `scale` is a wave's health multiplier, or MILLI for the plain row.
KindStats kind_stats_of_enemy(const Catalog *catalog, int32_t kind, Milli scale);

// The figure with that label, or NULL: an upgrade's "before" for its "after".
const Stat *kind_stats_find(const KindStats *stats, const char *label);
// The one word that most sets an enemy apart, such as "air" or "armour"; "" for a plain one.
const char *kind_stats_enemy_tag(const EnemyKind *kind);
