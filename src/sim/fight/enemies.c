#include "sim/fight/enemies.h"

#include <string.h>

#include "sim/fight/ailments.h"
#include "sim/fight/spatial_grid.h"
#include "sim/move/footing.h"
#include "sim/move/motion.h"
#include "sim/move/raid.h"
#include "sim/move/travel.h"
#include "sim/move/warden.h"
#include "sim/state/game_access.h"
#include "sim/state/wave_progress.h"

enum {
    // The crowd takes enemies in after this many have moved, while they are still in the cache.
    CACHED_ENEMIES = 64,
    PICKUP_REACH = MILLI / 2,
};

bool enemies_have_room(const Game *game)
{
    return game->state.enemies.count < MAX_FIELD_ENEMIES && game->state.next_id < MAX_ID;
}

BigMilli enemies_scale(const Game *game, const Enemy *enemy, BigMilli amount)
{
    const Group *group = &game->level->groups.items[enemy->group];
    return min64(fixed_scale(amount, level_health_scale(game->level, group, &game->state.options)),
                 MAX_AMOUNT);
}

void enemies_derive(Game *game, Enemy *enemy)
{
    const EnemyKind *kind = game_enemy_kind(game, enemy->kind);
    enemy->max_health = max64(enemies_scale(game, enemy, kind->health), 1);
    enemy->max_shield = enemies_scale(game, enemy, kind->shield);
    footing_derive(game, enemy);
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
    wave_progress_add(game, enemy.wave);
    LIST_PUSH(&state->enemies, enemy);
    game_emit_enemy(game, EVENT_SPAWNED, &enemy, 0);
    return &state->enemies.items[state->enemies.count - 1];
}

void enemies_spawn(Game *game, const Spawner *spawner, int32_t spawn)
{
    Enemy enemy = {
        .kind = game->level->groups.items[spawner->group].enemy,
        .group = spawner->group,
        .wave = spawner->wave,
        .motion = motion_standing(cell_centre(game->level->map.course.spawns.items[spawn])),
        .spawn = (uint8_t)spawn,
        .openings_seen = game->state.openings,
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
            .spawn = parent.spawn,
            .whole_way = parent.whole_way,
            .turns = parent.turns,
            .openings_seen = parent.openings_seen,
            .returning = parent.returning,
            .grounded_until = parent.grounded_until,
        };
        child.motion.paces = start + span * (2 * i + 1) / (2 * count);
        footing_inherit(game, &child, &parent);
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
    int32_t lives = enemy->returning ? enemy->carrying : raid_haul(game, enemy);
    state->lives -= lives;
    state->lives_away -= enemy->carrying;
    tally_add(&state->leaks, enemy->wave, lives);
    tally_add(&state->leakers, leaker_key(enemy->wave, enemy->kind), lives);
    game_emit_enemy(game, EVENT_LEAKED, enemy, lives);
    wave_progress_remove(game, enemy->wave);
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

static void die(Game *game, Enemy enemy)
{
    const Map *map = &game->level->map;
    const EnemyKind *kind = game_enemy_kind(game, enemy.kind);
    int32_t bounty = level_bounty(&game->level->groups.items[enemy.group], kind);
    int32_t gold = (int32_t)min64(amount_boost(bounty, enemy.bounty_bonus), MAX_GOLD);
    game_earn(game, gold);
    tally_add(&game->state.deaths, map_index(map, map_cell_below(map, enemy.motion.at)), 1);
    game_emit_enemy(game, EVENT_KILLED, &enemy, gold);
    raid_drop(game, &enemy);
    warden_witness(game, enemy.motion.at, bounty);
    ailments_spread(game, &enemy);
    add_offspring(game, enemy, kind->split, kind->split_count);
    wave_progress_remove(game, enemy.wave);
}

static void summon(Game *game, Enemy *enemy)
{
    const EnemyKind *kind = game_enemy_kind(game, enemy->kind);
    Ticks age = game->state.tick - enemy->born;
    if (enemy->summoned >= kind->summon_count || age < (enemy->summoned + 1) * kind->summon_every) {
        return;
    }
    bool is_spent = ++enemy->summoned == kind->summon_count && kind->stands;
    enemy->health = is_spent ? 0 : enemy->health;
    Enemy parent = *enemy;
    add_offspring(game, parent, kind->summon, 1);
    if (is_spent) {
        game_emit_enemy(game, EVENT_KILLED, &parent, 0);
        raid_drop(game, &parent);
        wave_progress_remove(game, parent.wave);
    }
}

// False if it is not hurt enough. It keeps its wounds and its shredded armour, but has a new
// shield.
static bool begin_next_phase(Game *game, Enemy *enemy)
{
    const EnemyKind *kind = game_enemy_kind(game, enemy->kind);
    const EnemyKind *next =
        kind->next_phase != NO_KIND ? game_enemy_kind(game, kind->next_phase) : NULL;
    if (!next || enemy->health > fixed_scale(enemy->max_health, next->phase_at)) {
        return false;
    }
    Enemy before = *enemy;
    enemy->kind = kind->next_phase;
    enemy->max_shield = enemies_scale(game, enemy, next->shield);
    enemy->shield = enemy->max_shield;
    enemy->armour = min64(max64(enemy->armour + next->armour - kind->armour, 0), MAX_AMOUNT);
    enemy->born = game->state.tick;
    enemy->summoned = 0;
    footing_inherit(game, enemy, &before);
    game_emit_enemy(game, EVENT_PHASE, enemy, 0);
    add_offspring(game, *enemy, next->brings, next->brings_count);
    return true;
}

void enemies_turn_over(Game *game)
{
    for (int32_t i = spatial_grid_next_busy(game->spatial_grid, -1); i >= 0;
         i = spatial_grid_next_busy(game->spatial_grid, i)) {
        // Offspring may move the list.
        if (game->state.enemies.items[i].health == 0) {
            die(game, game->state.enemies.items[i]);
        } else if (!begin_next_phase(game, &game->state.enemies.items[i])) {
            summon(game, &game->state.enemies.items[i]);
        }
    }
    remove_fallen(game);
}

static bool can_pick_up(const Game *game, const Enemy *enemy)
{
    const EnemyKind *kind = game_enemy_kind(game, enemy->kind);
    return enemy->carrying == 0 && kind->lives > 0 && !kind->stands;
}

// By the walker that appeared first, of those that are upon it.
static void pick_up(Game *game, Prize *prize)
{
    Enemy *first = NULL;
    Nearby nearby = spatial_grid_near(game, prize->at, PICKUP_REACH, HITS_GROUND);
    for (Enemy *enemy = spatial_grid_next(&nearby); enemy; enemy = spatial_grid_next(&nearby)) {
        if (can_pick_up(game, enemy) && (!first || enemy->id < first->id)) {
            first = enemy;
        }
    }
    if (first) {
        int32_t lives = min32(prize->lives, game_enemy_kind(game, first->kind)->lives);
        prize->lives -= lives;
        raid_carry(game, first, lives);
    }
}

void enemies_contest_prizes(Game *game)
{
    Prize *prizes = game->state.prizes.items;
    int32_t kept = 0;
    for (int32_t i = 0; i < game->state.prizes.count; i++) {
        pick_up(game, &prizes[i]);
        if (prizes[i].lives > 0 && raid_drift(game, &prizes[i])) {
            prizes[kept++] = prizes[i];
        }
    }
    game->state.prizes.count = kept;
}
