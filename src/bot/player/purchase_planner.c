#include "bot/player/purchase_planner.h"

#include <float.h>

#include "bot/player/reinforcement.h"
#include "bot/player/sites.h"
#include "sim/level/wave_total.h"
#include "sim/query.h"

enum {
    SHORTLIST = 2,        // cells for each kind that get a whole forecast
    SPIRE_REACH = 900,    // thousandths of a cell from a flight
    MAX_SPIRE_TRIALS = 8, // for each choice, as each plans the flights again
    MAX_NEW_TIER = 2,     // dearer towers are reached by upgrading
};

static const double safe_enough = 1e-6;
static const double waves_of_saving = 2;
static const double spare_worth = 0.25; // of what its refund could buy
static const double kill_share = 0.5;   // of the kills that its price would suggest

typedef struct {
    Cell cells[SHORTLIST];
    double promises[SHORTLIST];
} Shortlist;

struct PurchasePlanner {
    Game *game;
    const Catalog *catalog;
    const Blueprint *blueprint;
    const Style *style;
    Forecast *forecast;
    int32_t parents[MAX_KINDS]; // the wall for a first-tier kind; NO_KIND if it cannot be had
    int32_t cheapest;           // first-tier kind
    double slot_rent;           // for a new tower, where only so many are allowed
    CellList sites;
    int32_t spire_turn;

    // Of the choice being made.
    int64_t purse;
    double income;
    double riches_ahead; // the bounty of the next waves, against all the gold so far
    double risk;
    Purchase best;
    double best_value;
};

static void find_parents(PurchasePlanner *planner)
{
    const Catalog *catalog = planner->catalog;
    int32_t queue[MAX_KINDS] = {catalog->wall};
    int32_t count = 1;
    for (int32_t kind = 0; kind < catalog->towers.count; kind++) {
        planner->parents[kind] = NO_KIND;
    }
    for (int32_t i = 0; i < count; i++) {
        for (int32_t kind = 0; kind < catalog->towers.count; kind++) {
            if (kind != catalog->wall && planner->parents[kind] == NO_KIND &&
                !catalog->towers.items[kind].locked &&
                catalog_can_upgrade(catalog, queue[i], kind)) {
                planner->parents[kind] = queue[i];
                queue[count++] = kind;
            }
        }
    }
}

static int32_t find_cheapest(const PurchasePlanner *planner)
{
    const TowerKind *kinds = planner->catalog->towers.items;
    int32_t cheapest = NO_KIND;
    for (int32_t kind = 0; kind < planner->catalog->towers.count; kind++) {
        if (planner->parents[kind] == planner->catalog->wall &&
            (cheapest == NO_KIND || kinds[kind].cost < kinds[cheapest].cost)) {
            cheapest = kind;
        }
    }
    return cheapest;
}

PurchasePlanner *purchase_planner_create(Game *game, const Blueprint *blueprint, const Style *style)
{
    PurchasePlanner *planner = mem_alloc(1, sizeof *planner);
    planner->game = game;
    planner->catalog = &game->level->catalog;
    planner->blueprint = blueprint;
    planner->style = style;
    planner->forecast = forecast_create(game, style);
    find_parents(planner);
    planner->cheapest = find_cheapest(planner);
    const Level *level = game->level;
    if (level->map.tower_limit > 0) {
        double gold = level->map.gold + threats_bounty(level, 1, level->waves.count - 1);
        planner->slot_rent = gold / level->map.tower_limit;
    }
    return planner;
}

void purchase_planner_free(PurchasePlanner *planner)
{
    forecast_free(planner->forecast);
    free(planner->sites.items);
    free(planner);
}

// From one kind to another that it grows into; -1 if it does not.
static int64_t price_from(const PurchasePlanner *planner, int32_t from, int32_t kind)
{
    int64_t price = 0;
    for (; kind != from; kind = planner->parents[kind]) {
        if (planner->parents[kind] == NO_KIND) {
            return -1;
        }
        price += catalog_upgrade_cost(planner->catalog, planner->parents[kind], kind);
    }
    return price;
}

