// A table's cell or a map's setting, read into a member of a struct. One description gives its
// name, its form and its range, so every reader forgives and complains in the same way.
#pragma once

#include "parse/lines.h"

// One piece of text from a file.
typedef struct {
    Span text; // trimmed and unquoted; empty if it was not given
    Span raw;  // where it stands in the file, quotes and padding included
    Place place;
    bool dot_may_group; // where it comes from, 1.200 might mean twelve hundred
} Value;

typedef enum {
    FIELD_OTHER, // its reader deals with it
    FIELD_TEXT,  // char[high]
    FIELD_ID,    // char[ID_SIZE], in lower case
    // The rest are numeric.
    FIELD_YES_NO,  // bool
    FIELD_CHOICE,  // an enum from low to high, named in that order by `choices`
    FIELD_WHOLE,   // int32_t from low to high
    FIELD_MILLI,   // Milli from low to high
    FIELD_SHARE,   // the same, and may be written as 40%
    FIELD_FACTOR,  // the same for a multiplier, where 150% is 1.5
    FIELD_AMOUNT,  // BigMilli from low to high
    FIELD_SECONDS, // Ticks from low to high
} FieldType;

typedef struct {
    const char *name;
    FieldType type;
    size_t offset;
    int64_t low;
    int64_t high;
    const char *const *choices; // NULL marks a value that is not allowed
    int64_t since; // the version that brought a column, if older tables may have it as notes

    // For a form: the heading that it stands under, and its own words. Both are in English.
    const char *group;
    const char *label;
} Field;

// The start of a Field that has the name of its member.
#define FIELD_OF(Record, member, kind) \
    .name = #member, .type = (kind), .offset = offsetof(Record, member)

enum {
    MAX_FIELDS = 64
};

// An empty value leaves the record as it was, and so does a bad one, which is reported.
bool field_read(const Field *field, const Value *value, void *record, Report *report);

// For a field that holds a number, a choice or yes or no.
bool field_is_numeric(const Field *field);
int64_t field_get(const Field *field, const void *record);
void field_set(const Field *field, void *record, int64_t value);
// A number as field_get gives it, in thousandths of the unit that files use.
int64_t field_in_file(const Field *field, int64_t value);

// The field's member, from one record to another. A FIELD_OTHER must be an int32_t.
void field_copy(const Field *field, void *to, const void *from);

// The index of the field with that name, or -1. Case is ignored, and a space may stand for `_`.
int32_t field_find(Span name, const Field *fields, int32_t count);
// The index of the field that the name is most likely a slip for, or -1.
int32_t field_nearest(Span name, const Field *fields, int32_t count);

// Takes the next item off a value that is a list. False when none is left.
bool field_take_item(Value *list, Value *item);
// Reports "unknown WHAT", with the nearest name or else the first few. Each `what` has its
// sentences in field.c.
void field_report_unknown(const Value *value, const char *what, const char *const *names,
                          int32_t count, Report *report);
