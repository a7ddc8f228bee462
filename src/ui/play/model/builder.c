#include "ui/play/model/builder.h"

#include "platform/platform.h"
#include "sim/query.h"
#include "ui/play/model/board_facts.h"

enum {
    QUICK_CELLS = 8192 // searching this many takes no time worth measuring
};

static const double slice_seconds = 0.001;

struct BuildTask {
    const Level *level;
    State state;
    int32_t commands; // in the script, when the state was copied
    uint32_t board_version;
    Rehearsal rehearsal;
};

static void drop_task(Builder *builder)
{
    if (builder->task) {
        state_free(&builder->task->state);
        game_free(builder->task->rehearsal.game);
        free(builder->task);
        builder->task = NULL;
    }
}

void builder_free(Builder *builder)
{
    job_wait(&builder->job);
    drop_task(builder);
}

static void rehearse(Game *unused, void *data)
{
    (void)unused;
    BuildTask *task = data;
    Game *game = game_resume(task->level, &task->state);
    task->rehearsal.game = game;
    task->rehearsal.refusal = game_apply(game, &task->rehearsal.command);
    board_facts_search_ahead(game);
}

static void start_task(Builder *builder, const Session *session, Command command)
{
    builder->task = mem_alloc(1, sizeof *builder->task);
    *builder->task = (BuildTask){.level = session->level,
                                 .state = state_copy(&session->game->state),
                                 .commands = session->script.count,
                                 .board_version = query_board_version(session->game),
                                 .rehearsal.command = command};
    builder->job = job_start(NULL, rehearse, builder->task);
}

// The player may have given another command meanwhile, or stopped the row and begun another.
static void finish_task(Builder *builder, Hand *hand, Match *match)
{
    BuildTask *task = builder->task;
    const Game *game = hand_game(hand);
    Command next;
    if (task->state.tick == game->state.tick && task->commands == match->session->script.count &&
        task->board_version == query_board_version(game) &&
        build_queue_peek(&hand->queue, &hand->undo, game, &next) &&
        match_is_rehearsed(&task->rehearsal, &next)) {
        match->rehearsal = &task->rehearsal;
        hand_work(hand);
        match->rehearsal = NULL;
    }
    drop_task(builder);
}

void builder_work(Builder *builder, Hand *hand, Match *match)
{
    if (job_collect(&builder->job)) {
        finish_task(builder, hand, match);
    }
    const Game *game = hand_game(hand);
    int32_t least = QUICK_CELLS / (game->level->map.width * game->level->map.height);
    double until = platform_seconds() + slice_seconds;
    for (int32_t done = 1; !builder->job; done++) {
        Command next;
        if (job_is_needed(game) && build_queue_peek(&hand->queue, &hand->undo, game, &next)) {
            start_task(builder, match->session, next);
        } else if (!hand_work(hand) || (done >= least && platform_seconds() > until)) {
            break;
        }
    }
}