static int64_t price_at(const PurchasePlanner *planner, int32_t kind, Cell cell)
{
    const Catalog *catalog = planner->catalog;
    const Tower *tower = query_tower(planner->game, cell);
    if (tower) {
        return price_from(planner, tower->weapon.kind, kind);
    }
    return price_from(planner, catalog->wall, kind) + catalog->towers.items[catalog->wall].cost +
           map_terrain(query_map(planner->game), cell)->clear_cost;
}

bool purchase_planner_step(const PurchasePlanner *planner, const Purchase *purchase,
                           Command *command)
{
    const Tower *tower = query_tower(planner->game, purchase->cell);
    int32_t from = tower ? tower->weapon.kind : planner->catalog->wall;
    int32_t kind = purchase->kind;
    if (map_terrain(query_map(planner->game), purchase->cell)->clear_cost > 0) {
        *command = (Command){.type = COMMAND_CLEAR, .cell = purchase->cell};
        return true;
    }
    bool is_new_wall = !tower && kind == planner->catalog->wall;
    while (!is_new_wall && kind != NO_KIND && planner->parents[kind] != from) {
        kind = planner->parents[kind];
    }
    if (kind == NO_KIND) {
        return false;
    }
    *command = command_with_tower(tower ? COMMAND_UPGRADE : COMMAND_BUILD, purchase->cell,
                                  planner->catalog->towers.items[kind].id);
    return true;
}

static bool within_means(const PurchasePlanner *planner, int64_t price)
{
    return (double)(price - planner->purse) <= planner->income * waves_of_saving;
}

static bool can_begin(const PurchasePlanner *planner, const Purchase *purchase)
{
    Command command;
    if (!purchase_planner_step(planner, purchase, &command)) {
        return false;
    }
    Refusal refusal = game_check(planner->game, &command);
    return refusal == REFUSAL_NONE || refusal == REFUSAL_GOLD;
}

// `price` may include what must follow the purchase for it to bring that gain.
static void offer(PurchasePlanner *planner, Purchase purchase, double gain, int64_t price,
                  double rent)
{
    double shortfall = (double)max64(price - planner->purse, 0);
    double outlay = ((double)price + 1 + rent) *
                    (1 + planner->style->haste * shortfall / (planner->income + 1));
    if (gain / outlay > planner->best_value && can_begin(planner, &purchase)) {
        planner->best = purchase;
        planner->best_value = gain / outlay;
    }
}

static void consider(PurchasePlanner *planner, int32_t kind, Cell cell)
{
    Purchase purchase = {kind, cell, price_at(planner, kind, cell)};
    if (!within_means(planner, purchase.price)) {
        return;
    }
    const Tower *tower = query_tower(planner->game, cell);
    bool is_new = !tower || tower->weapon.kind == planner->catalog->wall;
    double earnings = real(planner->catalog->towers.items[kind].effects.bounty_bonus) *
                      planner->riches_ahead * kill_share;
    double gain = planner->risk - forecast_risk_with(planner->forecast, kind, cell);
    offer(planner, purchase, gain * planner->style->liking[kind] * (1 + earnings), purchase.price,
          is_new ? planner->style->rent + planner->slot_rent : 0);
}

static void shortlist_add(Shortlist *list, Cell cell, double promise)
{
    for (int32_t i = 0; i < SHORTLIST; i++) {
        if (promise > list->promises[i]) {
            Cell ousted = list->cells[i];
            double ousted_promise = list->promises[i];
            list->cells[i] = cell;
            list->promises[i] = promise;
            cell = ousted;
            promise = ousted_promise;
        }
    }
}

static void consider_shortlist(PurchasePlanner *planner, int32_t kind, const Shortlist *list)
{
    for (int32_t i = 0; i < SHORTLIST && list->promises[i] > 0; i++) {
        consider(planner, kind, list->cells[i]);
    }
}

