// What a PO file says of itself, in the translation of the empty text.
#pragma once

#include "parse/lines.h"

enum {
    MOST_PLURAL_FORMS = 6, // Arabic's
    LANGUAGE_NAME_SIZE = 64,
    PLURAL_RULE_SIZE = 400,
};

typedef struct {
    char name[LANGUAGE_NAME_SIZE]; // in the language itself; may be empty
    bool is_by_model;
    int32_t form_count; // 0 if there is no rule
    char rule[PLURAL_RULE_SIZE];
} PoHeader;

PoHeader po_header_parse(const char *text, Place place, Report *report);
// Which form of a plural goes with that count.
int32_t po_header_form(const PoHeader *header, int64_t count);
