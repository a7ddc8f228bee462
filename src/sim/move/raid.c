#include "sim/move/raid.h"

#include "sim/move/footing.h"
#include "sim/state/game_access.h"

enum {
    DRIFT = 10 // thousandths of a cell in a tick: slower than any walker of the game's own
};

int32_t raid_haul(const Game *game, const Enemy *enemy)
{
    const State *state = &game->state;
    return min32(game_enemy_kind(game, enemy->kind)->lives, state->lives - state->lives_away);
}

void raid_carry(Game *game, Enemy *enemy, int32_t lives)
{
    enemy->carrying = lives;
    enemy->returning = true;
    enemy->visited = VISITED_ALL;
    enemy->whole_way = 0;
    footing_derive(game, enemy);
    if (lives > 0) {
        game_emit_enemy(game, EVENT_PRIZE_TAKEN, enemy, lives);
    }
}

void raid_drop(Game *game, const Enemy *enemy)
{
    if (enemy->carrying > 0) {
        LIST_PUSH(&game->state.prizes, (Prize){enemy->motion.at, enemy->carrying});
        game_emit_enemy(game, EVENT_PRIZE_DROPPED, enemy, enemy->carrying);
    }
}

static Point nearest_base(const Course *course, Point from)
{
    Point nearest = cell_centre(course->bases.items[0]);
    for (int32_t i = 1; i < course->bases.count; i++) {
        Point base = cell_centre(course->bases.items[i]);
        if (point_distance_squared(from, base) < point_distance_squared(from, nearest)) {
            nearest = base;
        }
    }
    return nearest;
}

bool raid_drift(Game *game, Prize *prize)
{
    Point home = nearest_base(&game->level->map.course, prize->at);
    Milli distance = point_distance(prize->at, home);
    if (distance > DRIFT) {
        prize->at = point_between(prize->at, home, DRIFT, distance);
        return true;
    }
    game->state.lives_away -= prize->lives;
    game_emit(game, (Event){EVENT_PRIZE_HOME, home, .amount = prize->lives});
    return false;
}
