#include "sim/level/rules.h"

Rules rules_of_version(int32_t version)
{
    return (Rules){
        .version = version,
        .keeps_weaker_effects = version >= 2,
        .spares_the_doomed = version >= 2,
        .boosts_all_damage = version >= 2,
        .ends_juggling = version >= 2,
        .scores_bonus_when_cleared = version >= 2,
        .grants_boons = version >= 3,
        .map_sets_hard_health = version >= 3,
    };
}
