#include "bot/player/casting.h"

#include <math.h>

#include "bot/player/threats.h"
#include "sim/query.h"

enum {
    MAX_AIMS = 16,    // enemies that a blow is tried on
    CELLS_AHEAD = 14, // of the leader, that a wall or mud is tried on
    CROWD_RADIUS = 4 * MILLI,
    MAX_REACH = 4, // cells from the leader, that a lure or a boost is tried within
};

static const double last_moments = 4; // seconds from its goal at which any help will do
static const double sure_fire = 1.2;  // what towers deal to a crowd, against their bare figures

// The fight as it stands. The leader is the enemy with most health for the time that it has left.
typedef struct {
    Game *game;
    const Style *style;
    const Enemy *leader;
    Route ahead;   // the leader's; empty if it flies
    double health; // on the field, and still to set out
    double crowd;  // the part of that which is near the leader

    Command best;
    double best_worth;
} Fight;

static const EnemyKind *kind_of(const Game *game, const Enemy *enemy)
{
    return &game->level->catalog.enemies.items[enemy->kind];
}

static double health_of(const Enemy *enemy)
{
    return real(enemy->health + enemy->shield);
}

static double seconds(Ticks ticks)
{
    return (double)ticks / TICKS_PER_SECOND;
}

static double seconds_to_walk(const Fight *fight, double cost)
{
    return cost / COST_STEP / real(kind_of(fight->game, fight->leader)->speed);
}

static double seconds_left(Game *game, const Enemy *enemy)
{
    return (double)query_way_left(game, enemy) / PACES_PER_CELL / real(kind_of(game, enemy)->speed);
}

static bool within(Point a, Point b, Milli distance)
{
    return point_distance_squared(a, b) <= (int64_t)distance * distance;
}

// Damage a second.
static double tower_fire(const Game *game, const Tower *tower, Point at, bool air)
{
    const TowerKind *kind = &game->level->catalog.towers.items[tower->weapon.kind];
    if (kind->rate == 0 || !(kind->hits & (air ? HITS_AIR : HITS_GROUND))) {
        return 0;
    }
    Firepower power = query_firepower(game, &tower->weapon);
    bool reaches = within(cell_centre(tower->cell), at, power.range);
    return reaches ? real(power.damage) * real(power.rate) + real(power.burn) : 0;
}

static double fire_at(const Game *game, Point at, bool air)
{
    double fire = 0;
    for (int32_t i = 0; i < game->state.towers.count; i++) {
        fire += tower_fire(game, &game->state.towers.items[i], at, air);
    }
    return fire;
}

static double health_to_come(const Game *game)
{
    double health = 0;
    for (int32_t i = 0; i < game->state.spawners.count; i++) {
        const Spawner *spawner = &game->state.spawners.items[i];
        const Group *group = &game->level->groups.items[spawner->group];
        const EnemyKind *kind = &game->level->catalog.enemies.items[group->enemy];
        health += (group->count - spawner->sent) * real(kind->health + kind->shield) *
                  real(level_health_scale(game->level, group, &game->state.options));
    }
    return health;
}

// False if there is nobody to fight.
static bool survey(Fight *fight)
{
    Game *game = fight->game;
    const State *state = &game->state;
    double most = 0;
    for (int32_t i = 0; i < state->enemies.count; i++) {
        const Enemy *enemy = &state->enemies.items[i];
        double left = seconds_left(game, enemy) + 1;
        double urgency = health_of(enemy) / (left * left);
        fight->health += health_of(enemy);
        if (urgency > most && !kind_of(game, enemy)->stands) {
            most = urgency;
            fight->leader = enemy;
        }
    }
    if (!fight->leader) {
        return false;
    }
    for (int32_t i = 0; i < state->enemies.count; i++) {
        const Enemy *enemy = &state->enemies.items[i];
        if (within(enemy->motion.at, fight->leader->motion.at, CROWD_RADIUS)) {
            fight->crowd += health_of(enemy);
        }
    }
    fight->health += health_to_come(game);
    query_route_ahead(game, fight->leader, NO_KIND, &fight->ahead);
    return true;
}

