#include "ui/describe/shortcuts.h"

#include "sim/query.h"

enum {
    REFRESH_TICKS = TICKS_PER_SECOND / 2,
    MOST_ENEMIES_TRIED = 64, // each costs a look along the routes found so far
};

#define EVERY_SPAWN UINT64_MAX
_Static_assert(MAX_SPAWNS <= 64, "a set of spawns is 64 bits");

typedef struct {
    Game *game;
    ShortcutList *list;
    bool *road; // by map_index
    Route route;
} Finder;

void shortcuts_free(ShortcutList *list)
{
    for (int32_t i = 0; i < list->count; i++) {
        free(list->items[i].steps.items);
    }
    free(list->items);
    *list = (ShortcutList){0};
}

ShortcutList shortcuts_copy(const ShortcutList *list)
{
    ShortcutList copy = *list;
    LIST_UNSHARE(&copy);
    for (int32_t i = 0; i < copy.count; i++) {
        LIST_UNSHARE(&copy.items[i].steps);
    }
    return copy;
}

static const EnemyKind *kind_at(const Game *game, int32_t kind)
{
    return &game->level->catalog.enemies.items[kind];
}

static Crossing style_of(const EnemyKind *kind)
{
    if (kind->flies || kind->stands) {
        return CROSSING_NONE;
    }
    if (kind->costs.break_cost != COST_BLOCKED) {
        return CROSSING_BREAK;
    }
    if (kind->costs.climb_cost != COST_BLOCKED) {
        return CROSSING_CLIMB;
    }
    return kind->costs.swim_cost != COST_BLOCKED ? CROSSING_SWIM : CROSSING_NONE;
}

static Crossing style_now(const Game *game, const Enemy *enemy)
{
    if (enemy->flies) {
        return CROSSING_NONE;
    }
    return enemy_is_raging(enemy) ? CROSSING_RAGE : style_of(kind_at(game, enemy->kind));
}

// The first of its later phases that walks by new costs of its own, or NO_KIND.
static int32_t coming_phase(const Game *game, const Enemy *enemy)
{
    const EnemyKind *now = kind_at(game, enemy->kind);
    int32_t next = enemy->flies ? NO_KIND : now->next_phase;
    while (next != NO_KIND && (style_of(kind_at(game, next)) == CROSSING_NONE ||
                               walk_costs_equal(kind_at(game, next)->costs, now->costs))) {
        next = kind_at(game, next)->next_phase;
    }
    return next;
}

static uint64_t spawns_of(const Group *group)
{
    return group->spawn == SPAWN_EACH ? EVERY_SPAWN : UINT64_C(1) << group->spawn;
}

// By kind, the spawns that it has yet to set out from. Offspring and phases appear along the way,
// so they are taken to come from wherever their wave does.
static void find_sources(const Game *game, uint64_t sources[MAX_KINDS])
{
    const Level *level = game->level;
    const State *state = &game->state;
    if (state->wave < level->waves.count) {
        Wave wave = level->waves.items[state->wave];
        uint64_t all = 0;
        for (int32_t i = wave.first; i < wave.first + wave.count; i++) {
            sources[level->groups.items[i].enemy] |= spawns_of(&level->groups.items[i]);
            all |= spawns_of(&level->groups.items[i]);
        }
        bool marks[MAX_KINDS] = {false};
        level_mark_kinds(level, state->wave + 1, marks);
        for (int32_t kind = 0; kind < level->catalog.enemies.count; kind++) {
            sources[kind] = marks[kind] && sources[kind] == 0 ? all : sources[kind];
        }
    }
    for (int32_t i = 0; i < state->spawners.count; i++) {
        const Group *group = &level->groups.items[state->spawners.items[i].group];
        sources[group->enemy] |= spawns_of(group);
    }
}

bool shortcuts_are_due(const Game *game)
{
    uint64_t sources[MAX_KINDS] = {0};
    find_sources(game, sources);
    for (int32_t kind = 0; kind < game->level->catalog.enemies.count; kind++) {
        if (sources[kind] != 0 && style_of(kind_at(game, kind)) != CROSSING_NONE) {
            return true;
        }
    }
    for (int32_t i = 0; i < game->state.enemies.count; i++) {
        const Enemy *enemy = &game->state.enemies.items[i];
        if (style_now(game, enemy) != CROSSING_NONE || coming_phase(game, enemy) != NO_KIND) {
            return true;
        }
    }
    return false;
}

int64_t shortcuts_moment(const Game *game)
{
    return (int64_t)(game->state.tick / REFRESH_TICKS) * (MAX_WAVES + 1) + game->state.wave;
}

