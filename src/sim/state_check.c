#include "sim/state_check.h"

#include "base/translate.h"
#include "sim/boon_level.h"
#include "sim/fight/ailments.h"
#include "sim/move/board.h"
#include "sim/move/footing.h"
#include "sim/move/motion.h"
#include "sim/move/travel.h"
#include "sim/move/warden.h"
#include "sim/query.h"
#include "sim/state/game_access.h"

static bool is_in_sky(const Map *map, Point point)
{
    return point.x >= -MILLI / 2 && point.x <= map->width * MILLI - MILLI / 2 &&
           point.y >= -MILLI / 2 && point.y <= map->height * MILLI - MILLI / 2;
}

static bool is_on_course(const Map *map, const Motion *motion)
{
    bool within = motion->paces < motion->length || motion->paces == 0;
    return within && is_in_sky(map, motion->from) && is_in_sky(map, motion->to);
}

static bool clock_fits(const Level *level, const State *state)
{
    bool counting = state->wave > 0 && state->wave < level->waves.count;
    bool can_run = state->lives > 0 && state->tick < MAX_TICKS && state->next_id < MAX_ID;
    return state->wave <= level->waves.count && state->lives <= level->map.lives &&
           (!counting || state->next_wave_at > state->tick) &&
           (state->result != RESULT_RUNNING || can_run);
}

// What the state has put on a cell.
enum {
    CELL_CLEARED = 1,
    CELL_TAKEN = 2,
};

static bool clearing_fits(const Map *map, Cell cell, uint8_t *cells)
{
    return map_contains(map, cell) && map_terrain(map, cell)->clear_cost > 0 &&
           (cells[map_index(map, cell)] ^= CELL_CLEARED);
}

// The cell's terrain, or NULL if it is off the map or has been taken before.
static const TerrainKind *take_cell(const Map *map, Cell cell, uint8_t *cells)
{
    if (!map_contains(map, cell) || !((cells[map_index(map, cell)] ^= CELL_TAKEN) & CELL_TAKEN)) {
        return NULL;
    }
    return cells[map_index(map, cell)] & CELL_CLEARED ? &map->terrains.items[OPEN_GROUND]
                                                      : map_terrain(map, cell);
}

static bool tower_fits(const Level *level, const Tower *tower, uint8_t *cells)
{
    const TerrainKind *terrain = take_cell(&level->map, tower->cell, cells);
    return terrain && terrain->buildable && tower->weapon.kind < level->catalog.towers.count &&
           tower->fresh <= tower->paid;
}

static bool cast_fits(const Level *level, const State *state, int32_t index, uint8_t *cells)
{
    const Cast *cast = &state->casts.items[index];
    bool fits = cast->power < level->catalog.powers.count && index < level->map.power_limit &&
                map_contains(&level->map, cast->cell) &&
                (cast->until == 0 || cast->until > state->tick);
    for (int32_t i = 0; fits && i < index; i++) {
        fits = state->casts.items[i].power != cast->power;
    }
    if (!fits || cast->until == 0 || !level->catalog.powers.items[cast->power].wall) {
        return fits;
    }
    const TerrainKind *terrain = take_cell(&level->map, cast->cell, cells);
    return terrain && terrain->cost != COST_BLOCKED && !terrain_is_landmark(terrain);
}

static bool board_fits(const Level *level, const State *state)
{
    uint8_t *cells = mem_alloc(map_size(&level->map), sizeof *cells);
    bool fits = true;
    for (int32_t i = 0; fits && i < state->clearings.count; i++) {
        fits = clearing_fits(&level->map, state->clearings.items[i], cells);
    }
    for (int32_t i = 0; fits && i < state->towers.count; i++) {
        fits = tower_fits(level, &state->towers.items[i], cells);
    }
    for (int32_t i = 0; fits && i < state->casts.count; i++) {
        fits = cast_fits(level, state, i, cells);
    }
    free(cells);
    return fits;
}

static bool prizes_fit(const Level *level, const State *state)
{
    int64_t away = 0;
    bool fit = true;
    for (int32_t i = 0; i < state->prizes.count; i++) {
        away += state->prizes.items[i].lives;
        fit &= is_in_sky(&level->map, state->prizes.items[i].at);
    }
    for (int32_t i = 0; i < state->enemies.count; i++) {
        const Enemy *enemy = &state->enemies.items[i];
        away += enemy->carrying;
        fit &= enemy->returning ? level->map.raid : enemy->carrying == 0;
    }
    return fit && away == state->lives_away && away <= state->lives &&
           (away == 0 || level->map.raid);
}

