#include "language/placeholders.h"

#include <string.h>

#include "parse/lines.h"

#define DIGITS "0123456789"

enum {
    MOST_VALUES = 32
};

typedef struct {
    Span whole;
    long number; // the 2 of %2$s; 0 if it has none
    char letter; // `%` for a percent sign, and 0 if it is no placeholder at all
} Placeholder;

// False if there is no `%` left.
static bool take_placeholder(const char **rest, Placeholder *taken)
{
    const char *start = strchr(*rest, '%');
    if (!start) {
        return false;
    }
    const char *at = start + 1;
    *taken = (Placeholder){{start, 1}, 0, 0};
    size_t digits = strspn(at, DIGITS);
    if (digits > 0 && at[digits] == '$' && *at != '0') {
        taken->number = strtol(at, NULL, 10);
        at += digits + 1;
    }
    at += strspn(at, DIGITS "+-#.*");
    at += strspn(at, "hljz");
    if (*at && strchr(at == start + 1 ? "%cdfgsuxX" : "cdfgsuxX", *at)) {
        taken->letter = *at;
        taken->whole = span_between(start, at + 1);
    }
    *rest = span_end(taken->whole);
    return true;
}

bool placeholders_are_in(const char *text)
{
    Placeholder found = {0};
    while (!found.letter && take_placeholder(&text, &found)) {
    }
    return found.letter != 0;
}

typedef struct {
    Placeholder of[MOST_VALUES];
    bool is_used[MOST_VALUES];
    int32_t count;
    int32_t next;  // for a placeholder that has no number
    bool numbered; // some placeholder had one
} Values;

static bool use_value(Values *values, Placeholder asked, Place place, Report *report)
{
    long index = asked.number > 0 ? asked.number - 1 : values->next++;
    values->numbered |= asked.number > 0;
    char quoted[ID_SIZE];
    span_copy(asked.whole, quoted, sizeof quoted);
    if (!asked.letter) {
        report_error(report, place, "this text has values, so write a percent sign in it as %s",
                     "%%");
    } else if (values->numbered && values->next > 0) {
        report_error(report, place, "number every placeholder, as in %s, or none", "%2$s");
    } else if (index >= values->count) {
        report_error(report, place, "the English has no value for %s", quoted);
    } else if (values->of[index].letter != asked.letter) {
        char own[ID_SIZE];
        span_copy(values->of[index].whole, own, sizeof own);
        report_error(report, place,
                     "%s stands where the English has %s; to change their order, number them, as "
                     "in %s",
                     quoted, own, "%2$s");
    } else {
        values->is_used[index] = true;
        return true;
    }
    return false;
}

void placeholders_check(const char *english, const char *translation, bool may_omit, Place place,
                        Report *report)
{
    Values values = {0};
    bool is_format = placeholders_are_in(english);
    for (Placeholder own; values.count < MOST_VALUES && take_placeholder(&english, &own);) {
        if (own.letter && own.letter != '%') {
            values.of[values.count++] = own;
        }
    }
    for (Placeholder asked; take_placeholder(&translation, &asked);) {
        bool is_sign = asked.letter == '%' || (!asked.letter && !is_format);
        if (!is_sign && !use_value(&values, asked, place, report)) {
            return;
        }
    }
    for (int32_t i = 0; i < values.count && !may_omit; i++) {
        if (!values.is_used[i]) {
            char own[ID_SIZE];
            span_copy(values.of[i].whole, own, sizeof own);
            report_error(report, place, "the translation leaves out %s", own);
            return;
        }
    }
}
