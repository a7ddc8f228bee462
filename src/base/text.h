// UTF-8 strings: building them, copying them safely, and matching names.
#pragma once

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define PRINTF_LIKE(position) __attribute__((format(printf, position, (position) + 1)))

enum {
    ID_SIZE = 32 // of a word that names something in a file, with its end
};

// A growing string. All zeros is an empty one.
typedef struct {
    char *chars;
    int32_t length;
    int32_t capacity;
} Text;

// Never NULL.
const char *text_string(const Text *text);
void text_clear(Text *text);
void text_free(Text *text);
void text_add(Text *text, const char *string);
void text_add_bytes(Text *text, const char *bytes, size_t size);
void text_format(Text *text, const char *format, ...) PRINTF_LIKE(2);
void text_vformat(Text *text, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));
// Much quicker than text_format, for the many numbers of a save.
void text_add_integer(Text *text, int64_t number);
// Adds thousandths as a decimal with no trailing zeros: 1200 is "1.2".
void text_add_milli(Text *text, int64_t thousandths);
// Adds bytes that are safe on one line of a terminal, one character for each: a tab becomes a
// space, and any other control character or stray byte a `?`.
void text_add_printable(Text *text, const char *bytes, size_t size);
// Adds a quoted JSON string. A byte that is not UTF-8 becomes U+FFFD.
void text_add_json(Text *text, const char *string);

// The caller frees the results of these two.
char *text_duplicate(const char *string);
char *text_printf(const char *format, ...) PRINTF_LIKE(1);

// Copies as much as fits, never cutting a character in two.
void text_copy(char *target, size_t size, const char *source);
// How many bytes the character at `bytes` takes; 0 if it is not valid UTF-8.
int32_t text_character_size(const char *bytes, size_t available);

// These three ignore the case of ASCII letters.
bool text_same(const char *a, const char *b);
// The index of `word` in `names`, or -1.
int32_t text_find(const char *word, const char *const *names, int32_t count);
// The name that `word` is most likely a slip for, or NULL if none is close.
const char *text_nearest(const char *word, const char *const *names, int32_t count);

// The whole string must be a decimal integer that fits.
bool text_to_integer(const char *string, int64_t *number);
