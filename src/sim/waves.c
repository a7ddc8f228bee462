#include "sim/waves.h"

#include "sim/fight/enemies.h"
#include "sim/state/game_access.h"
#include "sim/state/wave_progress.h"

enum {
    TICKS_PER_BONUS_GOLD = 2 * TICKS_PER_SECOND
};

static bool all_called(const Game *game)
{
    return game->state.wave == game->level->waves.count;
}

Ticks waves_countdown(const Game *game)
{
    const State *state = &game->state;
    return state->wave == 0 || all_called(game) ? -1 : state->next_wave_at - state->tick;
}

int32_t waves_bonus(const Game *game)
{
    Ticks skipped = clamp32(waves_countdown(game), 0, game->level->map.countdown);
    return (skipped + TICKS_PER_BONUS_GOLD - 1) / TICKS_PER_BONUS_GOLD;
}

bool waves_are_spent(const Game *game)
{
    return all_called(game) && game->state.spawners.count == 0;
}

static void begin_wave(Game *game)
{
    const Level *level = game->level;
    State *state = &game->state;
    Wave wave = level->waves.items[state->wave++];
    for (int32_t i = wave.first; i < wave.first + wave.count; i++) {
        LIST_PUSH(&state->spawners,
                  (Spawner){.group = i, .wave = state->wave, .start = state->tick});
        wave_progress_add(game, state->wave);
    }
    int64_t wait = level_wave_duration(level, state->wave) + level->map.countdown;
    state->next_wave_at = (Ticks)min64(state->tick + max64(wait, 1), INT32_MAX);
    game_emit(game, (Event){.type = EVENT_WAVE, .amount = state->wave});
}

Refusal waves_call(Game *game, const Command *command, bool for_real)
{
    (void)command;
    if (all_called(game)) {
        return REFUSAL_NO_WAVE;
    }
    if (for_real) {
        int32_t bonus = waves_bonus(game);
        begin_wave(game);
        if (bonus > 0) {
            game_add_gold(game, bonus);
            if (game_rules(game)->scores_bonus_when_cleared) {
                tally_add(&game->state.bonuses, game->state.wave, bonus);
            } else {
                game_add_score(game, (int64_t)bonus * SCORE_PER_GOLD);
            }
            game_emit(game, (Event){.type = EVENT_BONUS, .amount = bonus});
        }
    }
    return REFUSAL_NONE;
}

// Sends those that are due. False once the whole group has gone.
static bool send(Game *game, Spawner *spawner)
{
    const Group *group = &game->level->groups.items[spawner->group];
    const CellList *spawns = &game->level->map.course.spawns;
    Ticks elapsed = game->state.tick - spawner->start;
    while (spawner->sent < group->count && level_spawn_time(group, spawner->sent) < elapsed &&
           enemies_have_room(game)) {
        int32_t spawn = group->spawn == SPAWN_EACH ? spawner->sent % spawns->count : group->spawn;
        enemies_spawn(game, spawner, spawn);
        spawner->sent++;
    }
    return spawner->sent < group->count;
}

void waves_tick(Game *game)
{
    State *state = &game->state;
    if (waves_countdown(game) == 0) {
        begin_wave(game);
    }
    int32_t busy = 0;
    for (int32_t i = 0; i < state->spawners.count; i++) {
        if (send(game, &state->spawners.items[i])) {
            state->spawners.items[busy++] = state->spawners.items[i];
        } else {
            wave_progress_remove(game, state->spawners.items[i].wave);
        }
    }
    state->spawners.count = busy;
}
