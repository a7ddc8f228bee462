#include "ui/gfx/short_number.h"

#include <stdlib.h>
#include <string.h>

enum {
    SHORTEST_SHORTENED = 5, // digits; 1234 is no longer than 1.2k
    LONGEST_SHORTENED = 18,
    THOUSAND = 1000,
};

static const char decimal_digits[] = "0123456789";
static const char suffixes[] = "kMGTPE";

static bool is_digit(char byte)
{
    return byte >= '0' && byte <= '9';
}

static void add_short(Text *text, int64_t number, int32_t digits)
{
    int64_t limit = 1;
    for (int32_t i = 0; i < digits; i++) {
        limit *= 10;
    }
    int64_t unit = THOUSAND;
    int32_t suffix = 0;
    // 999600 rounds to 1M, not to 1000k.
    while ((number + unit / 2) / unit >= THOUSAND) {
        unit *= THOUSAND;
        suffix++;
    }
    int64_t step = unit / THOUSAND;
    while (step < unit && number / step >= limit) {
        step *= 10;
    }
    text_add_milli(text, (number + step / 2) / step * (step / (unit / THOUSAND)));
    text_add_bytes(text, &suffixes[suffix], 1);
}

// Bytes over 127 pass, for signs such as "−" and "×" and for scripts without spaces.
static bool is_boundary(char byte, const char *allowed)
{
    return byte == '\0' || (unsigned char)byte > 127 || strchr(allowed, byte);
}

static bool stands_alone(const char *string, size_t start, size_t end)
{
    bool ends_clause = is_boundary(string[end], ".,:") &&
                       (string[end] == '\0' || is_boundary(string[end + 1], " "));
    return string[start] != '0' && (start == 0 || is_boundary(string[start - 1], " +(")) &&
           (is_boundary(string[end], " %)") || ends_clause);
}

void short_number_rewrite(Text *text, const char *string, int32_t digits)
{
    for (size_t at = 0; string[at];) {
        size_t words = strcspn(string + at, decimal_digits);
        text_add_bytes(text, string + at, words);
        at += words;
        size_t length = strspn(string + at, decimal_digits);
        if (length >= SHORTEST_SHORTENED && length <= LONGEST_SHORTENED &&
            stands_alone(string, at, at + length)) {
            add_short(text, strtoll(string + at, NULL, 10), digits);
        } else {
            text_add_bytes(text, string + at, length);
        }
        at += length;
    }
}

size_t short_number_find(const char *string)
{
    size_t at = strcspn(string, decimal_digits);
    while (string[at] && at > 0 && string[at - 1] != ' ') {
        at--;
    }
    return at;
}

// Whether a byte belongs to the same number as the one before it.
static bool continues_number(const char *string, size_t at)
{
    char byte = string[at];
    if (is_digit(string[at - 1])) {
        return is_digit(byte) || (byte == '.' && is_digit(string[at + 1])) ||
               (byte && strchr(suffixes, byte));
    }
    return at > 1 && string[at - 1] == '.' && is_digit(string[at - 2]) && is_digit(byte);
}

size_t short_number_cut_before(const char *string, size_t at)
{
    while (at > 0 && continues_number(string, at)) {
        at--;
    }
    return at;
}
