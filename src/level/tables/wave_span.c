#include "level/tables/wave_span.h"

#include <ctype.h>
#include <string.h>

#include "parse/number.h"
#include "sim/level/units.h"

enum {
    MOST_DIGITS = 9,
    LONGEST_DATE = 48,
    // A date with its format taken off is a count of days. These are 1930, which is the first year
    // that 1-30 can stand for, and 2100.
    FIRST_DAY = 10959,
    LAST_DAY = 73051,
};

static bool take_prefix(Span *rest, const char *prefix)
{
    int32_t length = (int32_t)strlen(prefix);
    bool has_it = rest->length >= length && span_is((Span){rest->start, length}, prefix);
    *rest = has_it ? span_between(rest->start + length, span_end(*rest)) : *rest;
    return has_it;
}

static bool take_whole(Span *rest, int32_t *number)
{
    int32_t digits = 0;
    for (*number = 0;
         digits < min32(rest->length, MOST_DIGITS) && isdigit((unsigned char)rest->start[digits]);
         digits++) {
        *number = *number * 10 + rest->start[digits] - '0';
    }
    *rest = span_trim(span_between(rest->start + digits, span_end(*rest)));
    return digits > 0;
}

bool wave_span_split(Span text, WaveSpan *span)
{
    // Typing 1 - 5 in a spreadsheet or a word processor makes a longer dash.
    if (!take_whole(&text, &span->first) ||
        !(take_prefix(&text, "-") || take_prefix(&text, "–") || take_prefix(&text, "—"))) {
        return false;
    }
    text = span_trim(text);
    return take_whole(&text, &span->last) && text.length == 0;
}

// By how it starts, in the languages that spreadsheets are most used in.
static bool names_a_month(Span text)
{
    static const char *const months[] = {
        "jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov",
        "dec", "mär", "mrz", "mai", "okt", "dez", "fév", "avr", "jui", "aoû", "déc",
        "ene", "abr", "ago", "dic", "gen", "mag", "giu", "lug", "set", "ott", "fev",
        "out", "mrt", "mei", "maj", "agu", "des", "янв", "фев", "мар", "апр", "ма",
        "июн", "июл", "авг", "сен", "окт", "ноя", "дек", "月",  "월",
    };
    for (; text.length > 0; text = (Span){text.start + 1, text.length - 1}) {
        for (int32_t i = 0; i < COUNT_OF(months); i++) {
            if (take_prefix(&text, months[i])) {
                return true;
            }
        }
    }
    return false;
}

// Such as 1/5, 01.05., 2026-01-05, or in any language 05-sty.
static bool has_parts_of_a_date(Span text)
{
    int32_t first = 0;
    if (!take_whole(&text, &first) ||
        !(take_prefix(&text, "/") || take_prefix(&text, ".") || take_prefix(&text, "-"))) {
        return false;
    }
    text = span_trim(text);
    return text.length > 0 && first > 0 && !ispunct((unsigned char)text.start[0]);
}

static bool is_date(Span text)
{
    Number number;
    if (number_parse(text, &number)) {
        bool is_whole = number.thousandths % MILLI == 0;
        // 01.05 reads as a number too, but nobody writes one so.
        return is_whole ? number.thousandths / MILLI >= FIRST_DAY &&
                              number.thousandths / MILLI <= LAST_DAY
                        : text.start[0] == '0' && has_parts_of_a_date(text);
    }
    bool has_digit = span_find(text, "0123456789") < span_end(text);
    return text.length < LONGEST_DATE && has_digit &&
           (has_parts_of_a_date(text) || names_a_month(text));
}

WaveSpan wave_span_read(const Value *value, Report *report)
{
    static const Field wave = {"wave", FIELD_WHOLE, .low = 1, .high = MAX_WAVES};
    char quoted[LONGEST_DATE];
    span_copy(value->text, quoted, sizeof quoted);
    WaveSpan span = {0};
    if (wave_span_split(value->text, &span)) {
        if (span.first >= 1 && span.first <= span.last && span.last <= MAX_WAVES) {
            return span;
        }
        report_error(report, value->place,
                     "wave is '%s', but a run of waves goes upward, from 1 to at most %d; if a "
                     "spreadsheet made a date of it, give the last wave under 'until'",
                     quoted, MAX_WAVES);
        return (WaveSpan){0};
    }
    int32_t number = 0;
    if (is_date(value->text)) {
        report_error(report, value->place,
                     "wave is '%s', which looks like a date: a spreadsheet makes one of a run such "
                     "as 1-5; put the first wave here, and the last in a column 'until'",
                     quoted);
    } else {
        field_read(&wave, value, &number, report);
    }
    return (WaveSpan){number, number};
}
