#include "ui/play/model/defeat.h"

static int32_t largest_key(const Tally *tally, int32_t otherwise)
{
    Count largest = {otherwise, 0};
    for (int32_t i = 0; i < tally->count; i++) {
        largest = tally->items[i].amount > largest.amount ? tally->items[i] : largest;
    }
    return largest.key;
}

// To one such enemy, a second.
static double harm_for_gold(const TowerKind *tower, const EnemyKind *enemy)
{
    if ((tower->hits & (enemy->flies ? HITS_AIR : HITS_GROUND)) == 0) {
        return 0;
    }
    BigMilli armour = enemy->armour * (MILLI - tower->effects.armour_pierce) / MILLI;
    double hits = (double)max64(tower->damage - armour, 0) * tower->rate / MILLI;
    return (hits + (double)tower->effects.burn) / max32(tower->cost, 1);
}

// A save of older rules has none, so it may tell only of those since it was loaded.
static int32_t worst_leaker(const State *state)
{
    Tally by_kind = {0};
    for (int32_t i = 0; i < state->leakers.count; i++) {
        tally_add(&by_kind, state->leakers.items[i].key % MAX_KINDS,
                  state->leakers.items[i].amount);
    }
    int32_t kind = largest_key(&by_kind, NO_KIND);
    free(by_kind.items);
    return kind;
}

Defeat defeat_explain(const Game *game)
{
    const Catalog *catalog = &game->level->catalog;
    Defeat defeat = {largest_key(&game->state.leaks, 0), worst_leaker(&game->state), NO_KIND};
    double best = 0;
    for (int32_t i = 0; i < catalog->towers.count && defeat.enemy != NO_KIND; i++) {
        double harm =
            harm_for_gold(&catalog->towers.items[i], &catalog->enemies.items[defeat.enemy]);
        if (catalog_can_build(catalog, i) && harm > best) {
            best = harm;
            defeat.tower = i;
        }
    }
    return defeat;
}
