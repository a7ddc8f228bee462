// The numbers in a line of text, for fitting it into less room without making them unreadable.
#pragma once

#include "base/text.h"

// Adds the string with each long whole number rounded to at most that many digits, from 2, unless
// its unit takes more: 2345670 is "2.35M" or "2.3M", and 234567000 is "235M" either way. The
// suffixes are SI prefixes, which need no translation. Digits within a name or a date stay.
void short_number_rewrite(Text *text, const char *string, int32_t digits);

// Where the first word that holds a digit starts; the string's length if there is none.
size_t short_number_find(const char *string);
// The nearest place at or before `at` where the string can be cut without splitting a number.
size_t short_number_cut_before(const char *string, size_t at);
