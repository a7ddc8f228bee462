#include "ui/play/model/preview.h"

#include "sim/query.h"

static int32_t larger_change(int32_t a, int32_t b)
{
    return abs(b) > abs(a) ? b : a;
}

static void measure_detours(Preview *preview, Game *game)
{
    Cell cell = preview->command.cell;
    Route route = {0};
    PointList corners = {0};
    for (int32_t spawn = 0; spawn < game->level->map.course.spawns.count; spawn++) {
        query_route(game, spawn, &route);
        int32_t before = route.cells.count;
        if (preview->reroutes) {
            query_route_if_toggled(game, cell, spawn, &route);
        }
        preview->steps = larger_change(preview->steps, route.cells.count - before);

        Milli now = preview->tall ? query_flight(game, spawn, &corners) : COST_NO_ROUTE;
        if (now != COST_NO_ROUTE) {
            Milli then = query_flight_if_toggled(game, cell, spawn, &corners);
            preview->flight =
                larger_change(preview->flight, then == COST_NO_ROUTE ? 0 : then - now);
        }
    }
    free(route.cells.items);
    free(corners.items);
}

static void preview_command(Preview *preview, Game *game, Command command, int32_t kind)
{
    Refusal refusal = game_check(game, &command);
    // A player who is saving up may as well see what for.
    bool possible = refusal == REFUSAL_NONE || refusal == REFUSAL_GOLD;
    Preview next = {
        .shown = true,
        .command = command,
        .refusal = refusal,
        .reroutes = possible && (command.type == COMMAND_BUILD || command.type == COMMAND_SELL),
        .tall = possible && kind != NO_KIND && game->level->catalog.towers.items[kind].tall,
        .board_version = query_board_version(game),
    };
    if (preview->shown && cell_equal(preview->command.cell, command.cell) &&
        preview->reroutes == next.reroutes && preview->tall == next.tall &&
        preview->board_version == next.board_version) {
        next.steps = preview->steps;
        next.flight = preview->flight;
    } else if (next.reroutes || next.tall) {
        measure_detours(&next, game);
    }
    *preview = next;
}

void preview_update(Preview *preview, const Hand *hand, bool selling)
{
    Game *game = hand_game(hand);
    const Tower *tower = hand_selection(hand);
    if (selling && tower) {
        Command sale = {.type = COMMAND_SELL, .cell = tower->cell};
        preview_command(preview, game, sale, tower->weapon.kind);
    } else if (hand->on_board && hand->grip == GRIP_BUILD && !hand_is_busy(hand)) {
        preview_command(preview, game, hand_build_command(hand, hand->cursor), hand->kind);
    } else if (hand->on_board && hand->grip == GRIP_WARDEN && !query_tower(game, hand->cursor)) {
        Command move = {.type = COMMAND_MOVE, .cell = hand->cursor};
        preview_command(preview, game, move, NO_KIND);
    } else {
        preview->shown = false;
    }
}

void preview_describe(const Preview *preview, const Language *language, Text *text)
{
    if (preview->refusal != REFUSAL_NONE) {
        text_add(text, translate(language, refusal_sentence(preview->refusal)));
        return;
    }
    int32_t steps = abs(preview->steps);
    char *walk = text_printf("%s%d", preview->steps > 0 ? "+" : "−", steps);
    char *flight = text_printf("%s%.1f", preview->flight > 0 ? "+" : "−",
                               abs(preview->flight) / (double)MILLI);
    bool changes_flight = abs(preview->flight) >= MILLI / 20;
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
