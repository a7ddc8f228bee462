#include "ui/play/model/flyer_watch.h"

static bool has_flyers(const Level *level, int32_t wave)
{
    bool marks[MAX_KINDS] = {0};
    level_mark_kinds(level, wave, marks);
    for (int32_t i = 0; i < level->catalog.enemies.count; i++) {
        if (marks[i] && level->catalog.enemies.items[i].flies) {
            return true;
        }
    }
    return false;
}

static int32_t oldest_live_wave(const State *state)
{
    int32_t wave = state->wave + 1;
    for (int32_t i = 0; i < state->enemies.count; i++) {
        wave = min32(wave, state->enemies.items[i].wave);
    }
    for (int32_t i = 0; i < state->spawners.count; i++) {
        wave = min32(wave, state->spawners.items[i].wave);
    }
    return max32(wave, 1);
}

int32_t flyer_watch_next_wave(const Game *game)
{
    int32_t first = oldest_live_wave(&game->state);
    for (int32_t wave = first; wave <= game->level->waves.count; wave++) {
        if (wave > first + FLYER_WATCH_WAVES) {
            return -1;
        }
        if (has_flyers(game->level, wave)) {
            return wave;
        }
    }
    return 0;
}
