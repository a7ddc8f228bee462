#include "ui/play/model/build_queue.h"

#include "sim/query.h"

void build_queue_free(BuildQueue *queue)
{
    free(queue->towers.items);
    *queue = (BuildQueue){0};
}

void build_queue_clear(BuildQueue *queue)
{
    queue->towers.count = 0;
    queue->next = 0;
    queue->redoing = 0;
    queue->done = 0;
}

int32_t build_queue_left(const BuildQueue *queue)
{
    return queue->redoing + queue->towers.count - queue->next;
}

bool build_queue_has_untouched(const BuildQueue *queue)
{
    if (queue->towers.count > 0) {
        return queue->towers.items[queue->towers.count - 1].row != queue->row;
    }
    return queue->redoing > 0 && queue->done == 0;
}

Command build_queue_command(const Game *game, int32_t kind, Cell cell)
{
    const Catalog *catalog = &game->level->catalog;
    const Tower *tower = query_tower(game, cell);
    bool replaces = tower && tower->weapon.kind == catalog->wall && kind != catalog->wall;
    return command_with_tower(replaces ? COMMAND_UPGRADE : COMMAND_BUILD, cell,
                              catalog->towers.items[kind].id);
}

// A row passes over rocks and towers without complaint. Asking the rules would search twice.
static bool is_passed_over(const Game *game, QueuedTower tower, const Command *command)
{
    return command->type == COMMAND_BUILD && !tower.is_first && !query_is_free(game, tower.cell);
}

bool build_queue_peek(const BuildQueue *queue, const Undo *undo, const Game *game, Command *command)
{
    if (queue->redoing > 0) {
        if (undo->done == undo->deeds.count) {
            return false;
        }
        *command = undo->deeds.items[undo->done].command;
        return command->type == COMMAND_BUILD || command->type == COMMAND_UPGRADE;
    }
    if (queue->next == queue->towers.count) {
        return false;
    }
    QueuedTower tower = queue->towers.items[queue->next];
    *command = build_queue_command(game, tower.kind, tower.cell);
    return !is_passed_over(game, tower, command);
}

static Refusal build(BuildQueue *queue, QueuedTower tower, Undo *undo, const Match *match)
{
    const Game *game = match->session->game;
    Command command = build_queue_command(game, tower.kind, tower.cell);
    if (is_passed_over(game, tower, &command)) {
        return REFUSAL_NONE;
    }
    if (tower.row != queue->row || undo->gesture != queue->gesture) {
        undo_begin_gesture(undo);
        queue->row = tower.row;
        queue->gesture = undo->gesture;
    }
    return undo_apply(undo, match, &command);
}

Refusal build_queue_work(BuildQueue *queue, Undo *undo, const Match *match)
{
    Refusal refusal = REFUSAL_NONE;
    if (queue->redoing > 0) {
        queue->redoing = undo_go_forward(undo, match) ? queue->redoing - 1 : 0;
    } else {
        refusal = build(queue, queue->towers.items[queue->next++], undo, match);
    }
    queue->done++;
    if (refusal == REFUSAL_GOLD || build_queue_left(queue) == 0) {
        build_queue_clear(queue);
    }
    return refusal;
}
