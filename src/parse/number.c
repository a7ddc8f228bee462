#include "parse/number.h"

#include <ctype.h>

#include "base/fixed.h"

enum {
    GROUP_DIGITS = 3,
    MILLI_DIGITS = 3,
    PERCENT_DIGITS = 2,
    MAX_EXPONENT = 1000,
};

#define HUGE_NUMBER INT64_C(100000000000000000)

// Returns the byte that it took, or 0.
static char take_any(Span *rest, const char *bytes)
{
    if (rest->length == 0 || span_find((Span){rest->start, 1}, bytes) != rest->start) {
        return '\0';
    }
    rest->length--;
    return *rest->start++;
}

static Span take_digits(Span *rest)
{
    int32_t count = 0;
    while (count < rest->length && isdigit((unsigned char)rest->start[count])) {
        count++;
    }
    Span digits = {rest->start, count};
    *rest = (Span){rest->start + count, rest->length - count};
    return digits;
}

// Of the digits before and after the mark, run together and followed by zeros.
static int digit_at(Span whole, Span fraction, int64_t index)
{
    if (index < 0 || index >= (int64_t)whole.length + fraction.length) {
        return 0;
    }
    return (index < whole.length ? whole.start[index] : fraction.start[index - whole.length]) - '0';
}

// The number with its mark moved `shift` places to the right, rounded to a whole one.
static int64_t shifted(Span whole, Span fraction, int64_t shift)
{
    int64_t kept = whole.length + shift;
    int64_t value = 0;
    for (int64_t i = 0; i < kept && value < HUGE_NUMBER; i++) {
        value = value * 10 + digit_at(whole, fraction, i);
    }
    return value + (digit_at(whole, fraction, kept) >= 5);
}

static bool take_exponent(Span *rest, int64_t *exponent)
{
    if (!take_any(rest, "eE")) {
        return true;
    }
    int64_t sign = take_any(rest, "+-") == '-' ? -1 : 1;
    Span digits = take_digits(rest);
    *exponent = sign * min64(shifted(digits, (Span){"", 0}, 0), MAX_EXPONENT);
    return digits.length > 0;
}

bool number_parse(Span text, Number *number)
{
    int64_t sign = take_any(&text, "+-") == '-' ? -1 : 1;
    Span whole = take_digits(&text);
    char mark = take_any(&text, ".,");
    Span fraction = take_digits(&text);
    bool may_group = text.length == 0 && fraction.length == GROUP_DIGITS && whole.length > 0 &&
                     whole.length <= GROUP_DIGITS && whole.start[0] != '0';
    int64_t exponent = 0;
    if (whole.length + fraction.length == 0 || !take_exponent(&text, &exponent)) {
        return false;
    }
    text = span_trim(text);
    *number = (Number){.is_percent = take_any(&text, "%") != '\0'};
    if (may_group) {
        number->doubtful_mark = mark;
    }
    int64_t shift = MILLI_DIGITS + exponent - (number->is_percent ? PERCENT_DIGITS : 0);
    number->thousandths = sign * shifted(whole, fraction, shift);
    return text.length == 0;
}