// What the towers can deal before the leader is through.
static double fire_ahead(const Fight *fight)
{
    const CellList *cells = &fight->ahead.cells;
    double fire = cells->count > 0 ? 0 : fire_at(fight->game, fight->leader->motion.at, true);
    for (int32_t i = 0; i < cells->count; i++) {
        fire += fire_at(fight->game, cell_centre(cells->items[i]), false) / cells->count;
    }
    return fire * sure_fire * seconds_left(fight->game, fight->leader);
}

static double worth_of_blow(const Fight *fight, int32_t power, Cell cell)
{
    const Game *game = fight->game;
    const HitEffects *effects = &game->level->catalog.powers.items[power].effects;
    double worth = 0;
    double held = 0;
    double time_gained = 0;
    for (int32_t i = 0; i < game->state.enemies.count; i++) {
        const Enemy *enemy = &game->state.enemies.items[i];
        PowerOutcome outcome = query_power_outcome(game, power, cell, enemy);
        if (!outcome.is_struck) {
            continue;
        }
        bool lands = effects->grounding > 0 && enemy->flies && enemy->grounded_until == 0;
        double delay = (seconds(effects->stun) + real(effects->slow) * seconds(effects->slow_time) +
                        (lands ? seconds(effects->grounding) : 0)) *
                       (1 - real(kind_of(game, enemy)->slow_resist));
        double harm = real(outcome.harm) + real(effects->burn) * seconds(effects->burn_time) +
                      real(effects->brittle) * health_of(enemy);
        worth += fmin(harm, health_of(enemy));
        held += delay > 0 ? health_of(enemy) : 0;
        time_gained = fmax(time_gained, delay);
    }
    if (held > 0) {
        bool air = fight->leader->flies && effects->grounding == 0;
        worth += fmin(held, time_gained * fire_at(game, cell_centre(cell), air));
    }
    return worth;
}

static double worth_of_boost(const Fight *fight, const PowerKind *kind, Cell cell)
{
    const Game *game = fight->game;
    double fire = 0;
    for (int32_t i = 0; i < game->state.towers.count; i++) {
        const Tower *tower = &game->state.towers.items[i];
        if (within(cell_centre(tower->cell), cell_centre(cell), kind->radius)) {
            fire += tower_fire(game, tower, fight->leader->motion.at, fight->leader->flies);
        }
    }
    double gain = (1 + real(kind->boost_damage)) * (1 + real(kind->boost_rate)) - 1;
    return fmin(fire * gain * seconds(kind->duration), fight->crowd);
}

static bool is_ahead(const Fight *fight, Cell cell)
{
    for (int32_t i = 0; i < fight->ahead.cells.count; i++) {
        if (cell_equal(fight->ahead.cells.items[i], cell)) {
            return true;
        }
    }
    return false;
}

// The mean fire on the part of a new route that the leader would not have walked.
static double fire_on_detour(const Fight *fight, const Route *route)
{
    double fire = 0;
    int32_t cells = 0;
    for (int32_t i = 0; i < route->cells.count; i++) {
        if (!is_ahead(fight, route->cells.items[i])) {
            fire += fire_at(fight->game, cell_centre(route->cells.items[i]), false);
            cells++;
        }
    }
    return fire / max32(cells, 1);
}

