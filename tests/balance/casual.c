#include "balance/casual.h"

#include "balance/fence.h"
#include "bot/player/casting.h"
#include "bot/player/lanes.h"
#include "bot/player/threats.h"
#include "sim/query.h"

enum {
    WALL_SHARE = 4, // one part in this many
    TOWERS_BEFORE_UPGRADES = 8,
    FIRST_SLOWER = 4,
    TOWERS_PER_SLOWER = 6,
    LONG_WAY_ROUND = 3 * MILLI,
    WAVES_SEEN = 3,
    PATIENCE = 20, // seconds for which it tries to finish a fence
};

typedef struct {
    Game *game;
    const Catalog *catalog;
    const ShoppingList *list; // or NULL
    Cell last_wall;
    bool mazed; // no fence would add anything
    int32_t wall_gold;
    CellList planned;
    CellList built;
    int32_t waited;
    int32_t towers;
    int32_t slowers;
    int32_t purchases;
    int32_t turn;             // the kind to buy next, or the item of the list
    int32_t grown[MAX_KINDS]; // upgrades from each kind, which take its branches in turn
    int32_t posted_wave;
    Style style;
    Lanes lanes;
} Casual;

static Refusal order(Casual *casual, Cell cell, int32_t kind)
{
    CommandType type = query_tower(casual->game, cell) ? COMMAND_UPGRADE : COMMAND_BUILD;
    Command command = command_with_tower(type, cell, casual->catalog->towers.items[kind].id);
    return game_apply(casual->game, &command);
}

static Milli flight_if_built(Game *game, Cell cell, const TowerKind *kind, PointList *corners)
{
    Command command = command_with_tower(COMMAND_BUILD, cell, kind->id);
    query_suppose(game, &command);
    Milli length = query_flight(game, 0, corners);
    query_stop_supposing(game);
    return length;
}

// A spire if one is on offer and would send the flyers a long way round.
static int32_t block_for(const Casual *casual, Cell cell)
{
    const Catalog *catalog = casual->catalog;
    int32_t block = catalog->wall;
    PointList corners = {0};
    for (int32_t kind = 0; !casual->list && kind < catalog->towers.count; kind++) {
        if (catalog->towers.items[kind].tall && catalog_can_build(catalog, kind) &&
            level_has_flyers(casual->game->level) &&
            flight_if_built(casual->game, cell, &catalog->towers.items[kind], &corners) >
                query_flight(casual->game, 0, &corners) + LONG_WAY_ROUND) {
            block = kind;
        }
    }
    free(corners.items);
    return block;
}

// False while it is waiting to finish a fence.
static bool build_walls(Casual *casual)
{
    CellList *planned = &casual->planned;
    for (int32_t i = 0; i < casual->built.count; i++) {
        if (query_is_free(casual->game, casual->built.items[i])) {
            order(casual, casual->built.items[i], catalog_find_tower(casual->catalog, "gun"));
        }
    }
    if (planned->count == 0 && !casual->mazed &&
        casual->wall_gold * WALL_SHARE <= threats_wealth(&casual->game->state)) {
        fence_choose(casual->game, casual->last_wall, planned);
        casual->mazed = planned->count == 0;
        casual->last_wall = casual->mazed ? casual->last_wall : planned->items[planned->count / 2];
        casual->wall_gold +=
            planned->count * casual->catalog->towers.items[casual->catalog->wall].cost;
        casual->waited = 0;
    }
    for (int32_t i = planned->count - 1; i >= 0; i--) {
        Cell cell = planned->items[i];
        if (order(casual, cell, block_for(casual, cell)) == REFUSAL_NONE) {
            LIST_PUSH(&casual->built, cell);
            planned->items[i] = planned->items[--planned->count];
        }
    }
    if (++casual->waited > PATIENCE) {
        planned->count = 0;
    }
    return planned->count == 0;
}