static bool hidden_effects_fit(const Level *level, const State *state)
{
    static const BigMilli strongest[AILMENT_COUNT] = {MILLI, MAX_MULTIPLIER, MAX_AMOUNT};
    bool fit = true;
    for (int32_t i = 0; i < state->hidden.count; i++) {
        const LastingEffect *effect = &state->hidden.items[i];
        fit &= catalog_has_source(&level->catalog, effect->source) &&
               effect->strength <= strongest[effect->ailment] &&
               (i == 0 || ailments_compare(effect - 1, effect) < 0);
    }
    return fit;
}

static bool enemies_fit(const Level *level, const State *state)
{
    int32_t last_id = 0;
    for (int32_t i = 0; i < state->enemies.count; i++) {
        const Enemy *enemy = &state->enemies.items[i];
        bool in_order = enemy->id > last_id && enemy->id < state->next_id;
        bool known = enemy->kind < level->catalog.enemies.count &&
                     enemy->moves_as <= level->catalog.enemies.count &&
                     enemy->spawn < level->map.course.spawns.count &&
                     catalog_has_source(&level->catalog, enemy->burn_kind) &&
                     enemy->group < level->groups.count && enemy->wave <= state->wave;
        bool hunts_rightly = enemy->patience == 0 || enemy->visited == VISITED_ALL;
        if (!in_order || !known || !hunts_rightly || !is_on_course(&level->map, &enemy->motion)) {
            return false;
        }
        last_id = enemy->id;
    }
    return state->enemies.count <= MAX_FIELD_ENEMIES;
}

static bool warden_fits(const Level *level, const State *state)
{
    const Warden *warden = &state->warden;
    if (!is_on_course(&level->map, &warden->motion)) {
        return false;
    }
    if (!level->map.has_warden) {
        return warden->health == 0 && warden->weapon.kind == 0;
    }
    return warden->weapon.kind == level->catalog.warden && map_contains(&level->map, warden->goal);
}

static bool the_rest_fits(const Level *level, const State *state)
{
    bool fit = true;
    for (int32_t i = 0; i < state->shots.count; i++) {
        fit &= state->shots.items[i].kind < level->catalog.towers.count;
    }
    for (int32_t i = 0; i < state->rubble.count; i++) {
        fit &= map_contains(&level->map, state->rubble.items[i].cell);
    }
    for (int32_t i = 0; i < state->spawners.count; i++) {
        const Spawner *spawner = &state->spawners.items[i];
        fit &= spawner->group < level->groups.count && spawner->wave <= state->wave &&
               spawner->start <= state->tick;
    }
    return fit;
}

static bool tally_fits(const Tally *tally, int32_t least_key, int32_t key_count)
{
    int32_t end = least_key + key_count;
    for (int32_t i = 0; i < tally->count; i++) {
        if (tally->items[i].key < least_key || tally->items[i].key >= end) {
            return false;
        }
        least_key = tally->items[i].key + 1;
    }
    return true;
}

static bool tallies_fit(const Level *level, const State *state)
{
    for (int32_t i = 0; i < state->damage.count; i++) {
        if (!catalog_has_source(&level->catalog, state->damage.items[i].key)) {
            return false;
        }
    }
    for (int32_t i = 0; i < state->leakers.count; i++) {
        if (state->leakers.items[i].key % MAX_KINDS >= level->catalog.enemies.count) {
            return false;
        }
    }
    return tally_fits(&state->leakers, leaker_key(1, 0), state->wave * MAX_KINDS) &&
           tally_fits(&state->damage, 0, FIRST_POWER_SOURCE + MAX_POWERS) &&
           tally_fits(&state->bonuses, 1, state->wave) &&
           tally_fits(&state->leaks, 1, state->wave) &&
           tally_fits(&state->deaths, 0, (int32_t)map_size(&level->map));
}

static bool is_open_centre(const Grid *ground, Point point)
{
    Cell cell = point_cell(point);
    return point_equal(point, cell_centre(cell)) && grid_cost(ground, cell) != COST_BLOCKED;
}

