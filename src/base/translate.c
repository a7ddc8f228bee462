#include "base/translate.h"

#include <string.h>

static const char *find(const Language *language, const char *key, int64_t count,
                        const char *english)
{
    // In a gettext catalog, the empty text is the key of the header.
    const char *found = language && key[0] ? language->find(language->self, key, count) : NULL;
    return found ? found : english;
}

const char *translate(const Language *language, const char *english)
{
    return find(language, english, 1, english);
}

// Just past the placeholder that starts at that `%`.
static const char *placeholder_end(const char *start)
{
    const char *letter = start + 1 + strspn(start + 1, "0123456789$.*+-# hljzI");
    return *letter ? letter + 1 : letter;
}

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wformat-nonliteral"
// Writes out the start of a format. The compiler has checked the whole of it against the arguments.
static void format_start(Text *text, const char *format, const char *end, va_list arguments)
{
    char *start = text_printf("%.*s", (int)(end - format), format);
    va_list copy;
    va_copy(copy, arguments);
    text_clear(text);
    text_vformat(text, start, copy);
    va_end(copy);
    free(start);
}
#pragma GCC diagnostic pop

// An argument is what its placeholder adds to the text before it, so no type need be known here.
Message message_create(int64_t count, const char *one, const char *many, va_list arguments)
{
    Message message = {.key = one, .english = count == 1 ? one : many, .count = count};
    Text text = {0};
    for (const char *at = strchr(many, '%'); at; at = strchr(placeholder_end(at), '%')) {
        if (at[1] != '%') {
            format_start(&text, many, at, arguments);
            int32_t before = text.length;
            format_start(&text, many, placeholder_end(at), arguments);
            LIST_PUSH(&message.arguments, text_duplicate(text_string(&text) + before));
        }
    }
    text_free(&text);
    return message;
}

Message message_wrap(const char *frame, Message cause)
{
    return (Message){frame, frame, 1, .cause = mem_copy(&cause, 1, sizeof cause)};
}

void message_free(Message *message)
{
    if (message->cause) {
        message_free(message->cause);
        free(message->cause);
    }
    for (int32_t i = 0; i < message->arguments.count; i++) {
        free(message->arguments.items[i]);
    }
    free(message->arguments.items);
    *message = (Message){0};
}

void message_translate(const Message *message, const Language *language, Text *text)
{
    const char *rest = find(language, message->key, message->count, message->english);
    long next = 0;
    for (const char *at = strchr(rest, '%'); at; at = strchr(rest, '%')) {
        text_add_bytes(text, rest, (size_t)(at - rest));
        rest = placeholder_end(at);
        if (at[1] == '%') {
            text_add(text, "%");
            continue;
        }
        char *after = NULL;
        long number = strtol(at + 1, &after, 10);
        long index = *after == '$' && number > 0 ? number - 1 : next++;
        if (index < message->arguments.count) {
            text_add(text, message->arguments.items[index]);
        } else if (index == message->arguments.count && message->cause) {
            message_translate(message->cause, language, text);
        }
    }
    text_add(text, rest);
}

static void add_and_free(Text *text, const Language *language, Message message)
{
    message_translate(&message, language, text);
    message_free(&message);
}

void translate_add(Text *text, const Language *language, const char *english, ...)
{
    va_list arguments;
    va_start(arguments, english);
    add_and_free(text, language, message_create(1, english, english, arguments));
    va_end(arguments);
}

void translate_add_plural(Text *text, const Language *language, int64_t count, const char *one,
                          const char *many, ...)
{
    va_list arguments;
    va_start(arguments, many);
    add_and_free(text, language, message_create(count, one, many, arguments));
    va_end(arguments);
}