static void consider_upgrades_to(PurchasePlanner *planner, int32_t kind)
{
    const State *state = &planner->game->state;
    Shortlist list = {0};
    for (int32_t i = 0; i < state->towers.count; i++) {
        const Tower *tower = &state->towers.items[i];
        int32_t from = tower->weapon.kind;
        if (from != kind && from != planner->catalog->wall &&
            price_from(planner, from, kind) >= 0) {
            double boost = 1 + real(tower->weapon.boost_damage + tower->weapon.boost_rate);
            shortlist_add(&list, tower->cell,
                          boost * forecast_promise(planner->forecast, kind, tower->cell));
        }
    }
    consider_shortlist(planner, kind, &list);
}

static Shortlist shortlist_sites(const PurchasePlanner *planner, int32_t kind)
{
    Shortlist list = {0};
    for (int32_t i = 0; i < planner->sites.count; i++) {
        Cell cell = planner->sites.items[i];
        shortlist_add(&list, cell, forecast_promise(planner->forecast, kind, cell));
    }
    return list;
}

// The cells that suit a first-tier kind are tried for what it grows into as well. A form with new
// targets would never be reached that way, so it has cells of its own.
static void consider_family(PurchasePlanner *planner, int32_t first)
{
    const Catalog *catalog = planner->catalog;
    const TowerKind *kinds = catalog->towers.items;
    int32_t model = first;
    if (kinds[first].range == 0 && kinds[first].upgrade_count > 0) {
        model = kinds[first].upgrades[0];
    }
    Shortlist list = shortlist_sites(planner, model);
    for (int32_t kind = 0; kind < catalog->towers.count; kind++) {
        int64_t price = price_from(planner, first, kind);
        if (price < 0 || !within_means(planner, price)) {
            continue;
        }
        if (kinds[kind].rate > 0 && kinds[kind].hits & ~kinds[model].hits) {
            Shortlist own = shortlist_sites(planner, kind);
            consider_shortlist(planner, kind, &own);
        } else if (kinds[kind].tier <= MAX_NEW_TIER) {
            consider_shortlist(planner, kind, &list);
        }
    }
}

// The forecast sees little good in turning flyers away from the towers that were built for their
// old way, so a long enough detour is taken on trust.
static void insist(PurchasePlanner *planner, int32_t kind, Cell cell)
{
    Purchase purchase = {kind, cell, price_at(planner, kind, cell)};
    if (within_means(planner, purchase.price) && can_begin(planner, &purchase)) {
        planner->best = purchase;
        planner->best_value = DBL_MAX;
    }
}

// A tall tower in the flyers' way moves the lanes themselves, so each needs a forecast of its own.
static void consider_spires(PurchasePlanner *planner, int32_t first)
{
    const Lanes *lanes = forecast_lanes(planner->forecast);
    double flights = lanes_flight_length(lanes);
    CellList cells = {0};
    for (int32_t i = 0; i < planner->sites.count; i++) {
        Cell cell = planner->sites.items[i];
        if (lanes_come_near(lanes, true, cell, SPIRE_REACH)) {
            LIST_PUSH(&cells, cell);
        }
    }
    for (int32_t i = 0; i < min32(cells.count, MAX_SPIRE_TRIALS); i++) {
        Cell cell = cells.items[planner->spire_turn++ % cells.count];
        Command build =
            command_with_tower(COMMAND_BUILD, cell, planner->catalog->towers.items[first].id);
        query_suppose(planner->game, &build);
        forecast_update(planner->forecast);
        query_stop_supposing(planner->game);
        if (lanes_flight_length(lanes) > flights * (1 + planner->style->detour)) {
            insist(planner, first, cell);
        }
        for (int32_t kind = 0; kind < planner->catalog->towers.count; kind++) {
            if (price_from(planner, first, kind) >= 0) {
                consider(planner, kind, cell);
            }
        }
    }
    if (cells.count > 0) {
        forecast_update(planner->forecast);
    }
    free(cells.items);
}

