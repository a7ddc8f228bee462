// What a level of a campaign has that none before it had. It is worked out from the levels, so a
// campaign's maker says nothing twice.
#pragma once

#include "campaign/campaign.h"

// In the order in which they are shown.
typedef enum {
    NOVELTY_TOWER, // or the warden
    NOVELTY_POWER,
    NOVELTY_THIRD_TIER, // one for a family, named by its first such form
    NOVELTY_ENEMY,
} NoveltyType;

typedef struct {
    NoveltyType type;
    char id[ID_SIZE];
} Novelty;

enum {
    MAX_NOVELTIES = 6
};

// All zeros is none.
typedef struct {
    Novelty items[MAX_NOVELTIES];
    int32_t count;
} Novelties;

Novelties novelties_find(const Campaign *campaign, int32_t index);
// The powers of a level in the order in which the campaign brought them, so that each keeps its
// slot and its key from level to level. One that is new always gets the last slot. Returns how many
// of the slots it has filled.
int32_t novelties_order_powers(const Campaign *campaign, int32_t index, Novelty *slots,
                               int32_t count);
// Its row in a catalog, or NO_KIND.
int32_t novelties_kind(const Novelty *novelty, const Catalog *catalog);