// By a wall, mud or a lure. An enemy that has been turned back once would rage.
static double worth_of_delay(const Fight *fight, int32_t power, const Command *cast)
{
    Game *game = fight->game;
    const PowerKind *kind = &game->level->catalog.powers.items[power];
    if (fight->ahead.cells.count == 0 || (kind->wall && fight->leader->turns > 0)) {
        return 0;
    }
    Route route = {0};
    double delay = 0;
    double fire = 0;
    if (kind->wall || kind->mud_cost > 0) {
        query_suppose(game, cast);
        query_route_ahead(game, fight->leader, NO_KIND, &route);
        query_stop_supposing(game);
        if (route.cells.count > 0) {
            delay += fmin(seconds_to_walk(fight, route.cost - fight->ahead.cost),
                          seconds(kind->duration));
            fire = fire_on_detour(fight, &route);
        }
    }
    if (kind->lure && !is_ahead(fight, cast->cell)) {
        query_lure_route(game, power, cast->cell, fight->leader, &route);
        if (route.cells.count > 1 && !is_ahead(fight, route.cells.items[1])) {
            delay += 2 * fmin(seconds_to_walk(fight, route.cost), seconds(kind->duration));
        }
    }
    free(route.cells.items);
    if (delay <= 0) {
        return 0;
    }
    return fmin(delay * fmax(fire, fire_at(game, fight->leader->motion.at, false)), fight->crowd);
}

static void consider(Fight *fight, int32_t power, Cell cell)
{
    Game *game = fight->game;
    const PowerKind *kind = &game->level->catalog.powers.items[power];
    Command cast = command_with_power(cell, kind->id);
    if (game_check(game, &cast) != REFUSAL_NONE) {
        return;
    }
    double worth = kind->hits ? worth_of_blow(fight, power, cell) : 0;
    if (kind->boost_damage > 0 || kind->boost_rate > 0) {
        worth += worth_of_boost(fight, kind, cell);
    }
    worth += worth_of_delay(fight, power, &cast);
    worth *= fight->style->power_liking[power];
    if (worth > fight->best_worth) {
        fight->best_worth = worth;
        fight->best = cast;
    }
}

// Each sort of effect has its own likely cells.
static void consider_power(Fight *fight, int32_t power)
{
    const Game *game = fight->game;
    const State *state = &game->state;
    const Map *map = &game->level->map;
    const PowerKind *kind = &game->level->catalog.powers.items[power];
    Cell leader = map_cell_below(map, fight->leader->motion.at);
    if (kind->hits) {
        consider(fight, power, leader);
        for (int32_t i = 0; i < state->enemies.count; i += state->enemies.count / MAX_AIMS + 1) {
            consider(fight, power, map_cell_below(map, state->enemies.items[i].motion.at));
        }
    }
    if (kind->wall || kind->mud_cost > 0) {
        for (int32_t i = 1; i < min32(fight->ahead.cells.count, CELLS_AHEAD); i++) {
            consider(fight, power, fight->ahead.cells.items[i]);
        }
    }
    if (kind->lure || kind->boost_damage > 0 || kind->boost_rate > 0) {
        int32_t reach = min32(kind->radius / MILLI + 1, MAX_REACH);
        for (int32_t dy = -reach; dy <= reach; dy++) {
            for (int32_t dx = -reach; dx <= reach; dx++) {
                consider(fight, power, (Cell){leader.x + dx, leader.y + dy});
            }
        }
    }
}

static bool is_ready(const Game *game, int32_t power)
{
    const Cast *last = query_cast(game, power);
    if (last) {
        return last->recharge == 0 && last->until == 0;
    }
    return !game->level->catalog.powers.items[power].locked &&
           game->state.casts.count < game->level->map.power_limit;
}

bool casting_choose(Game *game, const Style *style, Command *command)
{
    int32_t powers = game->level->catalog.powers.count;
    int32_t first = 0;
    while (first < powers && !is_ready(game, first)) {
        first++;
    }
    Fight fight = {.game = game, .style = style};
    if (first == powers || !survey(&fight)) {
        return false;
    }
    bool is_desperate = seconds_left(game, fight.leader) < last_moments;
    double least = style->thrift * (is_desperate ? health_of(fight.leader) : fight.health);
    fight.best_worth = least;
    if (fire_ahead(&fight) < fight.health) {
        for (int32_t power = first; power < powers; power++) {
            if (is_ready(game, power)) {
                consider_power(&fight, power);
            }
        }
    }
    free(fight.ahead.cells.items);
    *command = fight.best;
    return fight.best_worth > least;
}
