#include "sim/fight/healing.h"

#include "sim/fight/enemies.h"
#include "sim/fight/spatial_grid.h"
#include "sim/state/game_access.h"

enum {
    SHIELD_REST = 2 * TICKS_PER_SECOND
};

typedef struct {
    Point at;
    Milli range;
    const Enemy *enemy;
} Healer;

struct Healing {
    LIST(Healer) due;
};

Healing *healing_create(void)
{
    return mem_alloc(1, sizeof(Healing));
}

void healing_free(Healing *healing)
{
    free(healing->due.items);
    free(healing);
}

static bool mend(const Game *game, Enemy *enemy, BigMilli amount)
{
    if (amount == 0 || enemy_is_burning(enemy, game->state.tick) ||
        enemy->health == enemy->max_health) {
        return false;
    }
    enemy->health = min64(enemy->health + amount, enemy->max_health);
    return true;
}

// What it gives each of the others in this tick.
static BigMilli gift_of(const Game *game, const Enemy *enemy)
{
    const EnemyKind *kind = game_enemy_kind(game, enemy->kind);
    bool is_due = kind->heal > 0 && !enemy_is_silenced(enemy, game->state.tick) &&
                  enemy_is_due(enemy, game->state.tick, TICKS_PER_SECOND);
    return is_due ? enemies_scale(game, enemy, kind->heal) : 0;
}

static Healer healer_of(const Game *game, const Enemy *enemy)
{
    return (Healer){enemy->motion.at, game_enemy_kind(game, enemy->kind)->heal_range, enemy};
}

void healing_tick(Game *game, Enemy *enemy)
{
    const EnemyKind *kind = game_enemy_kind(game, enemy->kind);
    if (enemy_is_silenced(enemy, game->state.tick)) {
        return;
    }
    if (kind->regen > 0) {
        mend(game, enemy, game_per_tick(game, enemies_scale(game, enemy, kind->regen)));
    }
    if (kind->shield_regen > 0 && game->state.tick - enemy->last_hit > SHIELD_REST) {
        BigMilli amount = game_per_tick(game, enemies_scale(game, enemy, kind->shield_regen));
        enemy->shield = min64(enemy->shield + amount, enemy->max_shield);
    }
    if (gift_of(game, enemy) > 0) {
        LIST_PUSH(&game->healing->due, healer_of(game, enemy));
    }
}

static int compare_reach(const void *first, const void *second)
{
    const Healer *a = first;
    const Healer *b = second;
    if (!point_equal(a->at, b->at)) {
        return a->at.x != b->at.x ? a->at.x - b->at.x : a->at.y - b->at.y;
    }
    return a->range - b->range;
}

static void heal_together(Game *game, const Healer *first, BigMilli total)
{
    bool healed = false;
    Nearby nearby = spatial_grid_near(game, first->at, first->range, HITS_BOTH);
    for (Enemy *other = spatial_grid_next(&nearby); other; other = spatial_grid_next(&nearby)) {
        Healer itself = healer_of(game, other);
        BigMilli own = compare_reach(first, &itself) == 0 ? gift_of(game, other) : 0;
        healed |= mend(game, other, total - own);
    }
    if (healed) {
        game_emit(game, (Event){EVENT_HEALED, first->at, .amount = first->range});
    }
}

// Healers that set out together stay on one spot, and each looking at all the rest would take the
// square of their number. Gifts only add up, so those with the same reach are given as one.
void healing_finish(Game *game)
{
    Healer *due = game->healing->due.items;
    int32_t count = game->healing->due.count;
    if (count > 1) {
        qsort(due, (size_t)count, sizeof *due, compare_reach);
    }
    for (int32_t first = 0, end = 0; first < count; first = end) {
        BigMilli total = 0;
        for (; end < count && compare_reach(&due[first], &due[end]) == 0; end++) {
            total += gift_of(game, due[end].enemy);
        }
        heal_together(game, &due[first], total);
    }
    game->healing->due.count = 0;
}
