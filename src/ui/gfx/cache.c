#include "ui/gfx/cache.h"

#include <string.h>

#include "base/mem.h"

enum {
    FIRST_CAPACITY = 256,
    ITEM_OVERHEAD = 512, // bytes; it also bounds the number of items that have no picture
};

struct CacheSlot {
    uint64_t key;
    uint64_t used; // the clock when it was last asked for; 0 in an empty slot
    Cached item;
};

static size_t item_bytes(const Cached *item)
{
    bool has_pixels = item->texture != NULL || item->surface != NULL || item->memory != NULL;
    size_t pixels = has_pixels ? (size_t)item->area.w * (size_t)item->area.h : 0;
    return ITEM_OVERHEAD + pixels * sizeof(uint32_t);
}

static void release(Cache *cache, const Cached *item)
{
    cache->bytes -= item_bytes(item);
    cache->count--;
    if (item->texture != NULL) {
        SDL_DestroyTexture(item->texture);
    }
    SDL_FreeSurface(item->surface);
    free(item->memory);
}

// The slot that has the key, or else the empty one where it belongs.
static CacheSlot *probe(const Cache *cache, uint64_t key)
{
    size_t index = key & (cache->capacity - 1);
    while (cache->slots[index].used != 0 && cache->slots[index].key != key) {
        index = (index + 1) & (cache->capacity - 1);
    }
    return &cache->slots[index];
}

static int newest_first(const void *a, const void *b)
{
    uint64_t used_a = ((const CacheSlot *)a)->used;
    uint64_t used_b = ((const CacheSlot *)b)->used;
    return (used_a < used_b) - (used_a > used_b);
}

// Moves the newest items that fit in `room` bytes to a new table.
static void rebuild(Cache *cache, size_t capacity, size_t room)
{
    CacheSlot *old = cache->slots;
    size_t count = cache->count;
    if (old != NULL) {
        qsort(old, cache->capacity, sizeof *old, newest_first);
    }
    cache->slots = mem_alloc(capacity, sizeof *cache->slots);
    cache->capacity = capacity;
    size_t seen = 0;
    for (size_t i = 0; old != NULL && i < count; i++) {
        seen += item_bytes(&old[i].item);
        if (seen <= room) {
            *probe(cache, old[i].key) = old[i];
        } else {
            release(cache, &old[i].item);
        }
    }
    free(old);
}

const Cached *cache_find(Cache *cache, uint64_t key)
{
    if (cache->count == 0) {
        return NULL;
    }
    CacheSlot *slot = probe(cache, key);
    if (slot->used == 0) {
        return NULL;
    }
    slot->used = ++cache->clock;
    return &slot->item;
}

const Cached *cache_put(Cache *cache, uint64_t key, Cached item)
{
    if (cache->count >= cache->capacity / 2) {
        rebuild(cache, cache->capacity > 0 ? 2 * cache->capacity : FIRST_CAPACITY, cache->budget);
    }
    if (cache->bytes + item_bytes(&item) > cache->budget) {
        rebuild(cache, cache->capacity, cache->budget / 3 * 2);
    }
    CacheSlot *slot = probe(cache, key);
    if (slot->used != 0) {
        release(cache, &slot->item);
    }
    *slot = (CacheSlot){key, ++cache->clock, item};
    cache->bytes += item_bytes(&item);
    cache->count++;
    return &slot->item;
}

void cache_clear(Cache *cache)
{
    for (size_t i = 0; i < cache->capacity; i++) {
        if (cache->slots[i].used != 0) {
            release(cache, &cache->slots[i].item);
        }
    }
    free(cache->slots);
    *cache = (Cache){.budget = cache->budget};
}

uint64_t cache_key_bytes(uint64_t key, const void *bytes, size_t size)
{
    const char *next = bytes;
    uint64_t word = 0;
    for (; size >= sizeof word; size -= sizeof word, next += sizeof word) {
        memcpy(&word, next, sizeof word);
        key = cache_key(key, word);
    }
    word = 0;
    memcpy(&word, next, size);
    return cache_key(key, word);
}
