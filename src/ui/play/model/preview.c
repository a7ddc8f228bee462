#include "ui/play/model/preview.h"

#include "sim/query.h"

static int32_t larger_change(int32_t a, int32_t b)
{
    return abs(b) > abs(a) ? b : a;
}

static void forecast_free(Forecast *forecast)
{
    for (int32_t spawn = 0; spawn < MAX_SPAWNS; spawn++) {
        free(forecast->walks[spawn].cells.items);
        free(forecast->flights[spawn].items);
    }
    free(forecast->errand.cells.items);
    *forecast = (Forecast){0};
}

static Forecast forecast_copy(const Forecast *forecast)
{
    Forecast copy = *forecast;
    for (int32_t spawn = 0; spawn < MAX_SPAWNS; spawn++) {
        LIST_UNSHARE(&copy.walks[spawn].cells);
        LIST_UNSHARE(&copy.flights[spawn]);
    }
    LIST_UNSHARE(&copy.errand.cells);
    return copy;
}

void preview_free(Preview *preview)
{
    job_wait(&preview->job);
    if (preview->coming) {
        forecast_free(preview->coming);
        free(preview->coming);
    }
    forecast_free(&preview->forecast);
    *preview = (Preview){0};
}

static void measure_detours(Forecast *forecast, Game *game)
{
    Cell cell = forecast->question.command.cell;
    Route route = {0};
    PointList corners = {0};
    forecast->steps = forecast->flight = 0;
    for (int32_t spawn = 0; spawn < game->level->map.course.spawns.count; spawn++) {
        if (forecast->reroutes) {
            Route *walk = &forecast->walks[spawn];
            query_route(game, spawn, &route);
            query_route_if_toggled(game, cell, spawn, walk);
            forecast->steps = larger_change(forecast->steps, walk->cells.count - route.cells.count);
        }
        Milli now = forecast->tall ? query_flight(game, spawn, &corners) : COST_NO_ROUTE;
        if (now != COST_NO_ROUTE) {
            Milli then = query_flight_if_toggled(game, cell, spawn, &forecast->flights[spawn]);
            forecast->flight =
                larger_change(forecast->flight, then == COST_NO_ROUTE ? 0 : then - now);
        }
    }
    free(route.cells.items);
    free(corners.items);
}

// The forecast is empty but for its question, or else an earlier one of that command and board.
static void answer(Game *game, void *data)
{
    Forecast *forecast = data;
    const Command *command = &forecast->question.command;
    int32_t kind = forecast->question.kind;
    forecast->refusal = game_check(game, command);
    // A player who is saving up may as well see what for.
    bool possible = forecast->refusal == REFUSAL_NONE || forecast->refusal == REFUSAL_GOLD;
    bool reroutes = possible && (command->type == COMMAND_BUILD || command->type == COMMAND_SELL);
    bool tall = possible && kind != NO_KIND && game->level->catalog.towers.items[kind].tall;
    if (forecast->reroutes != reroutes || forecast->tall != tall) {
        forecast->reroutes = reroutes;
        forecast->tall = tall;
        measure_detours(forecast, game);
    }
    forecast->errand.cells.count = 0;
    if (possible && command->type == COMMAND_MOVE) {
        query_warden_route(game, command->cell, &forecast->errand);
    }
}

static bool has_same_routes(const Question *a, const Question *b)
{
    return a->command.type == b->command.type && cell_equal(a->command.cell, b->command.cell) &&
           a->kind == b->kind && a->board_version == b->board_version;
}

static bool has_same_refusal(const Question *a, const Question *b)
{
    return a->tick == b->tick && a->commands_given == b->commands_given && a->gold == b->gold;
}

// Where nothing can be built, the rules say so without a search.
static bool is_slow(const Game *game, const Command *command)
{
    const Map *map = &game->level->map;
    bool is_free = map_contains(map, command->cell) && map_can_build(map, command->cell) &&
                   !query_tower(game, command->cell);
    return job_is_needed(game) && (is_free || command->type != COMMAND_BUILD);
}

// An answer to a question that is no longer being asked is dropped.
static void collect(Preview *preview, const Question *question)
{
    job_collect(&preview->job);
    if (preview->job || !preview->coming) {
        return;
    }
    if (has_same_routes(&preview->coming->question, question)) {
        forecast_free(&preview->forecast);
        preview->forecast = *preview->coming;
        preview->is_known = true;
    } else {
        forecast_free(preview->coming);
    }
    free(preview->coming);
    preview->coming = NULL;
}

static void preview_command(Preview *preview, const Hand *hand, Command command, int32_t kind)
{
    Game *game = hand_game(hand);
    Question question = {
        .command = command,
        .kind = kind,
        .board_version = query_board_version(game),
        .tick = game->state.tick,
        .commands_given = hand->match->session->script.count,
        .gold = game->state.gold,
    };
    preview->shown = true;
    preview->command = command;
    if (!has_same_routes(&preview->forecast.question, &question)) {
        forecast_free(&preview->forecast);
        preview->is_known = false;
    }
    collect(preview, &question);
    if (preview->is_known && has_same_refusal(&preview->forecast.question, &question)) {
        return;
    }
    if (!is_slow(game, &command)) {
        preview->forecast.question = question;
        answer(game, &preview->forecast);
        preview->is_known = true;
    } else if (!preview->job) {
        preview->coming = mem_alloc(1, sizeof *preview->coming);
        *preview->coming = forecast_copy(&preview->forecast);
        preview->coming->question = question;
        preview->job = job_start(game, answer, preview->coming);
    }
}

void preview_update(Preview *preview, const Hand *hand, bool selling)
{
    Game *game = hand_game(hand);
    const Tower *tower = hand_selection(hand);
    if (selling && tower) {
        Command sale = {.type = COMMAND_SELL, .cell = tower->cell};
        preview_command(preview, hand, sale, tower->weapon.kind);
    } else if (hand->on_board && hand->grip == GRIP_BUILD && !hand_is_busy(hand)) {
        preview_command(preview, hand, hand_build_command(hand, hand->cursor), hand->kind);
    } else if (hand->on_board && hand->grip == GRIP_WARDEN && !query_tower(game, hand->cursor)) {
        Command move = {.type = COMMAND_MOVE, .cell = hand->cursor};
        preview_command(preview, hand, move, NO_KIND);
    } else {
        preview->shown = false;
    }
}

void preview_describe(const Preview *preview, const Language *language, Text *text)
{
    const Forecast *forecast = &preview->forecast;
    if (forecast->refusal != REFUSAL_NONE) {
        text_add(text, translate(language, refusal_sentence(forecast->refusal)));
        return;
    }
    int32_t steps = abs(forecast->steps);
    char *walk = text_printf("%s%d", forecast->steps > 0 ? "+" : "−", steps);
    char *flight = text_printf("%s%.1f", forecast->flight > 0 ? "+" : "−",
                               abs(forecast->flight) / (double)MILLI);
    bool changes_flight = abs(forecast->flight) >= MILLI / 20;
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
