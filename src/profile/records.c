#include "profile/records.h"

#include <ctype.h>

enum {
    ESCAPE_LENGTH = 3
};

StoredStatus records_read(const char *path, StoredFormat format, RecordReader *read, void *target,
                          Report *report)
{
    Text text = {0};
    StoredStatus status = stored_file_read(path, format, &text, report);
    if (status == STORED_GOOD) {
        // stored_file_read has checked the first line and the last.
        Reader reader = reader_begin(path, text_string(&text), report);
        reader_take_rest(&reader);
        reader_end_line(&reader);
        while (!reader.failed && !reader_accept(&reader, "checksum")) {
            read(&reader, target);
            reader_end_line(&reader);
        }
        status = reader.failed ? STORED_BAD : STORED_GOOD;
    }
    text_free(&text);
    return status;
}

void records_take_name(Reader *reader, char *name, size_t size)
{
    Span word = span_take_word(&reader->rest);
    const char *at = word.start;
    size_t length = 0;
    while (at < span_end(word) && length + 1 < size) {
        if (*at == '%' && isxdigit((unsigned char)at[1]) && isxdigit((unsigned char)at[2])) {
            char digits[] = {at[1], at[2], '\0'};
            name[length++] = (char)strtol(digits, NULL, 16);
            at += ESCAPE_LENGTH;
        } else {
            name[length++] = *at++;
        }
    }
    name[length] = '\0';
    if (at < span_end(word)) {
        reader_fail(reader, "this name is too long");
    }
}

void records_add_name(Text *text, const char *name)
{
    text_add(text, name[0] ? " " : "");
    for (const unsigned char *at = (const unsigned char *)name; *at; at++) {
        if (*at > ' ' && *at <= '~' && *at != '%') {
            text_format(text, "%c", *at);
        } else {
            text_format(text, "%%%02X", *at);
        }
    }
}
