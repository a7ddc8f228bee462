// What differs between versions of the rules. A game keeps to the version that it was begun with.
//
// The rules test these switches and never a version's number. A new column needs no switch, since
// an old game carries its own tables, which lack it.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    // Raise it with any change to how a game plays out, or to what it remembers.
    RULES_VERSION = 3
};

typedef struct {
    int32_t version; // for files, and for the fields that schema.h gives them

    bool keeps_weaker_effects;      // a weak, long effect goes on when a strong, short one ends
    bool spares_the_doomed;         // nothing fires at an enemy that shots in flight will kill
    bool boosts_all_damage;         // burning and reaping too
    bool ends_juggling;             // an enemy that is turned back twice goes over everything
    bool scores_bonus_when_cleared; // and not when the wave is called
    bool grants_boons;
    bool map_sets_hard_health;
} Rules;

// From 1 to RULES_VERSION.
Rules rules_of_version(int32_t version);
