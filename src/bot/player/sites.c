#include "bot/player/sites.h"

#include "sim/query.h"

enum {
    MAX_SITES = 400, // a larger map is sampled
    SITE_REACH = 3,  // cells from a lane
    HIGH_REACH = 7,  // likewise, for ground that adds range
};

typedef struct {
    CellList *sites;
    const Game *game;
    const Blueprint *blueprint;
    bool *seen; // by map_index
} SiteSearch;

// Trees are cleared and built on in one go, so that opens no way.
static bool is_site(const SiteSearch *search, Cell cell)
{
    const Game *game = search->game;
    const Tower *tower = query_tower(game, cell);
    if (tower) {
        return tower->weapon.kind == game->level->catalog.wall;
    }
    if (map_terrain(query_map(game), cell)->clear_cost > 0) {
        return game->level->map.terrains.items[OPEN_GROUND].buildable;
    }
    return query_is_free(game, cell) && !blueprint_is_path(search->blueprint, cell);
}

static void add_sites_around(SiteSearch *search, Cell centre)
{
    const Map *map = query_map(search->game);
    for (int32_t dy = -HIGH_REACH; dy <= HIGH_REACH; dy++) {
        for (int32_t dx = -HIGH_REACH; dx <= HIGH_REACH; dx++) {
            Cell cell = {centre.x + dx, centre.y + dy};
            if (!map_contains(map, cell) || search->seen[map_index(map, cell)]) {
                continue;
            }
            if (max32(abs(dx), abs(dy)) <= SITE_REACH || map_terrain(map, cell)->boost_range > 0) {
                search->seen[map_index(map, cell)] = true;
                if (is_site(search, cell)) {
                    LIST_PUSH(search->sites, cell);
                }
            }
        }
    }
}

static bool is_ordinary_walk(const Lane *lane)
{
    return !lane->air && walk_costs_equal(lane->costs, (WalkCosts){0});
}

void sites_find(CellList *sites, const Game *game, const Blueprint *blueprint, const Lanes *lanes)
{
    const Map *map = query_map(game);
    SiteSearch search = {sites, game, blueprint, mem_alloc(map_size(map), sizeof(bool))};
    for (const Lane *lane = lanes->of; lane < lanes->of + lanes->count; lane++) {
        for (int32_t i = 0; is_ordinary_walk(lane) && i < lane->count; i++) {
            search.seen[map_index(map, point_cell(lane->at[i]))] = true;
        }
    }
    sites->count = 0;
    for (const Lane *lane = lanes->of; lane < lanes->of + lanes->count; lane++) {
        for (int32_t i = 0; i < lane->count; i++) {
            add_sites_around(&search, point_cell(lane->at[i]));
        }
    }
    free(search.seen);
    for (int32_t i = 0; sites->count > MAX_SITES && i < MAX_SITES; i++) {
        sites->items[i] = sites->items[(int64_t)i * sites->count / MAX_SITES];
    }
    sites->count = min32(sites->count, MAX_SITES);
}

// Of all the deaths so far.
static double share_dying_near(const Game *game, Cell cell, Milli range)
{
    const Tally *deaths = &game->state.deaths;
    double near = 0;
    double all = 1;
    for (const Count *count = deaths->items; count && count < deaths->items + deaths->count;
         count++) {
        Point at = cell_centre(map_cell(&game->level->map, count->key));
        all += (double)count->amount;
        if (point_distance_squared(at, cell_centre(cell)) <= (int64_t)range * range) {
            near += (double)count->amount;
        }
    }
    return near / all;
}

Cell sites_warden_post(const Game *game, const Blueprint *blueprint, const Forecast *forecast)
{
    const Lanes *lanes = forecast_lanes(forecast);
    const Weapon *weapon = &game->state.warden.weapon;
    Milli range = query_firepower(game, weapon).range;
    bool is_learning = query_warden_level(game).needed > 0;
    Cell best = game->state.warden.goal;
    double most = 0;
    for (const Lane *lane = lanes->of; lane < lanes->of + lanes->count; lane++) {
        for (int32_t i = 0; is_ordinary_walk(lane) && i < lane->count; i++) {
            Cell cell = point_cell(lane->at[i]);
            if (!blueprint_is_path(blueprint, cell)) {
                continue;
            }
            double worth = forecast_promise(forecast, weapon->kind, cell) *
                           (1 + (is_learning ? share_dying_near(game, cell, range) : 0));
            if (worth > most) {
                most = worth;
                best = cell;
            }
        }
    }
    return best;
}
