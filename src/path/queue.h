// The priority queue of the grid searches: a ring of buckets, one for each key near the least.
//
// Most steps change A*'s key by little, so a push or a pop is one move of a pointer. Buckets are
// last in, first out, which among equal keys follows one route to its end and leaves the others be.
// The rare key outside the ring waits in a heap. Memory is kept from one search to the next.
#pragma once

#include <stdbool.h>

#include "path/heap.h"

enum {
    QUEUE_RING = 64
};

typedef struct {
    uint32_t *bottom;
    uint32_t *top; // one past the last item
    uint32_t *end;
} Bucket;

// Start from all zeros, and clear it before use.
typedef struct {
    int32_t low; // no key is less; the ring holds those below low + QUEUE_RING
    int32_t grain;
    Bucket ring[QUEUE_RING];
    Heap far;
} Queue;

// Until it is next cleared, every key must be a multiple of the grain.
void queue_clear(Queue *queue, int32_t grain);
void queue_free(Queue *queue);

// The slow halves of the functions below.
Bucket queue_grow_bucket(Bucket full);
void queue_push_far(Queue *queue, int32_t key, uint32_t item);
bool queue_advance(Queue *queue);

static inline Bucket *queue_bucket(Queue *queue, int32_t key)
{
    return &queue->ring[(uint32_t)key % QUEUE_RING];
}

static inline bool bucket_is_empty(const Bucket *bucket)
{
    return bucket->top == bucket->bottom;
}

static inline void bucket_push(Bucket *bucket, uint32_t item)
{
    if (__builtin_expect(bucket->top == bucket->end, false)) {
        *bucket = queue_grow_bucket(*bucket);
    }
    *bucket->top++ = item;
}

static inline uint32_t bucket_pop(Bucket *bucket)
{
    return *--bucket->top;
}

static inline void queue_push(Queue *queue, int32_t key, uint32_t item)
{
    if ((uint32_t)(key - queue->low) < QUEUE_RING) {
        bucket_push(queue_bucket(queue, key), item);
    } else {
        queue_push_far(queue, key, item);
    }
}

// Raises `low` to the least key; false if the queue is empty.
static inline bool queue_ready(Queue *queue)
{
    return !bucket_is_empty(queue_bucket(queue, queue->low)) || queue_advance(queue);
}

// The newest item with the least key. Call queue_ready first.
static inline uint32_t queue_pop(Queue *queue)
{
    return bucket_pop(queue_bucket(queue, queue->low));
}
