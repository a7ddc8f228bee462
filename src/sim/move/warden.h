// The player's one walking unit. Private to src/sim.
//
// It walks where it is sent, holds cells as any walker does, and shoots as it goes. If its way is
// shut it stops. Bitten down, it leaves the field and later comes back whole at its post.
#pragma once

#include "sim/state/game_data.h"

// On a map that has one.
WardenLevel warden_level(const Game *game);
// An enemy has died there. The warden learns from those that die within its range.
void warden_witness(Game *game, Point death, int32_t bounty);

// Puts it on its post, whole.
void warden_arrive(Game *game);
void warden_tick(Game *game);

Refusal warden_send(Game *game, const Command *command, bool for_real);
// The router that takes it to a cell, or NULL if it cannot get there.
Router *warden_find_way(Game *game, Cell goal);

// Whether it is up and close enough to be bitten from that point.
bool warden_is_beside(const Game *game, Point point);
void warden_hurt(Game *game, BigMilli damage);
