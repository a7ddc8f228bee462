#include "sim/state/state.h"

#include <string.h>

#include "base/hash.h"
#include "sim/state/schema.h"

const char *const result_names[RESULT_COUNT] = {"running", "won", "lost"};

State state_copy(const State *state)
{
    State copy = *state;
    schema_unshare_lists(&copy);
    return copy;
}

void state_free(State *state)
{
    schema_free_lists(state);
    *state = (State){0};
}

static uint64_t hash_item(uint64_t hash, const Rules *rules, const Record *record, const void *item)
{
    for (const SchemaField *field = NULL; (field = schema_next_field(rules, record, field));) {
        hash = hash_number(hash, schema_get(item, field));
    }
    return hash;
}

uint64_t state_hash(const State *state)
{
    const Rules *rules = &state->options.rules;
    uint64_t hash = HASH_START;
    for (const Record *record = NULL; (record = schema_next_record(rules, record));) {
        int32_t count = schema_count(state, record);
        hash = hash_number(hash, count);
        for (int32_t i = 0; i < count; i++) {
            hash = hash_item(hash, rules, record, schema_item(state, record, i));
        }
    }
    return hash;
}

// Ids rise almost evenly, so their values say where to look. Every other guess is the middle, which
// keeps uneven ones from being slow.
Enemy *state_find_enemy(const State *state, int32_t id)
{
    Enemy *enemies = state->enemies.items;
    int32_t low = 0;
    int32_t high = state->enemies.count - 1;
    for (bool halves = false; low <= high && enemies[low].id <= id && id <= enemies[high].id;
         halves = !halves) {
        int64_t span = max32(enemies[high].id - enemies[low].id, 1);
        int32_t part = (int32_t)((int64_t)(high - low) * (id - enemies[low].id) / span);
        int32_t guess = low + (halves ? (high - low) / 2 : part);
        if (enemies[guess].id == id) {
            return enemies[guess].health > 0 ? &enemies[guess] : NULL;
        }
        // Ids differ by one at least, so it is no further off than its id is.
        int32_t furthest = guess + (id - enemies[guess].id);
        if (furthest > guess) {
            low = guess + 1;
            high = min32(high, furthest);
        } else {
            low = max32(low, furthest);
            high = guess - 1;
        }
    }
    return NULL;
}

// Where the key is, or would go.
static int32_t tally_place(const Tally *tally, int32_t key)
{
    int32_t low = 0;
    int32_t high = tally->count;
    while (low < high) {
        int32_t middle = (low + high) / 2;
        if (tally->items[middle].key < key) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

void tally_add(Tally *tally, int32_t key, int64_t amount)
{
    int32_t place = tally_place(tally, key);
    if (place == tally->count || tally->items[place].key != key) {
        LIST_RESERVE(tally, tally->count + 1);
        Count *slot = &tally->items[place];
        memmove(slot + 1, slot, (size_t)(tally->count - place) * sizeof *slot);
        *slot = (Count){.key = key};
        tally->count++;
    }
    tally->items[place].amount = min64(tally->items[place].amount + amount, MAX_TALLY);
}

int64_t tally_get(const Tally *tally, int32_t key)
{
    int32_t place = tally_place(tally, key);
    return place < tally->count && tally->items[place].key == key ? tally->items[place].amount : 0;
}
