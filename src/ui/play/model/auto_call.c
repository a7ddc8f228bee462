#include "ui/play/model/auto_call.h"

#include "sim/query.h"

Ticks auto_call_left(const AutoCall *call, const Game *game)
{
    const State *state = &game->state;
    bool is_clear = state->enemies.count == 0 && state->spawners.count == 0;
    Ticks left = AUTO_CALL_GRACE - call->waited;
    bool is_sooner = state->result == RESULT_RUNNING && left < query_countdown(game);
    return is_clear && is_sooner && call->held_after != state->wave ? left : -1;
}

bool auto_call_tick(AutoCall *call, const Game *game)
{
    call->waited = auto_call_left(call, game) < 0 ? 0 : call->waited + 1;
    return call->waited >= AUTO_CALL_GRACE;
}

void auto_call_postpone(AutoCall *call)
{
    call->waited = 0;
}

void auto_call_hold(AutoCall *call, const Game *game)
{
    call->held_after = game->state.wave;
}
