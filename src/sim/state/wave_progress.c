#include "sim/state/wave_progress.h"

#include "sim/state/game_access.h"

void wave_progress_derive(Game *game)
{
    const State *state = &game->state;
    game->left_of_wave = mem_alloc((size_t)game->level->waves.count + 1, sizeof(int32_t));
    for (int32_t i = 0; i < state->enemies.count; i++) {
        wave_progress_add(game, state->enemies.items[i].wave);
    }
    for (int32_t i = 0; i < state->spawners.count; i++) {
        wave_progress_add(game, state->spawners.items[i].wave);
    }
    for (int32_t wave = 1; wave <= state->wave; wave++) {
        game->waves_cleared += game->left_of_wave[wave] == 0;
    }
}

void wave_progress_add(Game *game, int32_t wave)
{
    game->left_of_wave[wave]++;
}

void wave_progress_remove(Game *game, int32_t wave)
{
    if (--game->left_of_wave[wave] == 0) {
        game->waves_cleared++;
        game_add_score(game,
                       min64(tally_get(&game->state.bonuses, wave), MAX_GOLD) * SCORE_PER_GOLD);
        game_emit(game, (Event){.type = EVENT_WAVE_CLEARED, .amount = wave});
    }
}
