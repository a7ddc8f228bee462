#include "sim/fight/enemies.h"

#include <string.h>

#include "sim/fight/spatial_grid.h"
#include "sim/move/motion.h"
#include "sim/move/travel.h"
#include "sim/state/game_access.h"

enum {
    // The crowd takes enemies in after this many have moved, while they are still in the cache.
    CACHED_ENEMIES = 64
};

bool enemies_have_room(const Game *game)
{
    return game->state.enemies.count < MAX_FIELD_ENEMIES && game->state.next_id < MAX_ID;
}

BigMilli enemies_scale(const Game *game, const Enemy *enemy, BigMilli amount)
{
    const Group *group = &game->level->groups.items[enemy->group];
    return min64(fixed_scale(amount, level_health_scale(group, &game->state.options)), MAX_AMOUNT);
}

void enemies_derive(const Game *game, Enemy *enemy)
{
    const EnemyKind *kind = game_enemy_kind(game, enemy->kind);
    enemy->max_health = max64(enemies_scale(game, enemy, kind->health), 1);
    enemy->max_shield = enemies_scale(game, enemy, kind->shield);
    motion_place(&enemy->motion);
    enemy->motion.was_at = enemy->motion.at;
}

// Completes an enemy that has its kind, origin and place, and puts it on the field.
static Enemy *add(Game *game, Enemy enemy)
{
    State *state = &game->state;
    const EnemyKind *kind = game_enemy_kind(game, enemy.kind);
    enemies_derive(game, &enemy);
    enemy.id = state->next_id++;
    enemy.health = enemy.max_health;
    enemy.shield = enemy.max_shield;
    enemy.armour = kind->armour;
    enemy.born = state->tick;
    if (kind->hunts > 0 && !kind->flies && game->level->map.has_warden) {
        enemy.patience = kind->hunts;
        enemy.visited = VISITED_ALL;
    }
    LIST_PUSH(&state->enemies, enemy);
    game_emit_enemy(game, EVENT_SPAWNED, &enemy, 0);
    return &state->enemies.items[state->enemies.count - 1];
}

void enemies_spawn(Game *game, const Spawner *spawner, Cell cell)
{
    Enemy enemy = {
        .kind = game->level->groups.items[spawner->group].enemy,
        .group = spawner->group,
        .wave = spawner->wave,
        .motion = motion_standing(cell_centre(cell)),
    };
    travel_set_out(game, add(game, enemy));
}

// A litter is strung out over a cell's length of the parent's stretch, so that it is not one heap.
// Adding may move the list, so the parent comes by value.
static void add_offspring(Game *game, Enemy parent, int32_t kind, int32_t count)
{
    int32_t span = min32(parent.motion.length, PACES_PER_CELL);
    int32_t start = clamp32(parent.motion.paces - span / 2, 0, parent.motion.length - span);
    for (int32_t i = 0; i < count && enemies_have_room(game); i++) {
        Enemy child = {
            .kind = kind,
            .group = parent.group,
            .wave = parent.wave,
            .motion = parent.motion,
            .visited = parent.visited,
            .beyond = parent.beyond,
        };
        child.motion.paces = start + span * (2 * i + 1) / (2 * count);
        add(game, child);
    }
}

// The index of the next fallen enemy after that one, or the length of the list.
static int32_t next_fallen(const Game *game, int32_t after)
{
    int32_t next = spatial_grid_next_busy(game->spatial_grid, after);
    while (next >= 0 && game->state.enemies.items[next].health > 0) {
        next = spatial_grid_next_busy(game->spatial_grid, next);
    }
    return next >= 0 ? next : game->state.enemies.count;
}

// Moves each run of survivors down in one piece.
static void remove_fallen(Game *game)
{
    Enemy *enemies = game->state.enemies.items;
    int32_t fallen = next_fallen(game, -1);
    int32_t kept = fallen;
    while (fallen < game->state.enemies.count) {
        int32_t next = next_fallen(game, fallen);
        int32_t survivors = next - fallen - 1;
        memmove(enemies + kept, enemies + fallen + 1, (size_t)survivors * sizeof *enemies);
        kept += survivors;
        fallen = next;
    }
    game->state.enemies.count = kept;
}

static void leak(Game *game, const Enemy *enemy)
{
    State *state = &game->state;
    int32_t lives = min32(game_enemy_kind(game, enemy->kind)->lives, state->lives);
    state->lives -= lives;
    tally_add(&state->leaks, enemy->wave, lives);
    game_emit_enemy(game, EVENT_LEAKED, enemy, lives);
}

void enemies_march(Game *game)
{
    spatial_grid_clear(game->spatial_grid);
    Enemy *enemies = game->state.enemies.items;
    int32_t kept = 0;
    for (int32_t i = 0; i < game->state.enemies.count; i++) {
        if (travel_advance(game, &enemies[i])) {
            leak(game, &enemies[i]);
            continue;
        }
        if (kept != i) {
            enemies[kept] = enemies[i];
        }
        if (++kept % CACHED_ENEMIES == 0) {
            spatial_grid_gather(game, kept);
        }
    }
    game->state.enemies.count = kept;
}

static void die(Game *game, const Enemy *enemy)
{
    const Map *map = &game->level->map;
    const EnemyKind *kind = game_enemy_kind(game, enemy->kind);
    int32_t bounty = level_bounty(&game->level->groups.items[enemy->group], kind);
    Cell cell = point_cell(enemy->motion.at);
    // A flyer may graze the map's far edge.
    cell = (Cell){min32(cell.x, map->width - 1), min32(cell.y, map->height - 1)};
    game_earn(game, bounty);
    tally_add(&game->state.deaths, map_index(map, cell), 1);
    game_emit_enemy(game, EVENT_KILLED, enemy, bounty);
    add_offspring(game, *enemy, kind->split, kind->split_count);
}

static void summon(Game *game, Enemy *enemy)
{
    const EnemyKind *kind = game_enemy_kind(game, enemy->kind);
    Ticks age = game->state.tick - enemy->born;
    if (kind->summon_count > 0 && enemy->summoned < kind->summon_count &&
        age >= (enemy->summoned + 1) * kind->summon_every) {
        enemy->summoned++;
        add_offspring(game, *enemy, kind->summon, 1);
    }
}

void enemies_turn_over(Game *game)
{
    for (int32_t i = spatial_grid_next_busy(game->spatial_grid, -1); i >= 0;
         i = spatial_grid_next_busy(game->spatial_grid, i)) {
        Enemy *enemy = &game->state.enemies.items[i];
        if (enemy->health == 0) {
            die(game, enemy);
        } else {
            summon(game, enemy);
        }
    }
    remove_fallen(game);
}
