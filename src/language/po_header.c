#include "language/po_header.h"

#include <string.h>

#include "language/plural_rule.h"

#define EXAMPLE_RULE "Plural-Forms: nplurals=2; plural=(n != 1);"

enum {
    COUNTS_TRIED = 1000
};

// Takes what comes before a sign off the front, and the sign with it.
static Span take_until(Span *rest, const char *sign)
{
    const char *end = span_find(*rest, sign);
    Span taken = span_trim(span_between(rest->start, end));
    *rest = span_between(end + (end < span_end(*rest)), span_end(*rest));
    return taken;
}

// In "nplurals=2; plural=n>1". It is empty if the name is not there.
static Span parameter(Span rest, const char *name)
{
    while (rest.length > 0) {
        Span value = take_until(&rest, ";");
        if (span_is(take_until(&value, "="), name)) {
            return span_trim(value);
        }
    }
    return rest;
}

static void read_rule(PoHeader *header, Span field, Place place, Report *report)
{
    Span forms = parameter(field, "nplurals");
    if (span_is(forms, "INTEGER")) { // as a template has it
        return;
    }
    int32_t count = forms.length == 1 ? forms.start[0] - '0' : 0;
    uint64_t form = 0;
    if (count < 1 || count > MOST_PLURAL_FORMS ||
        !span_copy(parameter(field, "plural"), header->rule, sizeof header->rule) ||
        !plural_rule_apply(span_of(header->rule), 0, &form)) {
        report_error(report, place, "cannot read the rule for plurals; it should be like %s",
                     EXAMPLE_RULE);
        return;
    }
    header->form_count = count;
    for (int32_t n = 0; n <= COUNTS_TRIED; n++) {
        plural_rule_apply(span_of(header->rule), (uint64_t)n, &form);
        if (form >= (uint64_t)count) {
            report_error(report, place, "for a count of %d, the rule picks a form beyond %s=%d", n,
                         "nplurals", count);
            return;
        }
    }
}

static void check_charset(Span field, Place place, Report *report)
{
    static const char *const known[] = {"", "UTF-8", "UTF8", "ASCII", "US-ASCII", "CHARSET"};
    char charset[ID_SIZE];
    span_copy_printable(parameter(field, "charset"), charset, sizeof charset);
    if (text_find(charset, known, COUNT_OF(known)) < 0) {
        report_error(report, place, "the header says %s; save the file as UTF-8, and say so there",
                     charset);
    }
}

PoHeader po_header_parse(const char *text, Place place, Report *report)
{
    PoHeader header = {0};
    for (Lines lines = lines_begin("", text); lines_next(&lines);) {
        Span field = lines.line;
        Span name = take_until(&field, ":");
        if (span_is(name, "Plural-Forms")) {
            read_rule(&header, field, place, report);
        } else if (span_is(name, "Content-Type")) {
            check_charset(field, place, report);
        } else if (span_is(name, "X-Language-Name")) {
            span_copy_printable(span_trim(field), header.name, sizeof header.name);
        } else if (span_is(name, "Last-Translator")) {
            header.is_by_model = span_is(span_trim(field), "model-translated");
        }
    }
    return header;
}

int32_t po_header_form(const PoHeader *header, int64_t count)
{
    uint64_t form = 0;
    plural_rule_apply(span_of(header->rule), count < 0 ? -(uint64_t)count : (uint64_t)count, &form);
    return form < (uint64_t)header->form_count ? (int32_t)form : 0;
}
