#include "ui/play/model/defeat.h"

#include "sim/query.h"

enum {
    PLOT_PRICE = 25, // good cells are few, so a cheap tower is not as cheap as it looks
    CROWD = 8,       // of one kind in a wave
};

static const double least_detour = 1.3;
static const double most_left_by_a_shortcut = 0.75;

static int32_t largest_key(const Tally *tally, int32_t otherwise)
{
    Count largest = {otherwise, 0};
    for (int32_t i = 0; i < tally->count; i++) {
        largest = tally->items[i].amount > largest.amount ? tally->items[i] : largest;
    }
    return largest.key;
}

// Roughly: what it deals while they are in its reach.
static double harm_for_gold(const TowerKind *tower, const EnemyKind *enemy, bool in_crowd)
{
    if ((tower->hits & (enemy->flies ? HITS_AIR : HITS_GROUND)) == 0) {
        return 0;
    }
    BigMilli armour = enemy->armour * (MILLI - tower->effects.armour_pierce) / MILLI;
    double hits = (double)max64(tower->damage - armour, 0) * tower->rate / MILLI;
    double shielded = (double)enemy->shield / (double)(enemy->shield + enemy->health);
    hits *= 1 + shielded * tower->effects.shield_bonus / MILLI;
    double splashed = 2.0 * tower->splash * (MILLI - enemy->splash_resist) / MILLI / MILLI;
    double others = splashed + tower->chain * tower->chain_keep / (double)MILLI + tower->pierce;
    return (hits + (double)tower->effects.burn) * (1 + in_crowd * others) * tower->range /
           (tower->cost + PLOT_PRICE);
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

static int64_t route_steps(Game *game, int32_t kind)
{
    int64_t steps = 0;
    Route route = {0};
    for (int32_t spawn = 0; spawn < game->level->map.course.spawns.count; spawn++) {
        if (kind == NO_KIND) {
            query_route(game, spawn, &route);
        } else {
            query_route_of(game, kind, spawn, &route);
        }
        steps += route.cells.count;
    }
    free(route.cells.items);
    return steps;
}

// Only an enemy can take away what was built and never sold.
static bool has_lost_a_wall(const Session *session)
{
    int32_t standing = 0;
    for (int32_t i = 0; i < session->script.count; i++) {
        CommandType type = session->script.items[i].command.type;
        standing += (type == COMMAND_BUILD) - (type == COMMAND_SELL);
    }
    return standing > session->game->state.towers.count;
}

static void find_flaw(const Session *session, Defeat *defeat)
{
    Game *game = session->game;
    const Level *level = game->level;
    const EnemyKind *leaker = &level->catalog.enemies.items[defeat->enemy];
    if (leaker->flies) {
        return;
    }
    bool in_wave[MAX_KINDS] = {false};
    if (has_lost_a_wall(session)) {
        level_mark_kinds(level, defeat->wave, in_wave);
    }
    for (int32_t kind = 0; kind < level->catalog.enemies.count; kind++) {
        if (in_wave[kind] && level->catalog.enemies.items[kind].costs.break_cost != COST_BLOCKED) {
            defeat->flaw = FLAW_BROKEN;
            defeat->cutter = kind;
            return;
        }
    }
    double road = (double)route_steps(game, NO_KIND);
    Game *bare = game_create(level, game->state.options);
    if (leaker->costs.break_cost == COST_BLOCKED &&
        (double)route_steps(game, defeat->enemy) < most_left_by_a_shortcut * road) {
        defeat->flaw = leaker->costs.climb_cost != COST_BLOCKED ? FLAW_CLIMBED : FLAW_SWUM;
        defeat->cutter = defeat->enemy;
    } else if (road < least_detour * (double)route_steps(bare, NO_KIND)) {
        defeat->flaw = FLAW_SHORT;
    }
    game_free(bare);
}

static bool came_in_a_crowd(const Level *level, const Defeat *defeat)
{
    const Wave *wave = &level->waves.items[defeat->wave - 1];
    int64_t count = 0;
    for (int32_t i = wave->first; i < wave->first + wave->count; i++) {
        count += level->groups.items[i].enemy == defeat->enemy ? level->groups.items[i].count : 0;
    }
    return count >= CROWD;
}

Defeat defeat_explain(const Session *session)
{
    const Game *game = session->game;
    const Catalog *catalog = &game->level->catalog;
    Defeat defeat = {largest_key(&game->state.leaks, 0), worst_leaker(&game->state), NO_KIND,
                     FLAW_NONE, NO_KIND};
    if (defeat.enemy == NO_KIND || defeat.wave == 0) {
        return defeat;
    }
    bool in_crowd = came_in_a_crowd(game->level, &defeat);
    double best = 0;
    for (int32_t i = 0; i < catalog->towers.count; i++) {
        double harm = harm_for_gold(&catalog->towers.items[i],
                                    &catalog->enemies.items[defeat.enemy], in_crowd);
        if (catalog_can_build(catalog, i) && harm > best) {
            best = harm;
            defeat.tower = i;
        }
    }
    find_flaw(session, &defeat);
    return defeat;
}
