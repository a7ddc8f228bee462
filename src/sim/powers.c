#include "sim/powers.h"

#include "sim/fight/boosts.h"
#include "sim/fight/enemies.h"
#include "sim/fight/spatial_grid.h"
#include "sim/move/travel.h"
#include "sim/placement.h"
#include "sim/state/game_access.h"

static Cast *find_cast(const Game *game, int32_t power)
{
    for (int32_t i = 0; i < game->state.casts.count; i++) {
        if (game->state.casts.items[i].power == power) {
            return &game->state.casts.items[i];
        }
    }
    return NULL;
}

const Cast *powers_find_cast(const Game *game, int32_t power)
{
    return find_cast(game, power);
}

bool powers_reach(const PowerKind *kind, Cell cell, Point point)
{
    return point_distance_squared(cell_centre(cell), point) <= (int64_t)kind->radius * kind->radius;
}

// Raises the mud within its radius to its own, or with `dries` takes all of it away.
static void try_mud(Board *board, const PowerKind *kind, Cell centre, bool dries)
{
    int32_t reach = kind->mud_cost > 0 ? kind->radius / MILLI : -1;
    for (Cell cell = {0, centre.y - reach}; cell.y <= centre.y + reach; cell.y++) {
        for (cell.x = centre.x - reach; cell.x <= centre.x + reach; cell.x++) {
            if (map_contains(&board->map, cell) && powers_reach(kind, centre, cell_centre(cell))) {
                Square square = board_square(board, cell);
                square.mud = (uint8_t)(dries ? 0 : max32(square.mud, kind->mud_cost));
                board_try(board, cell, square);
            }
        }
    }
}

void powers_try(Game *game, int32_t power, Cell cell)
{
    const PowerKind *kind = game_power_kind(game, power);
    if (kind->wall && board_square(game->board, cell).fill == FILL_NOTHING) {
        board_try_fill(game->board, cell, kind->tall ? FILL_TALL : FILL_WALL);
    }
    try_mud(game->board, kind, cell, false);
}

void powers_derive(Game *game)
{
    for (int32_t i = 0; i < game->state.casts.count; i++) {
        const Cast *cast = &game->state.casts.items[i];
        if (cast->until > game->state.tick) {
            powers_try(game, cast->power, cast->cell);
            board_keep(game->board);
        }
    }
}

bool powers_strikes(const Game *game, int32_t power, Cell cell, const Enemy *enemy)
{
    const PowerKind *kind = game_power_kind(game, power);
    return (kind->hits & (enemy->flies ? HITS_AIR : HITS_GROUND)) &&
           powers_reach(kind, cell, enemy->motion.at);
}

Hit powers_hit(const Game *game, int32_t power)
{
    return (Hit){FIRST_POWER_SOURCE + power, game_power_kind(game, power)->damage,
                 .is_splash = true};
}

// Between ticks the spatial grid is out of date, and the dead need it.
static void strike(Game *game, int32_t power, Cell cell)
{
    spatial_grid_clear(game->spatial_grid);
    spatial_grid_gather(game, game->state.enemies.count);
    for (int32_t i = 0; i < game->state.enemies.count; i++) {
        if (powers_strikes(game, power, cell, &game->state.enemies.items[i])) {
            strike_hit(game, powers_hit(game, power), &game->state.enemies.items[i]);
        }
    }
    enemies_turn_over(game);
}

// All that can be said against it without trying it on the board.
static Refusal check_offer(const Game *game, int32_t power, Cell cell)
{
    if (power == NO_KIND) {
        return REFUSAL_UNKNOWN;
    }
    const PowerKind *kind = game_power_kind(game, power);
    const Cast *last = find_cast(game, power);
    if (kind->locked) {
        return REFUSAL_LOCKED;
    }
    if (!last && game->state.casts.count >= game->level->map.power_limit) {
        return REFUSAL_LOADOUT;
    }
    if (last && (last->recharge > 0 || last->until > 0)) {
        return REFUSAL_RECHARGING;
    }
    if (!map_contains(&game->level->map, cell)) {
        return REFUSAL_OUTSIDE;
    }
    if (kind->wall) {
        return placement_check_ground(game, cell, true);
    }
    if (kind->lure && map_terrain(&game->board->map, cell)->cost == COST_BLOCKED) {
        return REFUSAL_TERRAIN;
    }
    return kind->lure && board_square(game->board, cell).fill != FILL_NOTHING ? REFUSAL_TAKEN
                                                                              : REFUSAL_NONE;
}

static bool boosts(const PowerKind *kind)
{
    return kind->boost_damage > 0 || kind->boost_rate > 0;
}

static void begin(Game *game, int32_t power, Cell cell)
{
    const PowerKind *kind = game_power_kind(game, power);
    State *state = &game->state;
    if (!find_cast(game, power)) {
        LIST_PUSH(&state->casts, (Cast){.power = power});
    }
    *find_cast(game, power) =
        (Cast){power, cell, kind->duration > 0 ? state->tick + kind->duration : 0, kind->recharge};
    game_emit(game, (Event){EVENT_CAST, cell_centre(cell), .kind = power, .amount = kind->radius});
    if (game->board->tried.count > 0) {
        game_note_opening(game);
        travel_keep_change(game);
    }
    if (boosts(kind)) {
        boosts_refresh(game);
    }
    if (kind->hits) {
        strike(game, power, cell);
    }
}

Refusal powers_cast(Game *game, const Command *command, bool for_real)
{
    int32_t power = catalog_find_power(&game->level->catalog, command->power);
    Refusal refusal = check_offer(game, power, command->cell);
    if (refusal) {
        return refusal;
    }
    powers_try(game, power, command->cell);
    if (game_power_kind(game, power)->wall) {
        refusal = placement_check_change(game, command->cell);
    }
    if (refusal || !for_real) {
        board_undo(game->board);
    } else {
        begin(game, power, command->cell);
    }
    return refusal;
}

static void end(Game *game, Cast *cast)
{
    const PowerKind *kind = game_power_kind(game, cast->power);
    cast->until = 0;
    if (kind->wall) {
        board_try_fill(game->board, cast->cell, FILL_NOTHING);
    }
    try_mud(game->board, kind, cast->cell, true);
    if (game->board->tried.count > 0) {
        travel_keep_change(game);
        powers_derive(game); // another's mud may have lain under it
    }
    if (boosts(kind)) {
        boosts_refresh(game);
    }
    game_emit(game, (Event){EVENT_CAST_ENDED, cell_centre(cast->cell), .kind = cast->power});
}

void powers_tick(Game *game)
{
    for (int32_t i = 0; i < game->state.casts.count; i++) {
        Cast *cast = &game->state.casts.items[i];
        if (cast->recharge > 0 && game->state.enemies.count > 0) {
            cast->recharge--;
        }
        if (cast->until > 0 && game->state.tick >= cast->until) {
            end(game, cast);
        }
    }
}
