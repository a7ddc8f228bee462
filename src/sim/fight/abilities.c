#include "sim/fight/abilities.h"

#include "sim/fight/healing.h"
#include "sim/fight/spatial_grid.h"
#include "sim/fight/strike.h"
#include "sim/move/board.h"
#include "sim/move/warden.h"
#include "sim/state/game_access.h"

static void jam_towers(Game *game, const Enemy *jammer, const EnemyKind *kind)
{
    Point at = jammer->motion.at;
    Cell middle = point_cell(at);
    int32_t reach = kind->jam_range / MILLI + 1;
    int64_t range_squared = (int64_t)kind->jam_range * kind->jam_range;
    for (int32_t y = middle.y - reach; y <= middle.y + reach; y++) {
        for (int32_t x = middle.x - reach; x <= middle.x + reach; x++) {
            Tower *tower = board_tower(game, (Cell){x, y});
            if (tower && !tower->weapon.warded &&
                point_distance_squared(cell_centre(tower->cell), at) <= range_squared) {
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
    healing_tick(game, enemy);
    if (kind->jam > 0 && !enemy_is_silenced(enemy, game->state.tick) &&
        enemy_is_due(enemy, game->state.tick, kind->jam_every)) {
        jam_towers(game, enemy, kind);
    }
    if (kind->bite > 0 && warden_is_beside(game, enemy->motion.at)) {
        warden_hurt(game, game_per_tick(game, kind->bite));
    }
}

bool abilities_at_work(const Game *game, const Enemy *enemy)
{
    const EnemyKind *kind = game_enemy_kind(game, enemy->kind);
    return enemy_is_burning(enemy, game->state.tick) || kind->regen > 0 || kind->heal > 0 ||
           kind->jam > 0 || kind->bite > 0 || kind->summon_count > 0 ||
           kind->next_phase != NO_KIND ||
           (kind->shield_regen > 0 && enemy->shield != enemy->max_shield);
}

void abilities_tick(Game *game)
{
    for (int32_t i = spatial_grid_next_busy(game->spatial_grid, -1); i >= 0;
         i = spatial_grid_next_busy(game->spatial_grid, i)) {
        Enemy *enemy = &game->state.enemies.items[i];
        if (enemy_is_burning(enemy, game->state.tick)) {
            strike_burn(game, enemy);
        }
        if (enemy->health > 0) {
            use_abilities(game, enemy);
        }
    }
    healing_finish(game);
}