// It has read the enemies' cards: flak is for flyers, and small hits are no good against armour.
static bool suits_the_waves(const Casual *casual, const TowerKind *tower)
{
    Threats threats;
    threats_gather(&threats, casual->game);
    bool has_target = false;
    for (const Threat *threat = threats.of; threat < threats.of + threats.count; threat++) {
        if (threat->ahead >= WAVES_SEEN) {
            break;
        }
        if (tower->damage < threat->kind->armour && tower->effects.burn == 0 &&
            tower->effects.slow == 0) {
            return false;
        }
        has_target = has_target || tower->hits & (threat->kind->flies ? HITS_AIR : HITS_GROUND);
    }
    return has_target;
}

static bool is_wanted(const Casual *casual, int32_t kind)
{
    const TowerKind *tower = &casual->catalog->towers.items[kind];
    bool enough_slowers = casual->towers < casual->slowers * TOWERS_PER_SLOWER + FIRST_SLOWER;
    return catalog_can_build(casual->catalog, kind) && suits_the_waves(casual, tower) &&
           !(tower->effects.slow > 0 && enough_slowers);
}

static double coverage(const Casual *casual, const TowerKind *kind, Cell cell)
{
    double length = 0;
    for (int32_t l = 0; l < casual->lanes.count; l++) {
        Cover cover;
        lanes_cover(&casual->lanes.of[l], kind, cell, kind->range, &cover);
        length += cover.length;
    }
    return length;
}

// Walls are preferred to open grass, which it only uses beside the route.
static bool place_tower(Casual *casual, int32_t index)
{
    const Map *map = &casual->game->level->map;
    const TowerKind *kind = &casual->catalog->towers.items[index];
    if (casual->game->state.gold < kind->cost) {
        return false;
    }
    lanes_trace(&casual->lanes, casual->game);
    Cell best = {-1, -1};
    double most = 0;
    for (int32_t i = 0; i < (int32_t)map_size(map); i++) {
        Cell cell = map_cell(map, i);
        const Tower *tower = query_tower(casual->game, cell);
        bool usable = tower ? tower->weapon.kind == casual->catalog->wall
                            : query_is_free(casual->game, cell) &&
                                  !lanes_come_near(&casual->lanes, false, cell, 0);
        double worth = usable ? coverage(casual, kind, cell) * (tower ? 1.5 : 1) : 0;
        if (worth > most) {
            most = worth;
            best = cell;
        }
    }
    return order(casual, best, index) == REFUSAL_NONE;
}

static bool buy_tower(Casual *casual)
{
    int32_t kinds = casual->catalog->towers.count;
    for (int32_t skipped = 0; !is_wanted(casual, casual->turn); skipped++) {
        if (skipped == kinds) {
            return false;
        }
        casual->turn = (casual->turn + 1) % kinds;
    }
    if (!place_tower(casual, casual->turn)) {
        return false;
    }
    casual->slowers += casual->catalog->towers.items[casual->turn].effects.slow > 0;
    casual->turn = (casual->turn + 1) % kinds;
    casual->towers++;
    return true;
}

static bool can_grow(const Catalog *catalog, const TowerKind *kind)
{
    return kind->tier > 0 && kind->upgrade_count > 0 &&
           !catalog->towers.items[kind->upgrades[0]].locked;
}

// The oldest of the towers that have grown least. NULL if none can grow.
static const Tower *next_to_upgrade(const Casual *casual)
{
    const State *state = &casual->game->state;
    const Tower *chosen = NULL;
    int32_t lowest = INT32_MAX;
    for (int32_t i = 0; i < state->towers.count; i++) {
        const TowerKind *kind = &casual->catalog->towers.items[state->towers.items[i].weapon.kind];
        if (can_grow(casual->catalog, kind) && kind->tier < lowest &&
            suits_the_waves(casual, kind)) {
            lowest = kind->tier;
            chosen = &state->towers.items[i];
        }
    }
    return chosen;
}

