#include "session/playtest.h"

#include <string.h>

#include "sim/level/wave_total.h"

int32_t playtest_skip_to(Session *session, int32_t wave)
{
    Level *level = session->level;
    GameOptions options = session->game->state.options;
    int32_t skipped = clamp32(wave, 1, level->waves.count) - 1;
    game_free(session->game);

    int64_t gold = level->map.gold;
    for (int32_t number = 1; number <= skipped; number++) {
        gold = min64(gold + wave_total(level, number).bounty, MAX_GOLD);
    }
    level->map.gold = (int32_t)gold;
    level->map.tutorial = false;
    level->waves.count -= skipped;
    memmove(level->waves.items, level->waves.items + skipped,
            (size_t)level->waves.count * sizeof *level->waves.items);

    session->game = game_create(level, options);
    session->unranked = true;
    return skipped;
}
