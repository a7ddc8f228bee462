#include "bot/player/boon_choice.h"

#include <math.h>

#include "bot/player/threats.h"
#include "sim/query.h"

// How many more enemies a shot is taken to strike.
static const double per_splash_cell = 2;
static const double per_line_or_pulse = 2;

static const double one_sort_only = 0.8; // of walkers and flyers
static const double income_waves = 20;   // that a boon to income is counted over
static const double life_weight = 0.1;   // the exponent: twice the lives are worth 7% more damage
// The best sites are taken first, so more gold in towers gains less than its share.
static const double tower_return = 0.6;

static double output_of(const Game *game, const Weapon *weapon)
{
    const TowerKind *kind = &game->level->catalog.towers.items[weapon->kind];
    const HitEffects *effects = &kind->effects;
    Firepower power = query_firepower(game, weapon);
    double struck = max32(kind->volley, 1) + kind->chain * real(kind->chain_keep) +
                    per_splash_cell * real(kind->splash) +
                    per_line_or_pulse * (kind->pierce || kind->pulse);
    double harm = real(power.damage) * real(power.rate) + real(power.burn);
    double control = 1 + real(effects->slow + effects->brittle + effects->finish);
    return harm * struck * control * real(power.range) *
           (kind->hits == HITS_BOTH ? 1 : one_sort_only);
}

// Only its ratio to another's means anything.
static double strength_of(const Game *game)
{
    const State *state = &game->state;
    const Level *level = game->level;
    double output = 1;
    double price = 1;
    for (int32_t i = 0; i < state->towers.count; i++) {
        const Weapon *weapon = &state->towers.items[i].weapon;
        output += output_of(game, weapon);
        price += level->catalog.towers.items[weapon->kind].cost;
    }
    Threats threats;
    threats_gather(&threats, game);
    double burden = 1;
    for (const Threat *threat = threats.of; threat < threats.of + threats.count; threat++) {
        burden += threat->count * (threat->health + threat->shield) * real(threat->kind->speed);
    }
    double income = threats_bounty(level, state->wave + 1, state->wave + HORIZON) / HORIZON;
    double growth = 1 + (state->gold + income * income_waves) / price;
    return output / burden * pow(growth, tower_return) * pow(state->lives, life_weight);
}

// The price, if it has one, is gold that towers will not get.
static double strength_with(const Game *game, const Command *command)
{
    Game *trial = game_resume(game->plain_level, &game->state);
    game_apply(trial, command);
    double strength = strength_of(trial);
    game_free(trial);
    return strength;
}

bool boon_choice_next(Game *game, Command *command)
{
    const Catalog *catalog = &game->level->catalog;
    if (game->level->map.boon_every == 0) {
        return false;
    }
    bool is_free = query_boon_offer(game).count > 0;
    double best = is_free ? 0 : strength_of(game);
    bool found = false;
    for (int32_t i = 0; i < catalog->modifiers.count; i++) {
        Command choice = command_with_modifier(catalog->modifiers.items[i].id);
        if (is_free != (catalog->modifiers.items[i].boon_price == 0) ||
            game_check(game, &choice) != REFUSAL_NONE) {
            continue;
        }
        double strength = strength_with(game, &choice);
        if (strength > best) {
            best = strength;
            *command = choice;
            found = true;
        }
    }
    return found;
}
