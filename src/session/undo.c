#include "session/undo.h"

#include "sim/query.h"

void undo_free(Undo *undo)
{
    free(undo->deeds.items);
    *undo = (Undo){0};
}

void undo_begin_gesture(Undo *undo)
{
    undo->gesture++;
}

static bool is_current(const Undo *undo, const Game *game)
{
    return undo->next_enemy == game->state.next_id && game->state.enemies.count == 0 &&
           game->state.result == RESULT_RUNNING;
}

// The deed that built what stands on the cell after the first `count` deeds, or -1.
static int32_t find_build(const Undo *undo, int32_t count, Cell cell)
{
    for (int32_t i = count - 1; i >= 0; i--) {
        const Command *command = &undo->deeds.items[i].command;
        if (cell_equal(command->cell, cell) && command->type == COMMAND_BUILD) {
            return i;
        }
        if (cell_equal(command->cell, cell) && command->type == COMMAND_SELL) {
            break;
        }
    }
    return -1;
}

Refusal undo_apply(Undo *undo, const Match *match, const Command *command)
{
    Refusal refusal = match_apply(match, command);
    const Game *game = match->session->game;
    if (refusal != REFUSAL_NONE || command->type == COMMAND_WAVE || command->type == COMMAND_MOVE) {
        return refusal;
    }
    if (!is_current(undo, game)) {
        undo->done = 0;
        undo->next_enemy = game->state.next_id;
    }
    undo->deeds.count = undo->done;
    bool is_fresh =
        command->type == COMMAND_BUILD || find_build(undo, undo->done, command->cell) >= 0;
    if (is_fresh && is_current(undo, game)) {
        LIST_PUSH(&undo->deeds, (Deed){*command, undo->gesture});
        undo->done++;
    }
    return refusal;
}

bool undo_can_go_back(const Undo *undo, const Game *game)
{
    return undo->done > 0 && is_current(undo, game);
}

bool undo_can_go_forward(const Undo *undo, const Game *game)
{
    return undo->done < undo->deeds.count && is_current(undo, game);
}

// Puts a cell back as the deeds that are still done left it. False if the rules refuse, as when
// the gold from a sale has gone into an older tower.
static bool restore(const Undo *undo, const Match *match, Cell cell)
{
    bool allowed = true;
    if (query_tower(match->session->game, cell)) {
        Command sale = {.type = COMMAND_SELL, .cell = cell};
        allowed = match_apply(match, &sale) == REFUSAL_NONE;
    }
    int32_t build = find_build(undo, undo->done, cell);
    for (int32_t i = build; build >= 0 && allowed && i < undo->done; i++) {
        const Command *command = &undo->deeds.items[i].command;
        allowed = !cell_equal(command->cell, cell) || match_apply(match, command) == REFUSAL_NONE;
    }
    return allowed;
}

bool undo_go_back(Undo *undo, const Match *match)
{
    if (!undo_can_go_back(undo, match->session->game)) {
        return false;
    }
    const Deed *deeds = undo->deeds.items;
    int32_t gesture = deeds[undo->done - 1].gesture;
    while (undo->done > 0 && deeds[undo->done - 1].gesture == gesture) {
        undo->done--;
        if (!restore(undo, match, deeds[undo->done].command.cell)) {
            undo->done = 0;
            undo->deeds.count = 0;
        }
    }
    return true;
}

bool undo_go_forward(Undo *undo, const Match *match)
{
    if (!undo_can_go_forward(undo, match->session->game)) {
        return false;
    }
    const Deed *deeds = undo->deeds.items;
    int32_t gesture = deeds[undo->done].gesture;
    while (undo->done < undo->deeds.count && deeds[undo->done].gesture == gesture &&
           match_apply(match, &deeds[undo->done].command) == REFUSAL_NONE) {
        undo->done++;
    }
    return true;
}