static bool buy_in_turn(Casual *casual)
{
    const Tower *tower = next_to_upgrade(casual);
    if (!tower || casual->towers < TOWERS_BEFORE_UPGRADES || casual->purchases % 2 == 0) {
        return buy_tower(casual);
    }
    const TowerKind *kind = &casual->catalog->towers.items[tower->weapon.kind];
    int32_t *grown = &casual->grown[tower->weapon.kind];
    if (order(casual, tower->cell, kind->upgrades[*grown % kind->upgrade_count]) != REFUSAL_NONE) {
        return false;
    }
    ++*grown;
    return true;
}

// Of the towers that grow into a kind, the one that would have most of the route in range; or NULL.
static const Tower *best_to_become(Casual *casual, int32_t kind)
{
    const State *state = &casual->game->state;
    const Tower *best = NULL;
    double most = -1;
    for (int32_t i = 0; i < state->towers.count; i++) {
        const Tower *tower = &state->towers.items[i];
        if (catalog_can_upgrade(casual->catalog, tower->weapon.kind, kind)) {
            double worth = coverage(casual, &casual->catalog->towers.items[kind], tower->cell);
            best = worth > most ? tower : best;
            most = worth > most ? worth : most;
        }
    }
    return best;
}

static bool buy_from_list(Casual *casual)
{
    for (int32_t skipped = 0; skipped < SHOPPING_ITEMS; skipped++) {
        int32_t kind = casual->list->kinds[casual->turn % SHOPPING_ITEMS];
        const TowerKind *item = &casual->catalog->towers.items[kind];
        if (!item->locked && casual->game->state.gold < item->cost &&
            (item->tier == 1 || best_to_become(casual, kind))) {
            return false;
        }
        casual->turn++;
        const Tower *tower = item->locked || item->tier == 1 ? NULL : best_to_become(casual, kind);
        if (tower ? order(casual, tower->cell, kind) == REFUSAL_NONE
                  : catalog_can_build(casual->catalog, kind) && place_tower(casual, kind)) {
            return true;
        }
    }
    return false;
}

static void post_warden(Casual *casual)
{
    const TowerKind *warden = &casual->catalog->towers.items[casual->catalog->warden];
    lanes_trace(&casual->lanes, casual->game);
    Command move = {.type = COMMAND_MOVE};
    double most = 0;
    for (int32_t i = 0; i < casual->lanes.of[0].count; i++) {
        Cell cell = point_cell(casual->lanes.of[0].at[i]);
        double worth = coverage(casual, warden, cell);
        move.cell = worth > most ? cell : move.cell;
        most = worth > most ? worth : most;
    }
    game_apply(casual->game, &move);
}

static void join_in(Casual *casual)
{
    Game *game = casual->game;
    Command cast;
    if (casting_choose(game, &casual->style, &cast)) {
        game_apply(game, &cast);
    }
    if (game->level->map.has_warden && casual->posted_wave < game->state.wave) {
        casual->posted_wave = game->state.wave;
        post_warden(casual);
    }
}

void casual_play(Game *game, CasualHabits habits)
{
    Casual *casual = mem_alloc(1, sizeof *casual);
    casual->game = game;
    casual->list = habits.list;
    style_reset(&casual->style);
    casual->catalog = &game->level->catalog;
    casual->last_wall = (Cell){game->level->map.width / 2, game->level->map.height / 2};
    while (game->state.result == RESULT_RUNNING) {
        while (build_walls(casual) && (habits.list ? buy_from_list(casual) : buy_in_turn(casual))) {
            casual->purchases++;
        }
        if (habits.joins_in) {
            join_in(casual);
        }
        if (game->state.enemies.count == 0 && game->state.spawners.count == 0) {
            game_apply(game, &(Command){.type = COMMAND_WAVE});
        }
        for (int32_t i = 0; i < TICKS_PER_SECOND; i++) {
            game_step(game);
        }
    }
    free(casual->planned.items);
    free(casual->built.items);
    free(casual);
}
