#include "sim/boons.h"

#include <string.h>

#include "base/hash.h"
#include "base/random.h"
#include "sim/boon_level.h"
#include "sim/move/warden.h"
#include "sim/state/game_access.h"

static const Modifier *row_of(const Game *game, int32_t modifier)
{
    return &game->level->catalog.modifiers.items[modifier];
}

static bool grants_boons(const Game *game)
{
    return game->level->map.boon_every > 0 && game_rules(game)->grants_boons;
}

static bool is_in_play(const Level *level, ModifiedTable table, int32_t kind)
{
    const Catalog *catalog = &level->catalog;
    if (table == MODIFY_TOWERS) {
        return kind == catalog->warden
                   ? level->map.has_warden
                   : !catalog->towers.items[catalog->towers.items[kind].family].locked;
    }
    return table != MODIFY_POWERS || !catalog->powers.items[kind].locked;
}

// Whether the level has any of the towers or powers that it is for.
static bool is_of_use(const Level *level, const Modifier *row)
{
    for (int32_t i = 0; i < row->which_count; i++) {
        if (is_in_play(level, row->table, row->which[i])) {
            return true;
        }
    }
    return row->which_count == 0;
}

static int32_t choices_made(const Game *game)
{
    int32_t count = 0;
    for (int32_t i = 0; i < game->state.boons.count; i++) {
        count += row_of(game, game->state.boons.items[i].modifier)->boon_price == 0;
    }
    return count;
}

// Each boon draws a lot of its own, so two players of one seed are offered the same but for those
// that one of them has already, and a new row in the table displaces one at most.
static uint64_t draw_lot(const Map *map, int32_t wave, const Modifier *row)
{
    uint64_t hash = hash_number(hash_number(HASH_START, map->boon_seed), wave);
    Random random = {hash_bytes(hash, row->id, strlen(row->id))};
    return random_next(&random);
}

static void enter_lot(BoonOffer *offer, uint64_t *lots, int32_t modifier, uint64_t lot)
{
    int32_t place = offer->count;
    offer->count = min32(offer->count + 1, BOON_CHOICES);
    for (; place > 0 && lot < lots[place - 1]; place--) {
        if (place < BOON_CHOICES) {
            lots[place] = lots[place - 1];
            offer->of[place] = offer->of[place - 1];
        }
    }
    if (place < BOON_CHOICES) {
        lots[place] = lot;
        offer->of[place] = modifier;
    }
}

BoonOffer boons_offer(const Game *game)
{
    const Level *level = game->level;
    BoonOffer offer = {0};
    if (!grants_boons(game)) {
        return offer;
    }
    uint64_t lots[BOON_CHOICES] = {0};
    offer.wave = (choices_made(game) + 1) * level->map.boon_every;
    for (int32_t i = 0; offer.wave <= game->waves_cleared && i < level->catalog.modifiers.count;
         i++) {
        const Modifier *row = row_of(game, i);
        if (modifier_is_boon(row) && row->boon_price == 0 && !row->in_force &&
            row->boon_wave <= offer.wave && is_of_use(level, row)) {
            enter_lot(&offer, lots, i, draw_lot(&level->map, offer.wave, row));
        }
    }
    return offer;
}

int32_t boons_taken(const Game *game, int32_t modifier)
{
    int32_t count = 0;
    for (int32_t i = 0; i < game->state.boons.count; i++) {
        count += game->state.boons.items[i].modifier == modifier;
    }
    return count;
}

int32_t boons_price(const Game *game, int32_t modifier)
{
    const Modifier *row = row_of(game, modifier);
    if (!grants_boons(game) || row->boon_wave > game->waves_cleared ||
        !is_of_use(game->level, row)) {
        return 0;
    }
    return (int32_t)min64((int64_t)row->boon_price * (boons_taken(game, modifier) + 1), MAX_GOLD);
}

static bool is_offered(const Game *game, int32_t modifier)
{
    BoonOffer offer = boons_offer(game);
    for (int32_t i = 0; i < offer.count; i++) {
        if (offer.of[i] == modifier) {
            return true;
        }
    }
    return false;
}

// A boon may have lowered what those on the field can have.
static void trim_health(Game *game)
{
    State *state = &game->state;
    for (int32_t i = 0; i < state->enemies.count; i++) {
        Enemy *enemy = &state->enemies.items[i];
        enemy->health = min64(enemy->health, enemy->max_health);
        enemy->shield = min64(enemy->shield, enemy->max_shield);
    }
    if (state->warden.health > 0) {
        state->warden.health = min64(state->warden.health, warden_level(game).max_health);
    }
}

static void take(Game *game, int32_t modifier, int32_t price)
{
    State *state = &game->state;
    const Map *map = &game->level->map;
    int32_t purse = state->gold;
    int32_t gold_before = map->gold;
    int32_t lives_before = map->lives;
    boon_level_add(game->own_level, modifier);
    LIST_PUSH(&state->boons, (Boon){modifier});
    state->gold = clamp32(purse - price + (map->gold - gold_before), 0, MAX_GOLD);
    state->lives += map->lives - lives_before;
    // It may touch anything that is derived, so the game is made again as a load would make it.
    game_become(game, game_resume(game->plain_level, state));
    trim_health(game);
    game_emit(game, (Event){EVENT_CHOSEN, .kind = modifier, .amount = purse - state->gold});
}

Refusal boons_choose(Game *game, const Command *command, bool for_real)
{
    int32_t modifier = catalog_find_modifier(&game->level->catalog, command->modifier);
    int32_t price = modifier == NO_KIND ? 0 : boons_price(game, modifier);
    if (price == 0 && !is_offered(game, modifier)) {
        return REFUSAL_NO_BOON;
    }
    if (price > game->state.gold) {
        return REFUSAL_GOLD;
    }
    if (for_real) {
        take(game, modifier, price);
    }
    return REFUSAL_NONE;
}
