#include "sim/game.h"

#include "sim/boon_level.h"
#include "sim/boons.h"
#include "sim/clearing.h"
#include "sim/fight/abilities.h"
#include "sim/fight/ailments.h"
#include "sim/fight/boosts.h"
#include "sim/fight/enemies.h"
#include "sim/fight/healing.h"
#include "sim/fight/spatial_grid.h"
#include "sim/fight/weapons.h"
#include "sim/move/board.h"
#include "sim/move/motion.h"
#include "sim/move/warden.h"
#include "sim/powers.h"
#include "sim/ruins.h"
#include "sim/state/game_access.h"
#include "sim/state/wave_progress.h"
#include "sim/towers.h"
#include "sim/waves.h"

// Asking and doing are one function, so a preview cannot disagree with what then happens.
typedef Refusal (*Handler)(Game *game, const Command *command, bool for_real);

static const Handler handlers[COMMAND_COUNT] = {
    [COMMAND_BUILD] = towers_buy,    [COMMAND_UPGRADE] = towers_buy,
    [COMMAND_SELL] = towers_sell,    [COMMAND_TARGET] = towers_retarget,
    [COMMAND_WAVE] = waves_call,     [COMMAND_MOVE] = warden_send,
    [COMMAND_CAST] = powers_cast,    [COMMAND_CLEAR] = clearing_order,
    [COMMAND_CHOOSE] = boons_choose,
};

Game *game_create(const Level *level, GameOptions options)
{
    State start = {
        .options = options,
        .gold = level->map.gold,
        .lives = level->map.lives,
        .next_id = 1,
    };
    Game *game = game_resume(level, &start);
    if (level->map.has_warden) {
        warden_arrive(game);
    }
    if (level->map.ruins > 0) {
        ruins_raise(game);
    }
    return game;
}

static void derive(Game *game)
{
    State *state = &game->state;
    for (int32_t i = 0; i < state->enemies.count; i++) {
        enemies_derive(game, &state->enemies.items[i]);
    }
    for (int32_t i = 0; i < state->shots.count; i++) {
        state->shots.items[i].was_at = state->shots.items[i].at;
    }
    motion_place(&state->warden.motion);
    state->warden.motion.was_at = state->warden.motion.at;
    if (state->warden.health > 0) {
        state->warden.weapon.boost_damage = warden_level(game).boost;
    }
    powers_derive(game);
    boosts_refresh(game);
    wave_progress_derive(game);
}

Game *game_resume(const Level *level, const State *state)
{
    Game *game = mem_alloc(1, sizeof *game);
    game->plain_level = level;
    game->own_level = level->map.boon_every > 0 ? boon_level_create(level, state) : NULL;
    game->level = game->own_level ? game->own_level : level;
    game->state = state_copy(state);
    game->board = board_create(game->level, state);
    game->spatial_grid = spatial_grid_create(&level->map);
    game->healing = healing_create();
    derive(game);
    return game;
}

Game *game_copy_state(const Game *game)
{
    Game *copy = mem_alloc(1, sizeof *copy);
    copy->state = state_copy(&game->state);
    return copy;
}

void game_free(Game *game)
{
    if (!game) {
        return;
    }
    if (game->board) {
        spatial_grid_free(game->spatial_grid);
        healing_free(game->healing);
        board_free(game->board);
    }
    boon_level_free(game->own_level);
    state_free(&game->state);
    free(game->left_of_wave);
    free(game->events.items);
    free(game);
}

void game_become(Game *game, Game *other)
{
    Game old = *game;
    *game = *other;
    game->board->version = old.board->version + 1;
    if (old.own_level) {
        // Whoever gave the command may be holding a row of the level.
        Level *spare = game->own_level;
        boon_level_assign(old.own_level, spare);
        game->level = game->own_level = old.own_level;
        old.own_level = spare;
    }
    *other = old;
    game_free(other);
}

static Refusal handle(Game *game, const Command *command, bool for_real)
{
    if (game->state.result != RESULT_RUNNING) {
        return REFUSAL_OVER;
    }
    return handlers[command->type](game, command, for_real);
}

Refusal game_check(Game *game, const Command *command)
{
    return handle(game, command, false);
}

Refusal game_apply(Game *game, const Command *command)
{
    game->events.count = 0;
    Refusal refusal = handle(game, command, true);
    if (refusal) {
        bool on_map = map_contains(&game->level->map, command->cell);
        Point at = on_map ? cell_centre(command->cell) : (Point){0};
        game_emit(game, (Event){EVENT_REFUSED, at, .amount = refusal});
    }
    return refusal;
}

static void judge(Game *game)
{
    State *state = &game->state;
    if (state->lives == 0 || state->tick == MAX_TICKS || state->next_id == MAX_ID) {
        state->result = RESULT_LOST;
        game_emit(game, (Event){.type = EVENT_LOST});
    } else if (waves_are_spent(game) && state->enemies.count == 0) {
        state->result = RESULT_WON;
        game_add_score(game, (int64_t)state->lives * SCORE_PER_LIFE);
        game_emit(game, (Event){.type = EVENT_WON});
    }
}

void game_step(Game *game)
{
    game->events.count = 0;
    if (game->state.result != RESULT_RUNNING) {
        return;
    }
    game->state.tick++;
    ailments_tick(game);
    warden_tick(game);
    enemies_march(game);
    waves_tick(game);
    powers_tick(game);

    spatial_grid_gather(game, game->state.enemies.count);
    abilities_tick(game);
    weapons_tick(game);

    enemies_contest_prizes(game);
    enemies_turn_over(game);
    towers_clear_rubble(&game->state);
    judge(game);
}
