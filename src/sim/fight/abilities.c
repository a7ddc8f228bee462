#include "sim/fight/abilities.h"

#include "sim/fight/enemies.h"
#include "sim/fight/spatial_grid.h"
#include "sim/fight/strike.h"
#include "sim/move/board.h"
#include "sim/move/warden.h"
#include "sim/state/game_access.h"

enum {
    SHIELD_REST = 2 * TICKS_PER_SECOND
};

static bool is_burning(const Game *game, const Enemy *enemy)
{
    return game->state.tick <= enemy->burn_until;
}

static bool is_due(const Game *game, const Enemy *enemy, Ticks period)
{
    Ticks age = game->state.tick - enemy->born;
    return age > 0 && period > 0 && age % period == 0;
}

static bool mend(const Game *game, Enemy *enemy, BigMilli amount)
{
    if (is_burning(game, enemy) || enemy->health == enemy->max_health) {
        return false;
    }
    enemy->health = min64(enemy->health + amount, enemy->max_health);
    return true;
}

static void recover(const Game *game, Enemy *enemy, const EnemyKind *kind)
{
    if (kind->regen > 0) {
        mend(game, enemy, game_per_tick(game, enemies_scale(game, enemy, kind->regen)));
    }
    if (kind->shield_regen > 0 && game->state.tick - enemy->last_hit > SHIELD_REST) {
        BigMilli amount = game_per_tick(game, enemies_scale(game, enemy, kind->shield_regen));
        enemy->shield = min64(enemy->shield + amount, enemy->max_shield);
    }
}

static void heal_others(Game *game, const Enemy *healer, const EnemyKind *kind)
{
    BigMilli amount = enemies_scale(game, healer, kind->heal);
    bool healed = false;
    Nearby nearby = spatial_grid_near(game, healer->motion.at, kind->heal_range, HITS_BOTH);
    for (Enemy *other = spatial_grid_next(&nearby); other; other = spatial_grid_next(&nearby)) {
        healed |= other != healer && mend(game, other, amount);
    }
    if (healed) {
        game_emit_enemy(game, EVENT_HEALED, healer, kind->heal_range);
    }
}

static void jam_towers(Game *game, const Enemy *jammer, const EnemyKind *kind)
{
    Point at = jammer->motion.at;
    Cell middle = point_cell(at);
    int32_t reach = kind->jam_range / MILLI + 1;
    int64_t range_squared = (int64_t)kind->jam_range * kind->jam_range;
    for (int32_t y = middle.y - reach; y <= middle.y + reach; y++) {
        for (int32_t x = middle.x - reach; x <= middle.x + reach; x++) {
            Tower *tower = board_tower(game, (Cell){x, y});
            if (tower && point_distance_squared(cell_centre(tower->cell), at) <= range_squared) {
                Weapon *weapon = &tower->weapon;
                weapon->jammed_until = max32(weapon->jammed_until, game->state.tick + kind->jam);
            }
        }
    }
    game_emit_enemy(game, EVENT_JAMMED, jammer, kind->jam_range);
}

static void use_abilities(Game *game, Enemy *enemy)
{
    const EnemyKind *kind = game_enemy_kind(game, enemy->kind);
    recover(game, enemy, kind);
    if (kind->heal > 0 && is_due(game, enemy, TICKS_PER_SECOND)) {
        heal_others(game, enemy, kind);
    }
    if (kind->jam > 0 && is_due(game, enemy, kind->jam_every)) {
        jam_towers(game, enemy, kind);
    }
    if (kind->bite > 0 && warden_is_beside(game, enemy->motion.at)) {
        warden_hurt(game, game_per_tick(game, kind->bite));
    }
}

bool abilities_at_work(const Game *game, const Enemy *enemy)
{
    const EnemyKind *kind = game_enemy_kind(game, enemy->kind);
    return is_burning(game, enemy) || kind->regen > 0 || kind->heal > 0 || kind->jam > 0 ||
           kind->bite > 0 || kind->summon_count > 0 ||
           (kind->shield_regen > 0 && enemy->shield != enemy->max_shield);
}

void abilities_tick(Game *game)
{
    for (int32_t i = spatial_grid_next_busy(game->spatial_grid, -1); i >= 0;
         i = spatial_grid_next_busy(game->spatial_grid, i)) {
        Enemy *enemy = &game->state.enemies.items[i];
        if (is_burning(game, enemy)) {
            strike_burn(game, enemy);
        }
        if (enemy->health > 0) {
            use_abilities(game, enemy);
        }
    }
}
