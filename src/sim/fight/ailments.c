#include "sim/fight/ailments.h"

#include <string.h>

#include "sim/fight/spatial_grid.h"
#include "sim/state/game_access.h"

static LastingEffect get_shown(const Enemy *enemy, Ailment ailment)
{
    switch (ailment) {
    case AILMENT_SLOW:
        return (LastingEffect){enemy->id, ailment, enemy->slow, .until = enemy->slow_until};
    case AILMENT_BRITTLE:
        return (LastingEffect){enemy->id, ailment, enemy->brittle, .until = enemy->brittle_until};
    default:
        return (LastingEffect){enemy->id, ailment, enemy->burn, enemy->burn_kind,
                               .until = enemy->burn_until};
    }
}

static void show(Enemy *enemy, LastingEffect effect)
{
    switch (effect.ailment) {
    case AILMENT_SLOW:
        enemy->slow = (Milli)effect.strength;
        enemy->slow_until = effect.until;
        break;
    case AILMENT_BRITTLE:
        enemy->brittle = (Milli)effect.strength;
        enemy->brittle_until = effect.until;
        break;
    default:
        enemy->burn = effect.strength;
        enemy->burn_kind = effect.source;
        enemy->burn_until = effect.until;
    }
}

int ailments_compare(const LastingEffect *a, const LastingEffect *b)
{
    if (a->enemy != b->enemy) {
        return a->enemy - b->enemy;
    }
    if (a->ailment != b->ailment) {
        return (int)a->ailment - (int)b->ailment;
    }
    return (a->strength < b->strength) - (a->strength > b->strength);
}

// Where it is in the list, or would go.
static int32_t find_place(const State *state, const LastingEffect *effect)
{
    int32_t low = 0;
    int32_t high = state->hidden.count;
    while (low < high) {
        int32_t middle = (low + high) / 2;
        if (ailments_compare(&state->hidden.items[middle], effect) < 0) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static void hide(State *state, LastingEffect effect, Ticks under_until)
{
    if (effect.until <= under_until) {
        return;
    }
    effect.hidden_until = under_until;
    int32_t place = find_place(state, &effect);
    if (place == state->hidden.count ||
        ailments_compare(&state->hidden.items[place], &effect) != 0) {
        LIST_RESERVE(&state->hidden, state->hidden.count + 1);
        LastingEffect *slot = &state->hidden.items[place];
        memmove(slot + 1, slot, (size_t)(state->hidden.count++ - place) * sizeof *slot);
    } else {
        effect.until = max32(effect.until, state->hidden.items[place].until);
    }
    state->hidden.items[place] = effect;
}

void ailments_inflict(Game *game, Enemy *enemy, LastingEffect effect)
{
    if (effect.strength == 0) {
        return;
    }
    Ticks now = game->state.tick;
    LastingEffect shown = get_shown(enemy, effect.ailment);
    if (!game_rules(game)->keeps_weaker_effects) {
        if (now >= shown.until || effect.strength >= shown.strength) {
            show(enemy, effect);
        }
        return;
    }
    bool is_stronger = effect.strength > shown.strength ||
                       (effect.strength == shown.strength && effect.until > shown.until);
    if (now > shown.until) {
        show(enemy, effect);
    } else if (is_stronger) {
        show(enemy, effect);
        hide(&game->state, shown, effect.until);
    } else {
        hide(&game->state, effect, shown.until);
    }
}

// False once it need not be kept. The strongest comes first, so it hides the rest again.
static bool stays_hidden(Game *game, LastingEffect *effect)
{
    Ticks now = game->state.tick;
    if (now <= effect->hidden_until) {
        return true;
    }
    Enemy *enemy = state_find_enemy(&game->state, effect->enemy);
    if (!enemy || now > effect->until) {
        return false;
    }
    LastingEffect shown = get_shown(enemy, effect->ailment);
    if (now > shown.until) {
        show(enemy, *effect);
        return false;
    }
    effect->hidden_until = shown.until;
    return effect->until > shown.until;
}

void ailments_tick(Game *game)
{
    LastingEffect *hidden = game->state.hidden.items;
    int32_t kept = 0;
    for (int32_t i = 0; i < game->state.hidden.count; i++) {
        if (stays_hidden(game, &hidden[i]) && kept++ != i) {
            hidden[kept - 1] = hidden[i];
        }
    }
    game->state.hidden.count = kept;
}

static void spread(Game *game, Point from, LastingEffect burn)
{
    const HitEffects *effects = catalog_effects(&game->level->catalog, burn.source);
    if (effects->contagion == 0 || game->state.tick > burn.until) {
        return;
    }
    burn.until = game->state.tick + effects->burn_time;
    Nearby nearby = spatial_grid_near(game, from, effects->contagion, HITS_BOTH);
    for (Enemy *other = spatial_grid_next(&nearby); other; other = spatial_grid_next(&nearby)) {
        burn.enemy = other->id;
        ailments_inflict(game, other, burn);
    }
}

void ailments_spread(Game *game, const Enemy *dead)
{
    const State *state = &game->state;
    spread(game, dead->motion.at, get_shown(dead, AILMENT_BURN));
    // Spreading moves the list, so each is found afresh from the one before.
    LastingEffect burn = {dead->id, AILMENT_BURN, .strength = MAX_AMOUNT};
    for (int32_t i = find_place(state, &burn);
         i < state->hidden.count && state->hidden.items[i].enemy == dead->id;
         i = find_place(state, &burn) + 1) {
        burn = state->hidden.items[i];
        spread(game, dead->motion.at, burn);
    }
}
