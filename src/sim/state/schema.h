// The fields of a State, by name and range. The hash and the save file both go by this list, so
// neither can miss what the other has.
//
// A game has only the fields that its version of the rules knew, in its hash and in its files. The
// later ones hold their defaults when it is loaded, so its rules must not depend on them.
#pragma once

#include "sim/state/state.h"

typedef struct {
    const char *name;
    size_t offset;
    size_t size;
    int64_t min;
    int64_t max;
    int32_t since;    // the version of the rules that brought it; 0 for the first
    int64_t fallback; // its default
} SchemaField;

// A kind of record: the items of one of the state's lists, or the state's own fields.
typedef struct {
    const char *name;
    const SchemaField *fields;
    int32_t field_count;
    bool is_list;
    size_t list_offset;
    size_t item_size;
    int32_t since;
} Record;

// The next record or field that those rules know, or NULL. Begin with NULL. The state's own fields
// are the first record.
const Record *schema_next_record(const Rules *rules, const Record *after);
const SchemaField *schema_next_field(const Rules *rules, const Record *record,
                                     const SchemaField *after);

int32_t schema_count(const State *state, const Record *record);
const void *schema_item(const State *state, const Record *record, int32_t index);
// Adds an item to a list, and gives its fields their defaults. For the state's own fields, the item
// is the state.
void *schema_add(State *state, const Record *record);

// These two reach every list, whatever the rules. The first is for a state copied by assignment.
void schema_unshare_lists(State *state);
void schema_free_lists(State *state);

int64_t schema_get(const void *item, const SchemaField *field);
// The value must be within the field's range.
void schema_set(void *item, const SchemaField *field, int64_t value);
