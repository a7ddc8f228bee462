// A line such as `gold = 60`, as the head of a map and a campaign's file have them.
#pragma once

#include "parse/field.h"

enum {
    LONGEST_SETTING = 65536
};

typedef struct {
    const Field *fields;
    int32_t count;
    Value *values; // one for each field; raw.start is NULL until it has been given
    void *record;
} SettingSet;

// Reads the present line, whose key ends at `sign`.
void setting_read(const SettingSet *set, const Lines *lines, const char *sign, Report *report);
// A part of the present line, with any quotes taken off.
Value setting_value(const Lines *lines, Span raw);
// A `#` starts a comment after a value only if a space comes before it.
Span setting_without_comment(Span text);