// The cell's cost may have changed since the step began, so any cost that a cell can have will do.
static bool is_true_step(const Grid *ground, const Motion *motion)
{
    Milli across = abs(motion->to.x - motion->from.x);
    Milli down = abs(motion->to.y - motion->from.y);
    if (!is_open_centre(ground, motion->to) ||
        !point_equal(motion->from, cell_centre(point_cell(motion->from))) || across > MILLI ||
        down > MILLI) {
        return false;
    }
    if (across + down == 0) {
        return motion->length == 0;
    }
    int32_t least = (across > 0 && down > 0 ? COST_DIAGONAL : COST_STEP) * PACES_PER_COST;
    return motion->length % least == 0 && motion->length >= least &&
           motion->length / least <= COST_DEAREST / COST_STEP;
}

static bool is_true_leg(Sky *sky, const Motion *motion)
{
    Motion again = motion_standing(motion->from);
    motion_fly(&again, motion->to);
    return again.length == motion->length && sky_reaches(sky, motion->to);
}

static bool can_go_on(Game *game, const Enemy *enemy)
{
    bool in_turn = (enemy->visited & (enemy->visited + 1)) == 0;
    return enemy->health <= enemy->max_health && enemy->shield <= enemy->max_shield &&
           (in_turn || game->level->map.course.visit == VISIT_ANY) &&
           (enemy->flies
                ? !enemy->returning && is_true_leg(footing_sky(game, enemy), &enemy->motion)
                : is_true_step(&footing_gait(game, enemy)->grid, &enemy->motion)) &&
           travel_can_finish(game, enemy);
}

static const char *check_routes(Game *game)
{
    const State *state = &game->state;
    for (int32_t i = 0; i < game->level->map.course.spawns.count; i++) {
        if (query_route_cost(game, i) == COST_NO_ROUTE) {
            return TRANSLATABLE("its towers cut a spawn off");
        }
    }
    for (int32_t i = 0; i < state->enemies.count; i++) {
        if (!can_go_on(game, &state->enemies.items[i])) {
            return TRANSLATABLE("an enemy is somewhere or something that it cannot be");
        }
    }
    if (state->warden.health > 0 && (state->warden.health > warden_level(game).max_health ||
                                     !is_true_step(query_ground(game), &state->warden.motion))) {
        return TRANSLATABLE("the warden is somewhere that it cannot be");
    }
    return NULL;
}

static bool boons_fit(const Level *level, const State *state)
{
    const Catalog *catalog = &level->catalog;
    int64_t chosen = 0;
    for (int32_t i = 0; i < state->boons.count; i++) {
        int32_t modifier = state->boons.items[i].modifier;
        if (modifier >= catalog->modifiers.count || level->map.boon_every == 0 ||
            !modifier_is_boon(&catalog->modifiers.items[modifier])) {
            return false;
        }
        chosen += catalog->modifiers.items[modifier].boon_price == 0;
    }
    return chosen * level->map.boon_every <= state->wave;
}

static const char *check_records(const Level *level, const State *state)
{
    static const struct {
        bool (*passes)(const Level *level, const State *state);
        const char *fault;
    } checks[] = {
        {clock_fits, TRANSLATABLE("its wave, lives or clock do not fit the level")},
        {board_fits,
         TRANSLATABLE("a tower, a power or a clearing is unknown, or is where none can be")},
        {prizes_fit, TRANSLATABLE("the lives that raiders have taken do not add up")},
        {hidden_effects_fit, TRANSLATABLE("an effect on an enemy is unknown or out of order")},
        {enemies_fit, TRANSLATABLE("an enemy is unknown, out of order, or off the map")},
        {warden_fits, TRANSLATABLE("the warden does not fit the level")},
        {the_rest_fits, TRANSLATABLE("a shot, rubble or a group does not fit the level")},
        {tallies_fit, TRANSLATABLE("its totals do not fit the level")},
    };
    for (int32_t i = 0; i < COUNT_OF(checks); i++) {
        if (!checks[i].passes(level, state)) {
            return checks[i].fault;
        }
    }
    return NULL;
}

const char *state_check(const Level *level, const State *state)
{
    if (!boons_fit(level, state)) {
        return TRANSLATABLE("a boon is unknown, or has not been earned");
    }
    Level *changed = state->boons.count > 0 ? boon_level_create(level, state) : NULL;
    const char *fault = check_records(changed ? changed : level, state);
    boon_level_free(changed);
    if (fault) {
        return fault;
    }
    // Only now is it safe to make a game of it.
    Game *game = game_resume(level, state);
    fault = check_routes(game);
    game_free(game);
    return fault;
}
