// Plays one game in one style: builds and mends a blueprint as gold allows, spends the rest on
// towers, casts powers, posts the warden, and calls a wave whenever the field is clear.
#pragma once

#include "bot/maze/blueprint.h"
#include "bot/player/style.h"
#include "sim/game.h"

typedef struct Player Player;

// The blueprint is finished. All three must outlive the player.
Player *player_create(Game *game, const Blueprint *blueprint, const Style *style);
// NULL is allowed.
void player_free(Player *player);

// A command that the game will accept, which must be applied before it is asked again. False if it
// has nothing to do in this tick.
bool player_next(Player *player, Command *command);

// How many walls a blueprint for a level should have at most.
int32_t player_wall_budget(const Level *level);
