// Things that are slow to make, found by a hash of all that went into them. When it is over its
// budget, what was used longest ago goes.
#pragma once

#include <SDL.h>
#include <stdbool.h>

// Any of its pictures may be NULL.
typedef struct {
    SDL_Texture *texture;
    SDL_Surface *surface;
    SDL_Rect area; // in pixels, from the point that it is drawn at
    void *memory;  // a picture of another kind, from mem_alloc
} Cached;

typedef struct CacheSlot CacheSlot;

// All zeros but the budget is an empty one.
typedef struct {
    size_t budget; // bytes
    size_t bytes;
    CacheSlot *slots;
    size_t capacity; // a power of two
    size_t count;
    uint64_t clock;
} Cache;

// Quicker than base/hash, since every sprite of every frame needs a key.
static inline uint64_t cache_key(uint64_t key, uint64_t part)
{
    key = (key ^ part) * UINT64_C(0x9e3779b97f4a7c15);
    return key ^ (key >> 29);
}

uint64_t cache_key_bytes(uint64_t key, const void *bytes, size_t size);

// The results of these two are valid until the next cache_put. The first is NULL for a miss.
const Cached *cache_find(Cache *cache, uint64_t key);
// Takes over the item's pictures, and replaces any item that has the key.
const Cached *cache_put(Cache *cache, uint64_t key, Cached item);
void cache_clear(Cache *cache);
