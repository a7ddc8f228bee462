// Questions about a game, for the screen and the bot. The rules use the same answers, so what is
// shown is what happens.
#pragma once

#include "sim/game.h"

// NULL if there is none, or the cell is off the map. Valid until the next command.
const Tower *query_tower(const Game *game, Cell cell);
bool query_rubble(const Game *game, Cell cell);
// The level's map, with the trees that have been cleared turned to grass.
const Map *query_map(const Game *game);
// Whether a tower could stand there, routes and gold aside.
bool query_is_free(const Game *game, Cell cell);
int32_t query_refund(const Game *game, const Tower *tower);
Firepower query_firepower(const Game *game, const Weapon *weapon);
// The weapon that a tower of that kind would have on that cell.
Weapon query_weapon_at(const Game *game, int32_t kind, Cell cell);

// Until the next wave comes by itself; -1 before the first wave and after the last.
Ticks query_countdown(const Game *game);
// The gold for calling the next wave now.
int32_t query_wave_bonus(const Game *game);
// How many waves have come and have no enemy left.
int32_t query_waves_cleared(const Game *game);
// On a map that has one.
WardenLevel query_warden_level(const Game *game);

enum {
    BOON_CHOICES = 3
};

typedef struct {
    int32_t wave; // how many must be cleared for the next choice; 0 on a level that has none
    int32_t of[BOON_CHOICES]; // modifiers
    int32_t count;            // 0 until then, and once all have been taken
} BoonOffer;

BoonOffer query_boon_offer(const Game *game);
// How many times that modifier has been chosen or bought.
int32_t query_boons_taken(const Game *game, int32_t modifier);
// What it costs now; 0 unless it is for sale.
int32_t query_boon_price(const Game *game, int32_t modifier);

// A power's latest cast, or NULL if it has not been taken.
const Cast *query_cast(const Game *game, int32_t power);
// Whether a power cast on `centre` would lay its mud on that cell, or rally a tower there.
bool query_power_covers(const PowerKind *kind, Cell centre, Cell cell);

// What a power would do to one enemy.
typedef struct {
    bool is_struck;
    BigMilli harm; // to shield and health together
    bool dies;
} PowerOutcome;

// The cell must be on the map, here and in the next.
PowerOutcome query_power_outcome(const Game *game, int32_t power, Cell cell, const Enemy *enemy);
// The enemy's way to a lure on that cell; empty if it would not be drawn.
void query_lure_route(Game *game, int32_t power, Cell cell, const Enemy *enemy, Route *route);
// Whether a walker is on its way into a tower or water.
bool query_is_breaching(const Game *game, const Enemy *enemy);
// Whether that kind destroys what stands on the cell, if its route leads there.
bool query_breaks(Game *game, int32_t kind, Cell cell);

// The board as ordinary walkers and as flyers see it, towers and powers included.
const Grid *query_ground(const Game *game);
const Grid *query_air(const Game *game);
// Changes whenever a tower, a power or a clearing alters it: a key for caches of one game's board.
uint32_t query_board_version(const Game *game);

// Spawns count from 0.
int32_t query_route_cost(Game *game, int32_t spawn);
void query_route(Game *game, int32_t spawn, Route *route);
// A raider's way from a base to the nearest spawn.
void query_route_back(Game *game, Cell base, Route *route);
// As that kind of enemy would walk it.
void query_route_of(Game *game, int32_t kind, int32_t spawn, Route *route);
// A walker's own, from the end of its present step and detours aside. With `kind` it walks as that
// one would, such as its next phase; else give NO_KIND.
void query_route_ahead(Game *game, const Enemy *enemy, int32_t kind, Route *route);
Milli query_flight(Game *game, int32_t spawn, PointList *corners);

// Between these two, the routes and flights above are as they would be after a build, an upgrade, a
// sale, a cast or a clearing, even one that would be refused. Give no command meanwhile, nor check
// one.
void query_suppose(Game *game, const Command *command);
void query_stop_supposing(Game *game);

// How many enemies that command would send into a rage. It supposes the command by itself.
int32_t query_enraged_by(Game *game, const Command *command);

// The warden's way from the end of its present step to a cell.
void query_warden_route(Game *game, Cell goal, Route *route);
// In paces. "First" aims at the least, and "last" at the most.
int64_t query_way_left(Game *game, const Enemy *enemy);
