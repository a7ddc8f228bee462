// Works through the hand's queue without a long frame. On a small map it builds for a slice of each
// frame. On a large one even a single tower's search is too long, so a job builds it in a copy of
// the game, searches and all, and the game then becomes that copy.
#pragma once

#include "ui/play/model/hand.h"
#include "ui/play/model/job.h"

typedef struct BuildTask BuildTask;

// All zeros is idle. Free it before the game is replaced.
typedef struct {
    Job *job;
    BuildTask *task;
} Builder;

void builder_free(Builder *builder);

// Call once a frame. `match` is the hand's.
void builder_work(Builder *builder, Hand *hand, Match *match);

// While it is, the clock should stand still: a tick would outdate the copy.
static inline bool builder_is_waiting(const Builder *builder)
{
    return builder->job != NULL;
}
