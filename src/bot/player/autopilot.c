#include "bot/player/autopilot.h"

#include "bot/player/player.h"
#include "sim/query.h"

enum {
    STAGE_WALLS = 18,
    EFFORT = 30,
    SLICES_PER_TICK = 2,
    TICKS_PER_COMMAND = 7,
};

struct Autopilot {
    Game *game;
    Style style;
    Blueprint *blueprint;
    Player *player; // NULL until the blueprint is finished
    Ticks wake;
};

Autopilot *autopilot_create(Game *game, uint64_t seed)
{
    Autopilot *autopilot = mem_alloc(1, sizeof *autopilot);
    autopilot->game = game;
    Random random = {seed};
    style_reset(&autopilot->style);
    style_vary(&autopilot->style, &game->level->catalog, &random);
    BlueprintOptions options = {
        .walls = player_wall_budget(game->level),
        .first_stage = STAGE_WALLS,
        .later_stages = STAGE_WALLS,
        .effort = EFFORT,
        .seed = seed,
        .ground = query_ground(game),
    };
    autopilot->blueprint = blueprint_create(&game->level->map, options);
    return autopilot;
}

void autopilot_free(Autopilot *autopilot)
{
    if (autopilot) {
        player_free(autopilot->player);
        blueprint_free(autopilot->blueprint);
        free(autopilot);
    }
}

bool autopilot_next(Autopilot *autopilot, Command *command)
{
    Game *game = autopilot->game;
    for (int32_t i = 0; i < SLICES_PER_TICK && !autopilot->player; i++) {
        if (!blueprint_work(autopilot->blueprint)) {
            autopilot->player = player_create(game, autopilot->blueprint, &autopilot->style);
        }
    }
    if (!autopilot->player || game->state.tick < autopilot->wake ||
        !player_next(autopilot->player, command)) {
        return false;
    }
    autopilot->wake = game->state.tick + TICKS_PER_COMMAND;
    return true;
}
