#include "bot/player/purchase_planner.h"

#include <float.h>

#include "bot/player/threats.h"
#include "sim/level/wave_total.h"
#include "sim/query.h"

enum {
    SHORTLIST = 2,        // cells for each kind that get a whole forecast
    MAX_SITES = 400,      // a larger map is sampled
    SITE_REACH = 3,       // cells from a lane
    SPIRE_REACH = 900,    // thousandths of a cell from a flight
    MAX_SPIRE_TRIALS = 8, // for each choice, as each plans the flights again
    MAX_NEW_TIER = 2,     // dearer towers are reached by upgrading
};

static const double safe_enough = 1e-6;
static const double waves_of_saving = 2;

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
    CellList sites;             // walls, and grass where a tower would change no route
    int32_t spire_turn;

    // Of the choice being made.
    int64_t purse;
    double income;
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

PurchasePlanner *purchase_planner_create(Game *game, const Blueprint *blueprint, const Style *style)
{
    PurchasePlanner *planner = mem_alloc(1, sizeof *planner);
    planner->game = game;
    planner->catalog = &game->level->catalog;
    planner->blueprint = blueprint;
    planner->style = style;
    planner->forecast = forecast_create(game, style);
    find_parents(planner);
    return planner;
}

void purchase_planner_free(PurchasePlanner *planner)
{
    forecast_free(planner->forecast);
    free(planner->sites.items);
    free(planner);
}

static bool is_site(const PurchasePlanner *planner, Cell cell)
{
    const Game *game = planner->game;
    const Tower *tower = query_tower(game, cell);
    if (tower) {
        return tower->weapon.kind == planner->catalog->wall;
    }
    return map_can_build(&game->level->map, cell) && !blueprint_is_path(planner->blueprint, cell);
}

static void add_sites_around(PurchasePlanner *planner, Cell centre, bool *seen)
{
    const Map *map = &planner->game->level->map;
    for (int32_t y = centre.y - SITE_REACH; y <= centre.y + SITE_REACH; y++) {
        for (int32_t x = centre.x - SITE_REACH; x <= centre.x + SITE_REACH; x++) {
            Cell cell = {x, y};
            if (map_contains(map, cell) && !seen[map_index(map, cell)]) {
                seen[map_index(map, cell)] = true;
                if (is_site(planner, cell)) {
                    LIST_PUSH(&planner->sites, cell);
                }
            }
        }
    }
}

static void find_sites(PurchasePlanner *planner)
{
    const Map *map = &planner->game->level->map;
    const Lanes *lanes = forecast_lanes(planner->forecast);
    bool *seen = mem_alloc(map_size(map), sizeof *seen);
    for (const Lane *lane = lanes->of; lane < lanes->of + lanes->count; lane++) {
        for (int32_t i = 0; !lane->air && i < lane->count; i++) {
            seen[map_index(map, point_cell(lane->at[i]))] = true;
        }
    }
    CellList *sites = &planner->sites;
    sites->count = 0;
    for (const Lane *lane = lanes->of; lane < lanes->of + lanes->count; lane++) {
        for (int32_t i = 0; i < lane->count; i++) {
            add_sites_around(planner, point_cell(lane->at[i]), seen);
        }
    }
    free(seen);
    for (int32_t i = 0; sites->count > MAX_SITES && i < MAX_SITES; i++) {
        sites->items[i] = sites->items[(int64_t)i * sites->count / MAX_SITES];
    }
    sites->count = min32(sites->count, MAX_SITES);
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
    return price_from(planner, catalog->wall, kind) + catalog->towers.items[catalog->wall].cost;
}

bool purchase_planner_step(const PurchasePlanner *planner, const Purchase *purchase,
                           Command *command)
{
    const Tower *tower = query_tower(planner->game, purchase->cell);
    int32_t from = tower ? tower->weapon.kind : planner->catalog->wall;
    int32_t kind = purchase->kind;
    while (kind != NO_KIND && planner->parents[kind] != from) {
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

static void consider(PurchasePlanner *planner, int32_t kind, Cell cell)
{
    Purchase purchase = {kind, cell, price_at(planner, kind, cell)};
    if (!within_means(planner, purchase.price)) {
        return;
    }
    const Style *style = planner->style;
    const Tower *tower = query_tower(planner->game, cell);
    bool is_new = !tower || tower->weapon.kind == planner->catalog->wall;
    double shortfall = (double)max64(purchase.price - planner->purse, 0);
    double outlay = ((double)purchase.price + 1 + (is_new ? style->rent : 0)) *
                    (1 + style->haste * shortfall / (planner->income + 1));
    double gain = planner->risk - forecast_risk_with(planner->forecast, kind, cell);
    double value = gain * style->liking[kind] / outlay;
    if (value > planner->best_value && can_begin(planner, &purchase)) {
        planner->best = purchase;
        planner->best_value = value;
    }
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

// The cells that suit a first-tier kind are tried for what it grows into as well.
static void consider_family(PurchasePlanner *planner, int32_t first)
{
    const Catalog *catalog = planner->catalog;
    const TowerKind *kinds = catalog->towers.items;
    int32_t model = first;
    if (kinds[first].range == 0 && kinds[first].upgrade_count > 0) {
        model = kinds[first].upgrades[0];
    }
    Shortlist list = {0};
    for (int32_t i = 0; i < planner->sites.count; i++) {
        Cell cell = planner->sites.items[i];
        shortlist_add(&list, cell, forecast_promise(planner->forecast, model, cell));
    }
    for (int32_t kind = 0; kind < catalog->towers.count; kind++) {
        if (kinds[kind].tier <= MAX_NEW_TIER && price_from(planner, first, kind) >= 0) {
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
        forecast_update(planner->forecast, &cell);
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
        forecast_update(planner->forecast, NULL);
    }
    free(cells.items);
}

Purchase purchase_planner_choose(PurchasePlanner *planner, int64_t purse)
{
    const Game *game = planner->game;
    forecast_update(planner->forecast, NULL);
    planner->purse = purse;
    planner->income =
        game->state.wave > 0 ? (double)wave_total(game->level, game->state.wave).bounty : 0;
    planner->risk = forecast_risk(planner->forecast);
    planner->best = (Purchase){.kind = NO_KIND};
    planner->best_value = 0;
    if (planner->risk < safe_enough) {
        return planner->best;
    }
    find_sites(planner);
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
    return planner->best;
}

Cell purchase_planner_warden_post(const PurchasePlanner *planner)
{
    const Lanes *lanes = forecast_lanes(planner->forecast);
    Shortlist list = {.cells = {planner->game->state.warden.goal}};
    for (const Lane *lane = lanes->of; lane < lanes->of + lanes->count; lane++) {
        for (int32_t i = 0; !lane->air && i < lane->count; i++) {
            Cell cell = point_cell(lane->at[i]);
            if (blueprint_is_path(planner->blueprint, cell)) {
                shortlist_add(&list, cell,
                              forecast_promise(planner->forecast, planner->catalog->warden, cell));
            }
        }
    }
    return list.cells[0];
}
