#include "sim/move/juggling.h"

#include "sim/move/footing.h"
#include "sim/state/game_access.h"

enum {
    // More than stepping round a new wall, and as much as going two cells back and forth again.
    GROUND_OF_A_TURN = 4 * MILLI
};

// All that it would then have lost since it was last turned back; 0 if this setback does not count.
static int64_t ground_lost(const Enemy *enemy, int64_t setback, int32_t whole_way)
{
    int64_t lost = enemy->whole_way > 0 ? setback - max32(whole_way - enemy->whole_way, 0) : 0;
    return lost > 0 ? enemy->lost_ground + (enemy->flies ? lost : lost * MILLI / COST_STEP) : 0;
}

bool juggling_is_last_straw(const Enemy *enemy, int64_t setback, int32_t whole_way)
{
    return enemy->turns == TURNS_TO_RAGE - 1 &&
           ground_lost(enemy, setback, whole_way) >= GROUND_OF_A_TURN;
}

bool juggling_judge(Game *game, Enemy *enemy, int64_t setback, int32_t whole_way)
{
    int64_t lost = ground_lost(enemy, setback, whole_way);
    enemy->whole_way = whole_way;
    if (lost == 0 || enemy->openings_seen == game->state.openings || enemy_is_raging(enemy)) {
        return false;
    }
    if (lost < GROUND_OF_A_TURN) {
        enemy->lost_ground = (Milli)lost;
        return false;
    }
    enemy->lost_ground = 0;
    enemy->openings_seen = game->state.openings;
    enemy->turns++;
    footing_derive(game, enemy);
    game_emit_enemy(game, EVENT_TURNED_BACK, enemy, enemy->turns);
    return enemy_is_raging(enemy);
}