// Closing one breach only moves it along the wall, so a run of them is judged as a whole, and the
// first is bought on the strength of that.
static void consider_reinforcing(PurchasePlanner *planner, int32_t enemy, int32_t spawn)
{
    Game *game = planner->game;
    bool has_towers_to_spare = game->level->map.tower_limit == 0;
    Reinforcement plan;
    reinforcement_plan(&plan, game, planner->blueprint, enemy, spawn,
                       has_towers_to_spare ? planner->cheapest : NO_KIND);
    Purchase first = {0};
    int64_t price = 0;
    for (int32_t i = 0; i < plan.count; i++) {
        const ReinforcementStep *step = &plan.steps[i];
        Purchase purchase = {step->kind, step->cell, price_at(planner, step->kind, step->cell)};
        first = i == 0 ? purchase : first;
        price += purchase.price;
        if (step->lengthens && within_means(planner, price)) {
            reinforcement_suppose(&plan, game, i + 1);
            forecast_update(planner->forecast);
            query_stop_supposing(game);
            offer(planner, first, planner->risk - forecast_risk(planner->forecast), price, 0);
        }
    }
    if (plan.count > 0) {
        forecast_update(planner->forecast);
    }
}

static void consider_breaches(PurchasePlanner *planner)
{
    const Threats threats = *forecast_threats(planner->forecast);
    bool seen[MAX_LANES] = {0};
    for (const Threat *threat = threats.of; threat < threats.of + threats.count; threat++) {
        WalkCosts costs = threat->kind->costs;
        if (!seen[threat->lane] && !threat->kind->flies && (costs.climb_cost || costs.break_cost)) {
            seen[threat->lane] = true;
            consider_reinforcing(planner, threat->kind_index, threat->spawn);
        }
    }
}

Purchase purchase_planner_choose(PurchasePlanner *planner, int64_t purse)
{
    const Game *game = planner->game;
    forecast_update(planner->forecast);
    planner->purse = purse;
    planner->riches_ahead =
        threats_bounty(game->level, game->state.wave + 1, game->state.wave + HORIZON) /
        (threats_wealth(&game->state) + 1);
    planner->income =
        game->state.wave > 0 ? (double)wave_total(game->level, game->state.wave).bounty : 0;
    planner->risk = forecast_risk(planner->forecast);
    planner->best = (Purchase){.kind = NO_KIND};
    planner->best_value = 0;
    if (planner->risk < safe_enough) {
        return planner->best;
    }
    sites_find(&planner->sites, game, planner->blueprint, forecast_lanes(planner->forecast));
    for (int32_t kind = 0; kind < planner->catalog->towers.count; kind++) {
        if (planner->parents[kind] == planner->catalog->wall) {
            consider_family(planner, kind);
            if (planner->catalog->towers.items[kind].tall) {
                consider_spires(planner, kind);
            }
        } else if (planner->parents[kind] != NO_KIND) {
            consider_upgrades_to(planner, kind);
        }
    }
    consider_breaches(planner);
    return planner->best;
}

// Only once the forecast reaches the last wave, since a tower that is idle now may be needed later.
const Tower *purchase_planner_spare_tower(PurchasePlanner *planner)
{
    const Game *game = planner->game;
    if (game->state.wave + HORIZON < game->level->waves.count || planner->best_value == DBL_MAX) {
        return NULL;
    }
    const Tower *spare = NULL;
    double most = 0;
    for (int32_t i = 0; i < game->state.towers.count; i++) {
        const Tower *tower = &game->state.towers.items[i];
        const TowerKind *kind = &planner->catalog->towers.items[tower->weapon.kind];
        if (kind->rate == 0 || kind->tall || tower->weapon.kind == planner->cheapest) {
            continue; // it may be there for what it blocks or boosts
        }
        double loss = forecast_risk_with(planner->forecast, planner->catalog->wall, tower->cell) -
                      planner->risk;
        double gain = query_refund(game, tower) * planner->best_value * spare_worth - loss;
        if (planner->best_value > 0 && gain > most) {
            most = gain;
            spare = tower;
        }
    }
    return spare;
}

const Forecast *purchase_planner_forecast(const PurchasePlanner *planner)
{
    return planner->forecast;
}
