// Perks are modifiers with a price in stars. The player's choice is kept in the settings, and holds
// in each campaign as far as that campaign's stars pay for it.
#pragma once

#include "profile/settings.h"

// Those of the chosen that the catalog has and the stars pay for, the earliest chosen first.
Perks perks_in_force(const Perks *chosen, const Catalog *catalog, int32_t stars);
// Of perks that the catalog has.
int32_t perks_price(const Perks *perks, const Catalog *catalog);
// The stars that are not in a perk, if they would pay for one; else 0.
int32_t perks_stars_to_use(const Perks *chosen, const Catalog *catalog, int32_t stars);
bool perks_include(const Perks *perks, const char *id);
// Takes one or gives it back. False, changing nothing, if there is no room for another.
bool perks_toggle(Perks *perks, const char *id);

// For a new game with those perks. `challenge` counts from 0 among the level's own, or is NO_KIND.
GameOptions perks_game_options(const Perks *perks, const Level *level, Difficulty difficulty,
                               int32_t challenge);
