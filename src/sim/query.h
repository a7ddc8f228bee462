// Questions about a game, for the screen and the bot. The rules use the same answers, so what is
// shown is what happens.
#pragma once

#include "sim/game.h"

// NULL if there is none, or the cell is off the map. Valid until the next command.
const Tower *query_tower(const Game *game, Cell cell);
bool query_rubble(const Game *game, Cell cell);
int32_t query_refund(const Game *game, const Tower *tower);
Firepower query_firepower(const Game *game, const Weapon *weapon);
// The weapon that a tower of that kind would have on that cell.
Weapon query_weapon_at(const Game *game, int32_t kind, Cell cell);

// Until the next wave comes by itself; -1 before the first wave and after the last.
Ticks query_countdown(const Game *game);
// The gold for calling the next wave now.
int32_t query_wave_bonus(const Game *game);

// The board as walkers and as flyers see it, towers included.
const Grid *query_ground(const Game *game);
const Grid *query_air(const Game *game);
// Changes whenever a tower is built, upgraded or sold: a key for caches of one game's board.
uint32_t query_board_version(const Game *game);

// Spawns count from 0.
int32_t query_route_cost(Game *game, int32_t spawn);
void query_route(Game *game, int32_t spawn, Route *route);
Milli query_flight(Game *game, int32_t spawn, PointList *corners);
// The same, if the cell were blocked when it is open, or opened when a tower stands there.
void query_route_if_toggled(Game *game, Cell cell, int32_t spawn, Route *route);
// The same, if a tall tower were put on the cell, or taken off it.
Milli query_flight_if_toggled(Game *game, Cell cell, int32_t spawn, PointList *corners);
// The warden's way from the end of its present step to a cell.
void query_warden_route(Game *game, Cell goal, Route *route);
// In paces. "First" aims at the least, and "last" at the most.
int64_t query_way_left(Game *game, const Enemy *enemy);
