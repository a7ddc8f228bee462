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

static bool is_within(Cell source, Cell cell, Milli range)
{
    return point_distance_squared(cell_centre(source), cell_centre(cell)) <= (int64_t)range * range;
}

static Milli ground_boost(const Game *game, Cell cell)
{
    const Map *map = &game->board->map;
    return map_contains(map, cell) ? map_terrain(map, cell)->boost_range : 0;
}

static void add_neighbours(const Game *game, Weapon *weapon, Cell cell)
{
    const CellList *boosters = &game->board->boosters;
    for (int32_t i = 0; i < boosters->count; i++) {
        Cell source = boosters->items[i];
        const TowerKind *kind = game_tower_kind(game, board_tower(game, source)->weapon.kind);
        Milli range =
            (Milli)min64(amount_boost(kind->range, ground_boost(game, source)), MAX_RANGE);
        if (!cell_equal(source, cell) && is_within(source, cell, range)) {
            weapon->boost_damage = max32(weapon->boost_damage, kind->boost_damage);
            weapon->boost_rate = max32(weapon->boost_rate, kind->boost_rate);
            weapon->boost_range = max32(weapon->boost_range, kind->boost_range);
            weapon->warded |= kind->wards;
        }
    }
}

static void add_casts(const Game *game, Weapon *weapon, Cell cell)
{
    for (int32_t i = 0; i < game->state.casts.count; i++) {
        const Cast *cast = &game->state.casts.items[i];
        const PowerKind *kind = game_power_kind(game, cast->power);
        if (cast->until > 0 && is_within(cast->cell, cell, kind->radius)) {
            weapon->boost_damage = max32(weapon->boost_damage, kind->boost_damage);
            weapon->boost_rate = max32(weapon->boost_rate, kind->boost_rate);
        }
    }
}

void boosts_apply(const Game *game, Weapon *weapon, Cell cell)
{
    weapon->boost_damage = 0;
    weapon->boost_rate = 0;
    weapon->boost_range = 0;
    weapon->warded = false;
    if (game_tower_kind(game, weapon->kind)->rate > 0) {
        add_neighbours(game, weapon, cell);
        add_casts(game, weapon, cell);
    }
    weapon->boost_range += ground_boost(game, cell);
}

Firepower boosts_firepower(const Game *game, const Weapon *weapon)
{
    const TowerKind *kind = game_tower_kind(game, weapon->kind);
    return (Firepower){
        .damage = amount_boost(kind->damage, weapon->boost_damage),
        .burn = amount_boost(kind->effects.burn,
                             game_rules(game)->boosts_all_damage ? weapon->boost_damage : 0),
        .rate = (Milli)min64(amount_boost(kind->rate, weapon->boost_rate), MAX_RATE),
        .range = (Milli)min64(amount_boost(kind->range, weapon->boost_range), MAX_RANGE),
    };
}
