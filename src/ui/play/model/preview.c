#include "ui/play/model/preview.h"

#include "sim/query.h"

void preview_free(Preview *preview)
{
    job_wait(&preview->job);
    if (preview->coming) {
        prospect_free(preview->coming);
        free(preview->coming);
    }
    prospect_free(&preview->prospect);
    *preview = (Preview){0};
}

static void answer(Game *game, void *data)
{
    prospect_work_out(data, game);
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

// An answer to a question that is no longer being asked is dropped.
static void collect(Preview *preview, const Question *question)
{
    job_collect(&preview->job);
    if (preview->job || !preview->coming) {
        return;
    }
    if (has_same_routes(&preview->coming->question, question)) {
        prospect_free(&preview->prospect);
        preview->prospect = *preview->coming;
        preview->is_known = true;
    } else {
        prospect_free(preview->coming);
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
    if (!has_same_routes(&preview->prospect.question, &question)) {
        prospect_free(&preview->prospect);
        preview->is_known = false;
    }
    collect(preview, &question);
    if (preview->is_known && has_same_refusal(&preview->prospect.question, &question)) {
        return;
    }
    if (!job_is_needed(game) || !prospect_needs_search(game, &question)) {
        preview->prospect.question = question;
        prospect_work_out(&preview->prospect, game);
        preview->is_known = true;
    } else if (!preview->job) {
        preview->coming = mem_alloc(1, sizeof *preview->coming);
        *preview->coming = prospect_copy(&preview->prospect);
        preview->coming->question = question;
        preview->job = job_start(game, answer, preview->coming);
    }
}

static void preview_order(Preview *preview, const Hand *hand, Peek peek)
{
    const Catalog *catalog = &hand_game(hand)->level->catalog;
    const Tower *tower = hand_selection(hand);
    if (peek.type == PEEK_SALE) {
        Command sale = {.type = COMMAND_SELL, .cell = tower->cell};
        preview_command(preview, hand, sale, tower->weapon.kind);
    } else if (peek.type == PEEK_UPGRADE && peek.index < catalog->towers.count &&
               catalog_can_upgrade(catalog, tower->weapon.kind, peek.index)) {
        const char *id = catalog->towers.items[peek.index].id;
        preview_command(preview, hand, command_with_tower(COMMAND_UPGRADE, tower->cell, id),
                        peek.index);
    }
}

static void preview_press(Preview *preview, const Hand *hand)
{
    Cell cell = hand->cursor;
    if (hand->grip == GRIP_POWER) {
        preview_command(preview, hand, hand_cast_command(hand), hand->power);
    } else if (hand_points_at_trees(hand)) {
        preview_command(preview, hand, (Command){.type = COMMAND_CLEAR, .cell = cell}, NO_KIND);
    } else if (hand->grip == GRIP_BUILD) {
        preview_command(preview, hand, hand_build_command(hand, cell), hand->kind);
    } else if (hand->grip == GRIP_WARDEN && !query_tower(hand_game(hand), cell)) {
        preview_command(preview, hand, (Command){.type = COMMAND_MOVE, .cell = cell}, NO_KIND);
    }
}

void preview_update(Preview *preview, const Hand *hand, Peek peek)
{
    preview->shown = false;
    if (hand_selection(hand)) {
        preview_order(preview, hand, peek);
    } else if (hand_has_trees(hand)) {
        Command clearing = {.type = COMMAND_CLEAR, .cell = hand->selected};
        preview_command(preview, hand, clearing, NO_KIND);
    } else if (hand->on_board && !hand_is_busy(hand)) {
        preview_press(preview, hand);
    }
}
