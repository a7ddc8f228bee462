#include "session/undo.h"

#include "sim/query.h"

void undo_free(Undo *undo)
{
    free(undo->deeds.items);
    snapshots_free(&undo->snapshots);
    *undo = (Undo){0};
}

void undo_begin_gesture(Undo *undo)
{
    undo->gesture++;
}

static void forget(Undo *undo)
{
    undo->done = 0;
    undo->deeds.count = 0;
    snapshots_free(&undo->snapshots);
}

// Whether the deeds belong to the present fight, or to the present lull.
static bool is_current(const Undo *undo, const Game *game)
{
    const State *state = &game->state;
    bool same_lull = undo->next_enemy == state->next_id && state->enemies.count == 0;
    return state->result == RESULT_RUNNING && (undo->in_fight || same_lull);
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

static Refusal give(Undo *undo, const Match *match, Deed deed, bool in_fight)
{
    if (!in_fight) {
        return match_apply(match, &deed.command);
    }
    snapshots_prepare(&undo->snapshots, match->session, deed.gesture);
    Refusal refusal = match_apply(match, &deed.command);
    snapshots_note_answer(&undo->snapshots, refusal);
    return refusal;
}

Refusal undo_apply(Undo *undo, const Match *match, const Command *command)
{
    if (command->type == COMMAND_WAVE || command->type == COMMAND_MOVE) {
        return match_apply(match, command);
    }
    if (command->type == COMMAND_CHOOSE) {
        // It is for good, and the prices that undoing relies on may change with it.
        Refusal refusal = match_apply(match, command);
        if (refusal == REFUSAL_NONE) {
            forget(undo);
        }
        return refusal;
    }
    const Game *game = match->session->game;
    // A row that is begun in a fight is undone as one, even if the last enemy falls meanwhile.
    bool goes_on = undo->done > 0 && undo->deeds.items[undo->done - 1].gesture == undo->gesture;
    bool in_fight = game->state.enemies.count > 0 || (undo->in_fight && goes_on);
    if (in_fight != undo->in_fight || !is_current(undo, game)) {
        forget(undo);
        undo->in_fight = in_fight;
        undo->next_enemy = game->state.next_id;
    }
    Deed deed = {*command, undo->gesture};
    Refusal refusal = give(undo, match, deed, in_fight);
    if (refusal != REFUSAL_NONE) {
        return refusal;
    }
    undo->deeds.count = undo->done;
    // A cast on a new tower's cell is no part of that tower, and selling would not take it back.
    bool changes_new_tower =
        command->type != COMMAND_CAST && find_build(undo, undo->done, command->cell) >= 0;
    if (in_fight || command->type == COMMAND_BUILD || changes_new_tower) {
        LIST_PUSH(&undo->deeds, deed);
        undo->done++;
    }
    return refusal;
}

bool undo_can_go_back(const Undo *undo, const Session *session)
{
    return undo->done > 0 && is_current(undo, session->game) &&
           (!undo->in_fight || snapshots_are_recent(&undo->snapshots, session));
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
    if (!undo_can_go_back(undo, match->session)) {
        return false;
    }
    if (undo->in_fight && !snapshots_go_back(&undo->snapshots, match->session)) {
        forget(undo);
        return false;
    }
    const Deed *deeds = undo->deeds.items;
    int32_t gesture = deeds[undo->done - 1].gesture;
    while (undo->done > 0 && deeds[undo->done - 1].gesture == gesture) {
        undo->done--;
        if (!undo->in_fight && !restore(undo, match, deeds[undo->done].command.cell)) {
            forget(undo);
        }
    }
    return true;
}

int32_t undo_count_forward(const Undo *undo, const Game *game)
{
    const Deed *deeds = undo->deeds.items;
    int32_t end = undo->done;
    while (end < undo->deeds.count && deeds[end].gesture == deeds[undo->done].gesture) {
        end++;
    }
    return is_current(undo, game) ? end - undo->done : 0;
}

bool undo_go_forward(Undo *undo, const Match *match)
{
    if (undo->done == undo->deeds.count || !is_current(undo, match->session->game) ||
        give(undo, match, undo->deeds.items[undo->done], undo->in_fight) != REFUSAL_NONE) {
        return false;
    }
    undo->done++;
    return true;
}
