// What the player has asked for and is not built yet. On a large map every tower takes a search, so
// a dragged row, or the redoing of one, is built a few towers to a frame.
#pragma once

#include "session/undo.h"

typedef struct {
    Cell cell;
    int32_t kind;
    int32_t row;   // the cells of one drag share it
    bool is_first; // of its row: only there is it worth saying that nothing can stand on it
} QueuedTower;

// All zeros is empty.
typedef struct {
    LIST(QueuedTower) towers;
    int32_t next;    // the towers before this one have been dealt with
    int32_t redoing; // commands of a redo, which go before the towers
    int32_t done;    // since the queue was last empty
    int32_t row;     // of the latest tower, which the undo's `gesture` was begun for
    int32_t gesture;
} BuildQueue;

void build_queue_free(BuildQueue *queue);
void build_queue_clear(BuildQueue *queue);
int32_t build_queue_left(const BuildQueue *queue);
// Whether the latest thing asked for has not been started on.
bool build_queue_has_untouched(const BuildQueue *queue);

// The purchase that is next in line. False if the next step is anything else.
bool build_queue_peek(const BuildQueue *queue, const Undo *undo, const Game *game,
                      Command *command);
// Deals with the next in line, of which there must be one. Running out of gold clears the queue.
Refusal build_queue_work(BuildQueue *queue, Undo *undo, const Match *match);

// The command that puts that kind on a cell: an upgrade, where a wall stands.
Command build_queue_command(const Game *game, int32_t kind, Cell cell);
