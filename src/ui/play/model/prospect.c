#include "ui/play/model/prospect.h"

#include "ui/describe/figure.h"
#include "ui/describe/names.h"

void prospect_free(Prospect *prospect)
{
    for (int32_t spawn = 0; spawn < MAX_SPAWNS; spawn++) {
        free(prospect->walks[spawn].cells.items);
        free(prospect->flights[spawn].items);
    }
    shortcuts_free(&prospect->shortcuts);
    free(prospect->errand.cells.items);
    power_effect_free(&prospect->effect);
    *prospect = (Prospect){0};
}

Prospect prospect_copy(const Prospect *prospect)
{
    Prospect copy = *prospect;
    for (int32_t spawn = 0; spawn < MAX_SPAWNS; spawn++) {
        LIST_UNSHARE(&copy.walks[spawn].cells);
        LIST_UNSHARE(&copy.flights[spawn]);
    }
    copy.shortcuts = shortcuts_copy(&prospect->shortcuts);
    copy.errand = (Route){0};
    copy.effect = (PowerEffect){0};
    return copy;
}

// NULL unless the question is of a cast.
static const PowerKind *power_of(const Game *game, const Question *question)
{
    return question->command.type == COMMAND_CAST
               ? &game->level->catalog.powers.items[question->kind]
               : NULL;
}

static bool changes_ground(const Game *game, const Question *question)
{
    const PowerKind *power = power_of(game, question);
    return power ? power->wall || power->mud_cost > 0 : question->command.type != COMMAND_MOVE;
}

static bool changes_sky(const Game *game, const Question *question)
{
    const PowerKind *power = power_of(game, question);
    if (power) {
        return power->wall && power->tall;
    }
    const TowerKind *kinds = game->level->catalog.towers.items;
    const Tower *tower = query_tower(game, question->command.cell);
    return (question->kind != NO_KIND && kinds[question->kind].tall) ||
           (tower && kinds[tower->weapon.kind].tall);
}

// Where nothing can be built, the rules say so at once.
bool prospect_needs_search(const Game *game, const Question *question)
{
    const PowerKind *power = power_of(game, question);
    if (power) {
        return power->lure || changes_ground(game, question);
    }
    return question->command.type != COMMAND_BUILD || query_is_free(game, question->command.cell);
}

static int32_t larger_change(int32_t a, int32_t b)
{
    return abs(b) > abs(a) ? b : a;
}

static void measure_detours(Prospect *prospect, Game *game)
{
    int32_t spawns = game->level->map.course.spawns.count;
    int32_t cells[MAX_SPAWNS];
    Milli flown[MAX_SPAWNS];
    for (int32_t spawn = 0; spawn < spawns; spawn++) {
        query_route(game, spawn, &prospect->walks[spawn]);
        cells[spawn] = prospect->walks[spawn].cells.count;
        flown[spawn] =
            prospect->tall ? query_flight(game, spawn, &prospect->flights[spawn]) : COST_NO_ROUTE;
    }

    prospect->steps = prospect->flight = 0;
    query_suppose(game, &prospect->question.command);
    for (int32_t spawn = 0; spawn < spawns; spawn++) {
        Route *walk = &prospect->walks[spawn];
        query_route(game, spawn, walk);
        prospect->steps = larger_change(prospect->steps, walk->cells.count - cells[spawn]);
        Milli then = flown[spawn] == COST_NO_ROUTE
                         ? COST_NO_ROUTE
                         : query_flight(game, spawn, &prospect->flights[spawn]);
        prospect->flight =
            larger_change(prospect->flight, then == COST_NO_ROUTE ? 0 : then - flown[spawn]);
    }
    shortcuts_find(game, &prospect->shortcuts);
    query_stop_supposing(game);
}

// A player who is saving up, or waiting for a power, may as well see what for.
static bool is_worth_showing(const Prospect *prospect, Game *game)
{
    if (prospect->refusal != REFUSAL_RECHARGING) {
        return prospect->refusal == REFUSAL_NONE || prospect->refusal == REFUSAL_GOLD;
    }
    // That refusal comes first, and hides whether a wall or a lure could stand there.
    const PowerKind *power = power_of(game, &prospect->question);
    return !power->wall && !power->lure;
}

