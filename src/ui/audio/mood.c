#include "ui/audio/mood.h"

static bool is_a_threat(const Enemy *enemy)
{
    bool in_last_third = enemy->whole_way > 0 && enemy->beyond < enemy->whole_way / 3;
    return in_last_third || enemy_is_raging(enemy);
}

Mood mood_of_game(const Game *game)
{
    const State *state = &game->state;
    Mood mood = {.landscape = game->level->map.landscape};
    if (state->result != RESULT_RUNNING || state->enemies.count + state->spawners.count == 0) {
        return mood;
    }
    bool pressed = state->enemies.count >= MOOD_CROWD || state->lives_away > 0 ||
                   state->wave == game->level->waves.count;
    for (int32_t i = 0; i < state->enemies.count; i++) {
        const Enemy *enemy = &state->enemies.items[i];
        pressed = pressed || is_a_threat(enemy);
        mood.boss = mood.boss || game->level->catalog.enemies.items[enemy->kind].boss;
    }
    mood.intensity = pressed ? INTENSITY_BATTLE : INTENSITY_SKIRMISH;
    return mood;
}

bool mood_same(Mood a, Mood b)
{
    return a.landscape == b.landscape && a.intensity == b.intensity && a.boss == b.boss;
}
