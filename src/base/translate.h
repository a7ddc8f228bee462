// The one way from the English in the source to the text that a player reads.
//
// A text is a whole sentence or label, and its English is its key. A translation is never used as a
// format: the arguments are written out by the English, and put where the translation has %s, %d
// and so on, or %2$s to change their order. `make pot` lists every text.
#pragma once

#include "base/mem.h"
#include "base/text.h"

// Marks a text in a table, to be translated where it is shown.
#define TRANSLATABLE(english) english

// Everywhere, a NULL language is English.
typedef struct {
    // The form for that count, or NULL if there is no translation. It lives as long as `self`.
    const char *(*find)(const void *self, const char *english, int64_t count);
    const void *self;
} Language;

// A sentence that is kept until the language of its reader is known.
typedef struct Message {
    const char *key;     // the singular of `english`
    const char *english; // the form for `count`
    int64_t count;
    LIST(char *) arguments; // written out, one for each placeholder
    struct Message *cause;  // a sentence of its own that is the last argument; may be NULL
} Message;

// For a text with no placeholders.
const char *translate(const Language *language, const char *english) __attribute__((format_arg(2)));
void translate_add(Text *text, const Language *language, const char *english, ...) PRINTF_LIKE(3);
// `one` and `many` have the same placeholders. The count only picks the form: pass it again to
// show it.
void translate_add_plural(Text *text, const Language *language, int64_t count, const char *one,
                          const char *many, ...) PRINTF_LIKE(5);

// Both texts must be literals. Without a plural, give the same text twice and a count of 1.
Message message_create(int64_t count, const char *one, const char *many, va_list arguments)
    __attribute__((format(printf, 3, 0)));
// Sets a sentence into a frame, such as "cannot read it: %s", whose one placeholder it fills.
Message message_wrap(const char *frame, Message cause);
void message_free(Message *message);
void message_translate(const Message *message, const Language *language, Text *text);
