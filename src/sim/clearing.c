#include "sim/clearing.h"

#include "sim/move/board.h"
#include "sim/move/travel.h"
#include "sim/state/game_access.h"

void clearing_try(Game *game, Cell cell)
{
    if (map_terrain(&game->board->map, cell)->clear_cost > 0) {
        Square square = board_square(game->board, cell);
        square.terrain = OPEN_GROUND;
        board_try(game->board, cell, square);
    }
}

// It only opens a cell, so nobody can be in its way or lose theirs.
Refusal clearing_order(Game *game, const Command *command, bool for_real)
{
    const Map *map = &game->board->map;
    if (!map_contains(map, command->cell)) {
        return REFUSAL_OUTSIDE;
    }
    int32_t price = map_terrain(map, command->cell)->clear_cost;
    if (price == 0) {
        return REFUSAL_NO_TREES;
    }
    if (price > game->state.gold) {
        return REFUSAL_GOLD;
    }
    if (for_real) {
        game->state.gold -= price;
        LIST_PUSH(&game->state.clearings, command->cell);
        game_note_opening(game);
        clearing_try(game, command->cell);
        travel_keep_change(game);
        game_emit(game, (Event){EVENT_TREES_CLEARED, cell_centre(command->cell), .amount = price});
    }
    return REFUSAL_NONE;
}
