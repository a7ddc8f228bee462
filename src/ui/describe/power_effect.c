#include "ui/describe/power_effect.h"

enum {
    MAX_DETOURS = 32
};

static void keep_detour(PowerEffect *effect, const Route *route)
{
    for (int32_t i = 0; i < effect->detours.count; i++) {
        if (cell_equal(effect->detours.items[i].cells.items[0], route->cells.items[0])) {
            return;
        }
    }
    if (effect->detours.count < MAX_DETOURS) {
        Route copy = *route;
        LIST_UNSHARE(&copy.cells);
        LIST_PUSH(&effect->detours, copy);
    }
}

static void find_enemies(PowerEffect *effect, Game *game, int32_t power, Cell cell)
{
    Route route = {0};
    for (int32_t i = 0; i < game->state.enemies.count; i++) {
        const Enemy *enemy = &game->state.enemies.items[i];
        PowerOutcome outcome = query_power_outcome(game, power, cell, enemy);
        query_lure_route(game, power, cell, enemy, &route);
        bool is_lured = route.cells.count > 0 && !outcome.dies;
        effect->struck += outcome.is_struck;
        effect->killed += outcome.dies;
        effect->lured += is_lured;
        if (is_lured) {
            keep_detour(effect, &route);
        }
        if (is_lured || outcome.is_struck) {
            LIST_PUSH(&effect->enemies, (TouchedEnemy){enemy->id, outcome});
        }
    }
    free(route.cells.items);
}

static bool boosts(const PowerKind *kind)
{
    return kind->boost_damage > 0 || kind->boost_rate > 0;
}

PowerEffect power_effect_find(Game *game, int32_t power, Cell cell)
{
    const PowerKind *kind = &game->level->catalog.powers.items[power];
    PowerEffect effect = {0};
    find_enemies(&effect, game, power, cell);
    for (int32_t i = 0; boosts(kind) && i < game->state.towers.count; i++) {
        const Tower *tower = &game->state.towers.items[i];
        if (game->level->catalog.towers.items[tower->weapon.kind].rate > 0 &&
            point_distance_squared(cell_centre(cell), cell_centre(tower->cell)) <=
                (int64_t)kind->radius * kind->radius) {
            LIST_PUSH(&effect.boosted, tower->cell);
        }
    }
    return effect;
}

void power_effect_free(PowerEffect *effect)
{
    for (int32_t i = 0; i < effect->detours.count; i++) {
        free(effect->detours.items[i].cells.items);
    }
    free(effect->detours.items);
    free(effect->enemies.items);
    free(effect->boosted.items);
    *effect = (PowerEffect){0};
}

static Text *on_new_line(Text *text)
{
    text_add(text, text->length > 0 ? "\n" : "");
    return text;
}

void power_effect_describe(const PowerEffect *effect, const PowerKind *kind,
                           const Language *language, Text *text)
{
    if (effect->killed > 0) {
        translate_add_plural(on_new_line(text), language, effect->struck,
                             "Strikes %d enemy and kills %d", "Strikes %d enemies and kills %d",
                             effect->struck, effect->killed);
    } else if (kind->hits) {
        translate_add_plural(on_new_line(text), language, effect->struck, "Strikes %d enemy",
                             "Strikes %d enemies", effect->struck);
    }
    if (kind->lure) {
        translate_add_plural(on_new_line(text), language, effect->lured, "Draws %d walker now",
                             "Draws %d walkers now", effect->lured);
    }
    if (boosts(kind)) {
        translate_add_plural(on_new_line(text), language, effect->boosted.count, "Boosts %d tower",
                             "Boosts %d towers", effect->boosted.count);
    }
}