// Whether one that walks alike already passes that cell, and so goes on as this one would.
static bool is_covered(const Finder *finder, Shortcut wanted, Cell from)
{
    WalkCosts costs = kind_at(finder->game, wanted.kind)->costs;
    for (int32_t i = 0; i < finder->list->count; i++) {
        const Shortcut *known = &finder->list->items[i];
        bool is_alike = known->style == wanted.style && (wanted.is_omen || !known->is_omen) &&
                        walk_costs_equal(kind_at(finder->game, known->kind)->costs, costs);
        for (int32_t step = 0; is_alike && step < known->steps.count; step++) {
            if (cell_equal(known->steps.items[step].cell, from)) {
                return true;
            }
        }
    }
    return false;
}

static bool is_wanted(const Finder *finder, Shortcut shortcut, Cell from)
{
    return finder->list->count < MAX_SHORTCUTS && !is_covered(finder, shortcut, from);
}

static Crossing crossing_of(Game *game, const Shortcut *shortcut, Cell cell)
{
    if (grid_cost(query_ground(game), cell) != COST_BLOCKED) {
        return CROSSING_NONE;
    }
    if (map_terrain(query_map(game), cell)->swimmable) {
        return CROSSING_SWIM;
    }
    if (shortcut->style == CROSSING_RAGE) {
        return CROSSING_RAGE;
    }
    return query_breaks(game, shortcut->kind, cell) ? CROSSING_BREAK : CROSSING_CLIMB;
}

static void keep_route(Finder *finder, Shortcut shortcut)
{
    const Map *map = query_map(finder->game);
    for (int32_t i = 0; i < finder->route.cells.count; i++) {
        Cell cell = finder->route.cells.items[i];
        LIST_PUSH(&shortcut.steps, (ShortcutStep){cell, finder->road[map_index(map, cell)],
                                                  crossing_of(finder->game, &shortcut, cell)});
    }
    if (shortcut.steps.count > 0) {
        LIST_PUSH(finder->list, shortcut);
    }
}

static void mark_road(Finder *finder)
{
    const Map *map = query_map(finder->game);
    finder->road = mem_alloc(map_size(map), sizeof *finder->road);
    for (int32_t spawn = 0; spawn < map->course.spawns.count; spawn++) {
        query_route(finder->game, spawn, &finder->route);
        for (int32_t i = 0; i < finder->route.cells.count; i++) {
            finder->road[map_index(map, finder->route.cells.items[i])] = true;
        }
    }
}

static void find_from_spawns(Finder *finder)
{
    Game *game = finder->game;
    const Course *course = &game->level->map.course;
    uint64_t sources[MAX_KINDS] = {0};
    find_sources(game, sources);
    for (int32_t kind = 0; kind < game->level->catalog.enemies.count; kind++) {
        const EnemyKind *row = kind_at(game, kind);
        Shortcut shortcut = {kind, style_of(row), .is_omen = row->phase_at > 0};
        uint64_t spawns = shortcut.style == CROSSING_NONE ? 0 : sources[kind];
        for (int32_t spawn = 0; spawn < course->spawns.count; spawn++) {
            if ((spawns >> spawn & 1) && is_wanted(finder, shortcut, course->spawns.items[spawn])) {
                query_route_of(game, kind, spawn, &finder->route);
                keep_route(finder, shortcut);
            }
        }
    }
}

// The newest are hindmost, so their routes cover most of the others'.
static void find_from_enemies(Finder *finder)
{
    Game *game = finder->game;
    int32_t tried = 0;
    for (int32_t i = game->state.enemies.count - 1; i >= 0; i--) {
        const Enemy *enemy = &game->state.enemies.items[i];
        Cell from = point_cell(enemy->motion.to);
        Shortcut own = {enemy->kind, .style = style_now(game, enemy)};
        if (own.style != CROSSING_NONE && tried++ < MOST_ENEMIES_TRIED &&
            is_wanted(finder, own, from)) {
            query_route_ahead(game, enemy, NO_KIND, &finder->route);
            keep_route(finder, own);
        }
        Shortcut later = {coming_phase(game, enemy), .is_omen = true};
        if (later.kind != NO_KIND) {
            later.style = style_of(kind_at(game, later.kind));
            if (is_wanted(finder, later, from)) {
                query_route_ahead(game, enemy, later.kind, &finder->route);
                keep_route(finder, later);
            }
        }
    }
}

void shortcuts_find(Game *game, ShortcutList *list)
{
    shortcuts_free(list);
    if (!shortcuts_are_due(game)) {
        return;
    }
    Finder finder = {game, .list = list};
    mark_road(&finder);
    find_from_spawns(&finder);
    find_from_enemies(&finder);
    free(finder.road);
    free(finder.route.cells.items);
}

Crossing shortcut_crossing_at(const Shortcut *shortcut, Cell cell)
{
    for (int32_t i = 0; i < shortcut->steps.count; i++) {
        if (cell_equal(shortcut->steps.items[i].cell, cell)) {
            return shortcut->steps.items[i].crossing;
        }
    }
    return CROSSING_NONE;
}
