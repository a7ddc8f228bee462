#include "sim/towers.h"

#include "sim/fight/boosts.h"
#include "sim/move/travel.h"
#include "sim/placement.h"
#include "sim/state/game_access.h"

static int32_t still_fresh(const State *state, const Tower *tower)
{
    return tower->fresh_until == state->next_id ? tower->fresh : 0;
}

int32_t towers_refund(const Game *game, const Tower *tower)
{
    int32_t fresh = still_fresh(&game->state, tower);
    return fresh + (int32_t)fixed_scale(tower->paid - fresh, game->level->map.refund);
}

static void pay(State *state, Tower *tower, int32_t price)
{
    int32_t fresh = still_fresh(state, tower) + (state->enemies.count == 0 ? price : 0);
    state->gold -= price;
    tower->paid = min32(tower->paid + price, MAX_GOLD);
    tower->fresh = min32(fresh, MAX_GOLD);
    tower->fresh_until = state->next_id;
}

static Refusal check_tower_there(const Game *game, Cell cell)
{
    if (!map_contains(&game->level->map, cell)) {
        return REFUSAL_OUTSIDE;
    }
    return board_tower(game, cell) ? REFUSAL_NONE : REFUSAL_EMPTY;
}

// All that can be said against a purchase without trying it on the board.
static Refusal check_offer(const Game *game, const Command *command, int32_t kind)
{
    const Catalog *catalog = &game->level->catalog;
    if (kind == NO_KIND) {
        return REFUSAL_UNKNOWN;
    }
    if (command->type == COMMAND_BUILD) {
        bool offered = catalog_can_build(catalog, kind);
        return offered ? placement_check_ground(game, command->cell, false) : REFUSAL_LOCKED;
    }
    const Tower *tower = board_tower(game, command->cell);
    if (!tower) {
        return check_tower_there(game, command->cell);
    }
    if (!catalog_can_upgrade(catalog, tower->weapon.kind, kind)) {
        return REFUSAL_UPGRADE;
    }
    return catalog->towers.items[kind].locked ? REFUSAL_LOCKED : REFUSAL_NONE;
}

static bool is_over_limit(const Game *game, const Tower *old, int32_t kind)
{
    int32_t wall = game->level->catalog.wall;
    int32_t left = game->level->map.tower_limit;
    if (left == 0 || kind == wall || (old && old->weapon.kind != wall)) {
        return false;
    }
    for (int32_t i = 0; i < game->state.towers.count; i++) {
        left -= game->state.towers.items[i].weapon.kind != wall;
    }
    return left <= 0;
}

static void complete_purchase(Game *game, Cell cell, int32_t kind, int32_t price)
{
    Tower *old = board_tower(game, cell);
    EventType event = old ? EVENT_UPGRADED : EVENT_BUILT;
    Tower *tower = old ? old : board_add_tower(game, cell, kind);
    bool boosted_others = catalog_boosts(game_tower_kind(game, tower->weapon.kind));
    tower->weapon.kind = kind;
    pay(&game->state, tower, price);
    if (boosted_others || catalog_boosts(game_tower_kind(game, kind))) {
        boosts_refresh(game);
    } else {
        boosts_apply(game, &tower->weapon, cell);
    }
    game_emit(game, (Event){event, cell_centre(cell), .kind = kind, .amount = price});
}

Refusal towers_buy(Game *game, const Command *command, bool for_real)
{
    const Catalog *catalog = &game->level->catalog;
    int32_t kind = catalog_find_tower(catalog, command->tower);
    Refusal refusal = check_offer(game, command, kind);
    if (refusal) {
        return refusal;
    }
    const Tower *old = board_tower(game, command->cell);
    int32_t price = old ? catalog_upgrade_cost(catalog, old->weapon.kind, kind)
                        : game_tower_kind(game, kind)->cost;

    if (is_over_limit(game, old, kind)) {
        return REFUSAL_LIMIT;
    }
    board_try_fill(game->board, command->cell, board_fill_of(catalog, kind));
    refusal = placement_check_change(game, command->cell);
    if (!refusal && price > game->state.gold) {
        refusal = REFUSAL_GOLD;
    }
    if (refusal || !for_real) {
        board_undo(game->board);
        return refusal;
    }
    travel_keep_change(game);
    complete_purchase(game, command->cell, kind, price);
    return REFUSAL_NONE;
}

Refusal towers_sell(Game *game, const Command *command, bool for_real)
{
    Cell cell = command->cell;
    const Tower *tower = board_tower(game, cell);
    if (!tower) {
        return check_tower_there(game, cell);
    }
    if (!game->level->map.selling && still_fresh(&game->state, tower) < tower->paid) {
        return REFUSAL_NO_SELLING;
    }
    if (!for_real) {
        return REFUSAL_NONE;
    }
    int32_t kind = tower->weapon.kind;
    int32_t refund = towers_refund(game, tower);
    game_add_gold(game, refund);
    game_note_opening(game);
    board_remove_tower(game, cell);
    board_try_fill(game->board, cell, FILL_NOTHING);
    travel_keep_change(game);
    if (catalog_boosts(game_tower_kind(game, kind))) {
        boosts_refresh(game);
    }
    game_emit(game, (Event){EVENT_SOLD, cell_centre(cell), .kind = kind, .amount = refund});
    return REFUSAL_NONE;
}

Refusal towers_retarget(Game *game, const Command *command, bool for_real)
{
    Tower *tower = board_tower(game, command->cell);
    if (!tower) {
        return check_tower_there(game, command->cell);
    }
    if (game_tower_kind(game, tower->weapon.kind)->rate == 0) {
        return REFUSAL_UNARMED;
    }
    if (for_real) {
        tower->weapon.targeting = command->targeting;
    }
    return REFUSAL_NONE;
}

void towers_clear_rubble(State *state)
{
    int32_t oldest = state->enemies.count > 0 ? state->enemies.items[0].id : state->next_id;
    int32_t kept = 0;
    for (int32_t i = 0; i < state->rubble.count; i++) {
        if (state->rubble.items[i].last_enemy >= oldest) {
            state->rubble.items[kept++] = state->rubble.items[i];
        }
    }
    state->rubble.count = kept;
}
