// Small things that every file of rules needs. Private to src/sim.
#pragma once

#include "sim/state/game_data.h"

enum {
    SCORE_PER_GOLD = 10,
    SCORE_PER_LIFE = 100,
};

static inline const TowerKind *game_tower_kind(const Game *game, int32_t kind)
{
    return &game->level->catalog.towers.items[kind];
}

static inline const EnemyKind *game_enemy_kind(const Game *game, int32_t kind)
{
    return &game->level->catalog.enemies.items[kind];
}

static inline const PowerKind *game_power_kind(const Game *game, int32_t kind)
{
    return &game->level->catalog.powers.items[kind];
}

static inline const Rules *game_rules(const Game *game)
{
    return &game->state.options.rules;
}

// The player has opened a way, or shut one only for a while.
static inline void game_note_opening(Game *game)
{
    game->state.openings += game->state.openings < INT32_MAX;
}

static inline void game_emit(Game *game, Event event)
{
    LIST_PUSH(&game->events, event);
}

// An event about an enemy, where it stands.
static inline void game_emit_enemy(Game *game, EventType type, const Enemy *enemy, int64_t amount)
{
    game_emit(game, (Event){.type = type,
                            .at = enemy->motion.at,
                            .kind = enemy->kind,
                            .enemy = enemy->id,
                            .amount = amount});
}

static inline void game_add_gold(Game *game, int32_t gold)
{
    game->state.gold = min32(game->state.gold + gold, MAX_GOLD);
}

static inline void game_add_score(Game *game, int64_t score)
{
    game->state.score = min64(game->state.score + score, MAX_TALLY);
}

// Gold that is earned, unlike a refund, also scores.
static inline void game_earn(Game *game, int32_t gold)
{
    game_add_gold(game, gold);
    game_add_score(game, (int64_t)gold * SCORE_PER_GOLD);
}

// An amount with a share of itself added.
static inline BigMilli amount_boost(BigMilli amount, Milli share)
{
    return min64(amount + fixed_scale(amount, share), MAX_AMOUNT);
}

// This tick's part of an amount a second. Any 60 in a row add up to it exactly.
static inline BigMilli game_per_tick(const Game *game, BigMilli per_second)
{
    int32_t phase = game->state.tick % TICKS_PER_SECOND;
    return per_second * (phase + 1) / TICKS_PER_SECOND - per_second * phase / TICKS_PER_SECOND;
}