void prospect_work_out(Prospect *prospect, Game *game)
{
    const Question *question = &prospect->question;
    prospect->refusal = game_check(game, &question->command);
    bool shown = is_worth_showing(prospect, game);
    bool reroutes = shown && changes_ground(game, question);
    bool is_stale = prospect->moment != shortcuts_moment(game) &&
                    (prospect->shortcuts.count > 0 || shortcuts_are_due(game));
    bool measures = reroutes && (!prospect->reroutes || is_stale);
    prospect->reroutes = reroutes;
    prospect->tall = reroutes && changes_sky(game, question);
    prospect->moment = shortcuts_moment(game);
    if (measures) {
        measure_detours(prospect, game);
    } else if (!reroutes) {
        prospect->steps = prospect->flight = 0;
    }

    prospect->enraged = reroutes && prospect->refusal == REFUSAL_NONE
                            ? query_enraged_by(game, &question->command)
                            : 0;
    prospect->errand.cells.count = 0;
    power_effect_free(&prospect->effect);
    if (shown && question->command.type == COMMAND_MOVE) {
        query_warden_route(game, question->command.cell, &prospect->errand);
    } else if (shown && question->command.type == COMMAND_CAST) {
        prospect->effect = power_effect_find(game, question->kind, question->command.cell);
    }
}

static void describe_routes(const Prospect *prospect, const Language *language, Text *text)
{
    int32_t steps = abs(prospect->steps);
    char *walk = text_printf("%s%d", prospect->steps > 0 ? "+" : "−", steps);
    char *flight = text_printf("%s%.1f", prospect->flight > 0 ? "+" : "−",
                               abs(prospect->flight) / (double)MILLI);
    bool changes_flight = abs(prospect->flight) >= MILLI / 20;
    if (steps > 0 && changes_flight) {
        // TRANSLATORS: How the walkers' route and the flyers' would change: "+2" and "−0.5".
        translate_add_plural(text, language, steps, "%s step, %s by air", "%s steps, %s by air",
                             walk, flight);
    } else if (steps > 0) {
        translate_add_plural(text, language, steps, "%s step", "%s steps", walk);
    } else if (changes_flight) {
        translate_add(text, language, "%s by air", flight);
    }
    free(walk);
    free(flight);
}

static Text *on_new_line(Text *text)
{
    text_add(text, text->length > 0 ? "\n" : "");
    return text;
}

// Names the first that would not go round what is put on the cell.
static void describe_breach(const Prospect *prospect, const Game *game, const Language *language,
                            Text *text)
{
    for (int32_t i = 0; prospect->reroutes && i < prospect->shortcuts.count; i++) {
        const Shortcut *shortcut = &prospect->shortcuts.items[i];
        const char *name =
            name_of_enemy(language, &game->level->catalog.enemies.items[shortcut->kind]);
        Crossing crossing = shortcut_crossing_at(shortcut, prospect->question.command.cell);
        if (crossing == CROSSING_BREAK) {
            // TRANSLATORS: %s is an enemy, and "it" a wall. So too in the next.
            translate_add(on_new_line(text), language, "%s would break it", name);
            return;
        }
        if (crossing == CROSSING_CLIMB || crossing == CROSSING_RAGE) {
            translate_add(on_new_line(text), language, "%s would climb it", name);
            return;
        }
    }
}

static void describe_ground(const Question *question, const Game *game, const Language *language,
                            Text *text)
{
    const TerrainKind *ground = map_terrain(query_map(game), question->command.cell);
    bool buys =
        question->command.type == COMMAND_BUILD || question->command.type == COMMAND_UPGRADE;
    if (question->command.type == COMMAND_CLEAR) {
        translate_add_plural(on_new_line(text), language, ground->clear_cost, "Clear for %d gold",
                             "Clear for %d gold", ground->clear_cost);
    } else if (buys && ground->boost_range > 0 &&
               game->level->catalog.towers.items[question->kind].range > 0) {
        // TRANSLATORS: "High ground: +40% range"
        translate_add(on_new_line(text), language, "%s: +%s%% range",
                      name_of_terrain(language, ground), figure_percent(ground->boost_range).text);
    }
}

void prospect_describe(const Prospect *prospect, const Game *game, const Language *language,
                       Text *text)
{
    const PowerKind *power = power_of(game, &prospect->question);
    if (power && prospect->refusal == REFUSAL_TERRAIN) {
        translate_add(text, language, "It cannot be cast on this ground.");
        return;
    }
    if (prospect->refusal != REFUSAL_NONE) {
        text_add(text, translate(language, refusal_sentence(prospect->refusal)));
    } else {
        describe_routes(prospect, language, text);
        describe_breach(prospect, game, language, text);
    }
    if (prospect->enraged > 0) {
        translate_add_plural(on_new_line(text), language, prospect->enraged, "%d enemy would rage",
                             "%d enemies would rage", prospect->enraged);
    }
    if (prospect->refusal == REFUSAL_NONE || prospect->refusal == REFUSAL_GOLD) {
        describe_ground(&prospect->question, game, language, text);
    }
    if (power && prospect->refusal == REFUSAL_NONE) {
        power_effect_describe(&prospect->effect, power, language, text);
    }
}
