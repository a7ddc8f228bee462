// A game in progress: its state, the two ways to change it, and questions about it.
//
// Outside src/sim, read `state` and `events` freely but change nothing except through game_apply,
// game_step and game_become. Questions that search take a plain Game because they resume shared
// searches; none of them changes the state or any later answer.
#pragma once

#include "sim/state/game_data.h"

// The level must outlive the game.
Game *game_create(const Level *level, GameOptions options);
// A game that goes on from a copy of a state: one of another game on this level, or one that
// state_check has passed.
Game *game_resume(const Level *level, const State *state);
// Its `state` alone, with no level and no board. It can only be read and freed.
Game *game_copy_state(const Game *game);
void game_free(Game *game);
// Goes on as another game of the same level, which is freed. Caches of the board see a change.
void game_become(Game *game, Game *other);

// A refused command changes nothing.
Refusal game_apply(Game *game, const Command *command);
// What game_apply would answer.
Refusal game_check(Game *game, const Command *command);
// Plays one tick, unless the game is over.
void game_step(Game *game);
