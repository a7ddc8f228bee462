#include "session/match.h"

bool match_is_rehearsed(const Rehearsal *rehearsal, const Command *command)
{
    bool is_purchase = command->type == COMMAND_BUILD || command->type == COMMAND_UPGRADE;
    return is_purchase && rehearsal && rehearsal->game &&
           rehearsal->command.type == command->type &&
           cell_equal(rehearsal->command.cell, command->cell) &&
           text_same(rehearsal->command.tower, command->tower);
}

static Refusal adopt(Session *session, Rehearsal *rehearsal)
{
    game_become(session->game, rehearsal->game);
    rehearsal->game = NULL;
    if (rehearsal->refusal == REFUSAL_NONE) {
        LIST_PUSH(&session->script, (TimedCommand){session->game->state.tick, rehearsal->command});
    }
    return rehearsal->refusal;
}

Refusal match_apply(const Match *match, const Command *command)
{
    Refusal refusal = match_is_rehearsed(match->rehearsal, command)
                          ? adopt(match->session, match->rehearsal)
                          : session_apply(match->session, command);
    match->commanded(match->watcher, command, refusal);
    return refusal;
}
