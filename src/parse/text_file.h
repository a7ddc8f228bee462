// The one place where a file is read, and where bytes become the text that every reader expects:
// UTF-8 with LF line ends.
#pragma once

#include "base/report.h"

typedef struct {
    char *path; // for messages
    char *text; // UTF-8 with LF line ends; NULL if absent
} Source;

enum {
    MEBIBYTE = 1024 * 1024,
    MAX_FILE_SIZE = 16 * MEBIBYTE,
};

typedef enum {
    ENCODING_UTF8,
    ENCODING_UTF16_LITTLE,
    ENCODING_UTF16_BIG,
    ENCODING_WINDOWS_1252,
} Encoding;

typedef enum {
    LINE_END_LF,
    LINE_END_CRLF,
    LINE_END_CR,
} LineEnd;

// How a file was stored, so that it can be written back the same way. All zeros is plain UTF-8.
typedef struct {
    Encoding encoding;
    bool has_bom;
    LineEnd line_end;
} TextStyle;

// Adds the bytes as they are. The limit is a whole number of mebibytes.
bool text_file_read_raw(const char *path, int32_t limit, Text *bytes, Report *report);
// NULL if the bytes are not text; else the caller frees it. `style` may be NULL.
char *text_file_decode(const char *path, const Text *bytes, TextStyle *style, Report *report);
// Reads up to MAX_FILE_SIZE and decodes.
char *text_file_read(const char *path, TextStyle *style, Report *report);

// Adds a text in that style, or as UTF-8 with a BOM if Windows-1252 cannot hold it.
void text_file_encode(const char *text, TextStyle style, Text *bytes);
// Makes the folders that a file is to be written in.
bool text_file_make_folders(const char *path, Report *report);
// Replaces the file atomically, or writes to a stream such as /dev/stdout.
bool text_file_write(const char *path, const Text *bytes, Report *report);
