#include "bot/player/player.h"

#include "bot/player/boon_choice.h"
#include "bot/player/casting.h"
#include "bot/player/purchase_planner.h"
#include "bot/player/sites.h"
#include "sim/query.h"

enum {
    REST_TICKS = TICKS_PER_SECOND / 4,
    TICKS_BETWEEN_CASTS = TICKS_PER_SECOND,
    MAX_WALLS = 120,
};

static const double most_on_walls = 0.25; // of all the gold in a level

struct Player {
    Game *game;
    const Blueprint *blueprint;
    const Style *style;
    PurchasePlanner *planner;
    Ticks wake;
    Ticks next_cast_at;

    // A wish stands until the board or the wave changes, or until it has been bought.
    Purchase wish;
    uint32_t wish_board;
    int32_t wish_wave;
    bool buying;
    int32_t posted_wave;
    int32_t sold_wave; // it sells at most one tower before each wave
    int32_t boon_wave; // the waves cleared when it last found no boon to take
};

static const TowerKind *wall_kind(const Level *level)
{
    return &level->catalog.towers.items[level->catalog.wall];
}

static int32_t walls_for(const Level *level, double gold)
{
    double walls = gold / max32(wall_kind(level)->cost, 1);
    return walls < MAX_WALLS ? (int32_t)walls : MAX_WALLS;
}

int32_t player_wall_budget(const Level *level)
{
    double gold = level->map.gold + threats_bounty(level, 1, level->waves.count - 1);
    return walls_for(level, gold * most_on_walls);
}

Player *player_create(Game *game, const Blueprint *blueprint, const Style *style)
{
    Player *player = mem_alloc(1, sizeof *player);
    player->game = game;
    player->blueprint = blueprint;
    player->style = style;
    player->planner = purchase_planner_create(game, blueprint, style);
    player->wish_wave = -1;
    player->posted_wave = -1;
    return player;
}

void player_free(Player *player)
{
    if (player) {
        purchase_planner_free(player->planner);
        free(player);
    }
}

static bool allowed(Player *player, const Command *command)
{
    return game_check(player->game, command) == REFUSAL_NONE;
}

// `owed` gets the price of the walls that are due but cannot be built just now.
static bool next_wall(Player *player, Command *command, int64_t *owed)
{
    const Game *game = player->game;
    const TowerKind *wall = wall_kind(game->level);
    int32_t most = walls_for(game->level, threats_wealth(&game->state) * player->style->wall_share);
    int32_t due = blueprint_worth_building(player->blueprint, most);
    for (int32_t i = 0; i < due; i++) {
        Cell cell = blueprint_walls(player->blueprint)->items[i];
        if (!query_tower(game, cell)) {
            *command = command_with_tower(COMMAND_BUILD, cell, wall->id);
            if (game->state.gold >= wall->cost && allowed(player, command)) {
                return true;
            }
            *owed += wall->cost;
        }
    }
    return false;
}

// A tower that takes a share of health is wasted on anything but the strongest.
static bool next_aim(Player *player, Command *command)
{
    const Game *game = player->game;
    const Tower *tower = query_tower(game, player->wish.cell);
    *command = (Command){COMMAND_TARGET, player->wish.cell, .targeting = TARGET_STRONGEST};
    return tower && game->level->catalog.towers.items[tower->weapon.kind].effects.reap > 0 &&
           tower->weapon.targeting != TARGET_STRONGEST && allowed(player, command);
}

static bool next_of_purchase(Player *player, Command *command)
{
    bool was_buying = player->buying;
    player->buying = (purchase_planner_step(player->planner, &player->wish, command) &&
                      allowed(player, command)) ||
                     next_aim(player, command);
    if (was_buying && !player->buying) {
        player->wish_wave = -1;
    }
    return player->buying;
}

static bool field_is_clear(const State *state)
{
    return state->enemies.count == 0 && state->spawners.count == 0;
}

// A barricade or a mire bends the routes only for a while, so nothing is planned by them.
static bool board_is_settled(const Game *game)
{
    for (int32_t i = 0; i < game->state.casts.count; i++) {
        const Cast *cast = &game->state.casts.items[i];
        const PowerKind *kind = &game->level->catalog.powers.items[cast->power];
        if (cast->until > 0 && (kind->wall || kind->mud_cost > 0)) {
            return false;
        }
    }
    return true;
}

static void renew_wish(Player *player, int64_t purse)
{
    player->wish = purchase_planner_choose(player->planner, purse);
    player->wish_wave = player->game->state.wave;
    player->wish_board = query_board_version(player->game);
}

static bool next_purchase(Player *player, Command *command, int64_t purse)
{
    const Game *game = player->game;
    if (player->wish_wave != game->state.wave || player->wish_board != query_board_version(game)) {
        if (!board_is_settled(game) && !field_is_clear(&game->state)) {
            return false;
        }
        renew_wish(player, purse);
    }
    return player->wish.kind != NO_KIND && player->wish.price <= purse &&
           next_of_purchase(player, command);
}

static bool next_sale(Player *player, Command *command)
{
    const State *state = &player->game->state;
    if (!field_is_clear(state) || player->sold_wave == state->wave) {
        return false;
    }
    player->sold_wave = state->wave;
    renew_wish(player, state->gold);
    const Tower *spare = purchase_planner_spare_tower(player->planner);
    if (!spare) {
        return false;
    }
    *command = (Command){.type = COMMAND_SELL, .cell = spare->cell};
    return allowed(player, command);
}

static bool next_cast(Player *player, Command *command)
{
    Ticks now = player->game->state.tick;
    if (now < player->next_cast_at) {
        return false;
    }
    player->next_cast_at = now + TICKS_BETWEEN_CASTS;
    return casting_choose(player->game, player->style, command);
}

static bool next_move(Player *player, Command *command)
{
    const State *state = &player->game->state;
    if (state->warden.health == 0) {
        player->posted_wave = -1;
        return false;
    }
    if (player->posted_wave == state->wave) {
        return false;
    }
    player->posted_wave = state->wave;
    const Forecast *forecast = purchase_planner_forecast(player->planner);
    *command = (Command){.type = COMMAND_MOVE,
                         .cell = sites_warden_post(player->game, player->blueprint, forecast)};
    return !cell_equal(command->cell, state->warden.goal) && allowed(player, command);
}

static bool next_boon(Player *player, Command *command)
{
    int32_t cleared = query_waves_cleared(player->game);
    if (player->boon_wave == cleared) {
        return false;
    }
    bool found = boon_choice_next(player->game, command);
    player->boon_wave = found ? player->boon_wave : cleared;
    return found;
}

static bool next_wave(Player *player, Command *command)
{
    *command = (Command){.type = COMMAND_WAVE};
    return field_is_clear(&player->game->state) && allowed(player, command);
}

bool player_next(Player *player, Command *command)
{
    const State *state = &player->game->state;
    if (state->result != RESULT_RUNNING || state->tick < player->wake) {
        return false;
    }
    int64_t owed = 0;
    if ((player->buying && next_of_purchase(player, command)) || next_boon(player, command) ||
        next_wall(player, command, &owed) || next_sale(player, command) ||
        next_purchase(player, command, state->gold - owed) || next_cast(player, command) ||
        next_move(player, command) || next_wave(player, command)) {
        return true;
    }
    player->wake = state->tick + REST_TICKS;
    return false;
}
