#include "sim/state_check.h"

#include "base/translate.h"
#include "sim/move/board.h"
#include "sim/move/motion.h"
#include "sim/move/travel.h"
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

static bool towers_fit(const Level *level, const State *state)
{
    const Map *map = &level->map;
    bool *taken = mem_alloc(map_size(map), sizeof *taken);
    bool fit = true;
    for (int32_t i = 0; fit && i < state->towers.count; i++) {
        const Tower *tower = &state->towers.items[i];
        fit = tower->weapon.kind < level->catalog.towers.count && tower->fresh <= tower->paid &&
              map_contains(map, tower->cell) && map_can_build(map, tower->cell) &&
              !taken[map_index(map, tower->cell)];
        if (fit) {
            taken[map_index(map, tower->cell)] = true;
        }
    }
    free(taken);
    return fit;
}

static bool enemies_fit(const Level *level, const State *state)
{
    int32_t last_id = 0;
    for (int32_t i = 0; i < state->enemies.count; i++) {
        const Enemy *enemy = &state->enemies.items[i];
        bool in_order = enemy->id > last_id && enemy->id < state->next_id;
        bool known = enemy->kind < level->catalog.enemies.count &&
                     enemy->burn_kind < level->catalog.towers.count &&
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
    return warden->weapon.kind == level->catalog.warden &&
           map_contains(&level->map, warden->goal) &&
           warden->health <= level->catalog.towers.items[level->catalog.warden].health;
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
    return tally_fits(&state->damage, 0, level->catalog.towers.count) &&
           tally_fits(&state->leaks, 1, state->wave) &&
           tally_fits(&state->deaths, 0, (int32_t)map_size(&level->map));
}

static bool is_open_centre(const Grid *ground, Point point)
{
    Cell cell = point_cell(point);
    return point_equal(point, cell_centre(cell)) && grid_cost(ground, cell) != COST_BLOCKED;
}

// A stretch is true if beginning it again gives the same length.
static bool is_true_step(const Grid *ground, const Motion *motion)
{
    if (!is_open_centre(ground, motion->from) || !is_open_centre(ground, motion->to) ||
        abs(motion->to.x - motion->from.x) > MILLI || abs(motion->to.y - motion->from.y) > MILLI) {
        return false;
    }
    Motion again = motion_standing(motion->from);
    motion_step(&again, ground, point_cell(motion->to));
    return again.length == motion->length;
}

static bool is_true_leg(Game *game, const Motion *motion)
{
    Motion again = motion_standing(motion->from);
    motion_fly(&again, motion->to);
    return again.length == motion->length && sky_reaches(game->board->sky, motion->to);
}

static bool can_go_on(Game *game, const Enemy *enemy)
{
    bool flies = game_enemy_kind(game, enemy->kind)->flies;
    bool in_turn = (enemy->visited & (enemy->visited + 1)) == 0;
    return enemy->health <= enemy->max_health && enemy->shield <= enemy->max_shield &&
           (in_turn || game->level->map.course.visit == VISIT_ANY) &&
           (flies ? is_true_leg(game, &enemy->motion)
                  : is_true_step(query_ground(game), &enemy->motion)) &&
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
    if (state->warden.health > 0 && !is_true_step(query_ground(game), &state->warden.motion)) {
        return TRANSLATABLE("the warden is somewhere that it cannot be");
    }
    return NULL;
}

const char *state_check(const Level *level, const State *state)
{
    static const struct {
        bool (*passes)(const Level *level, const State *state);
        const char *fault;
    } checks[] = {
        {clock_fits, TRANSLATABLE("its wave, lives or clock do not fit the level")},
        {towers_fit, TRANSLATABLE("a tower is unknown, or stands where none can")},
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
    // Only now is it safe to make a game of it.
    Game *game = game_resume(level, state);
    const char *fault = check_routes(game);
    game_free(game);
    return fault;
}
