#include "sim/fight/boosts.h"

#include "sim/move/board.h"
#include "sim/state/game_access.h"

void boosts_refresh(Game *game)
{
    const State *state = &game->state;
    CellList *boosters = &game->board->boosters;
    boosters->count = 0;
    for (int32_t i = 0; i < state->towers.count; i++) {
        const Tower *tower = &state->towers.items[i];
        if (catalog_boosts(game_tower_kind(game, tower->weapon.kind))) {
            LIST_PUSH(boosters, tower->cell);
        }
    }
    for (int32_t i = 0; i < state->towers.count; i++) {
        boosts_apply(game, &state->towers.items[i].weapon, state->towers.items[i].cell);
    }
}

void boosts_apply(const Game *game, Weapon *weapon, Cell cell)
{
    const CellList *boosters = &game->board->boosters;
    weapon->boost_damage = 0;
    weapon->boost_rate = 0;
    weapon->boost_range = 0;
    if (game_tower_kind(game, weapon->kind)->rate == 0) {
        return;
    }
    for (int32_t i = 0; i < boosters->count; i++) {
        Cell source = boosters->items[i];
        const TowerKind *kind = game_tower_kind(game, board_tower(game, source)->weapon.kind);
        int64_t distance = point_distance_squared(cell_centre(source), cell_centre(cell));
        if (distance > 0 && distance <= (int64_t)kind->range * kind->range) {
            weapon->boost_damage = max32(weapon->boost_damage, kind->boost_damage);
            weapon->boost_rate = max32(weapon->boost_rate, kind->boost_rate);
            weapon->boost_range = max32(weapon->boost_range, kind->boost_range);
        }
    }
}

Firepower boosts_firepower(const Game *game, const Weapon *weapon)
{
    const TowerKind *kind = game_tower_kind(game, weapon->kind);
    return (Firepower){
        .damage = amount_boost(kind->damage, weapon->boost_damage),
        .rate = (Milli)min64(amount_boost(kind->rate, weapon->boost_rate), MAX_RATE),
        .range = (Milli)min64(amount_boost(kind->range, weapon->boost_range), MAX_RANGE),
    };
}
