#include "balance/shopping.h"

#include <stdio.h>

#include "balance/parallel.h"
#include "base/random.h"

enum {
    TRIES = 60,
    SWAP_PERCENT = 30,
};

// The best of an earlier search, which each run goes on from.
static const char *const known_best[SHOPPING_ITEMS] = {
    "gun",         "gun",   "ember",    "venom",  "arc",   "breaker", "arc",     "ember",
    "ember",       "frost", "cannon",   "sniper", "lance", "beacon",  "arc",     "tempest",
    "thunderhead", "venom", "marksman", "quake",  "flak",  "cannon",  "barrage", "lookout",
};

static void play_on_normal(Measures *row, const void *list)
{
    if (row->level->map.order > 0) {
        row->list_normal =
            trial_casual(row->level, DIFFICULTY_NORMAL, (CasualHabits){.list = list});
    }
}

static void play_on_both(Measures *row, const void *list)
{
    play_on_normal(row, list);
    if (row->level->map.order > 0) {
        row->list_hard = trial_casual(row->level, DIFFICULTY_HARD, (CasualHabits){.list = list});
    }
}

// Wins on normal come first. The rest only gives the search a slope to climb.
static double merit_of(MeasuresList *levels, const ShoppingList *list)
{
    parallel_for_levels(levels, play_on_normal, list);
    double merit = 0;
    for (const Measures *row = levels->items; row < levels->items + levels->count; row++) {
        Outcome outcome = row->list_normal;
        double progress = (double)outcome.wave / row->level->waves.count +
                          (double)outcome.lives / row->level->map.lives;
        merit += outcome.won + progress / (2 * levels->count);
    }
    return merit;
}

static void vary(ShoppingList *list, const Catalog *catalog, Random *random)
{
    int32_t *item = &list->kinds[random_below(random, SHOPPING_ITEMS)];
    if (random_chance(random, SWAP_PERCENT)) {
        int32_t *other = &list->kinds[random_below(random, SHOPPING_ITEMS)];
        int32_t kind = *item;
        *item = *other;
        *other = kind;
        return;
    }
    // An upgrade is only of use with what it grows from, so it is drawn from the list's own items.
    const TowerKind *from =
        &catalog->towers.items[list->kinds[random_below(random, SHOPPING_ITEMS)]];
    if (from->upgrade_count > 0 && random_chance(random, 50)) {
        *item = from->upgrades[random_below(random, from->upgrade_count)];
        return;
    }
    do {
        *item = random_below(random, catalog->towers.count);
    } while (catalog->towers.items[*item].tier != 1);
}

static ShoppingList tune(MeasuresList *levels, const Catalog *catalog)
{
    ShoppingList best;
    for (int32_t i = 0; i < SHOPPING_ITEMS; i++) {
        int32_t kind = catalog_find_tower(catalog, known_best[i]);
        best.kinds[i] = kind != NO_KIND ? kind : catalog_find_tower(catalog, "gun");
    }
    double most = merit_of(levels, &best);
    Random random = {TRIAL_SEED};
    for (int32_t i = 0; i < TRIES; i++) {
        ShoppingList list = best;
        vary(&list, catalog, &random);
        double merit = merit_of(levels, &list);
        if (merit >= most) {
            most = merit;
            best = list;
        }
    }
    return best;
}

void shopping_measure(MeasuresList *levels)
{
    const Catalog *catalog = &levels->items[0].level->catalog;
    ShoppingList list = tune(levels, catalog);
    printf("Shopping list:");
    for (int32_t i = 0; i < SHOPPING_ITEMS; i++) {
        printf(" %s", catalog->towers.items[list.kinds[i]].id);
    }
    puts(".\n");
    parallel_for_levels(levels, play_on_both, &list);
}
