#include "parse/text_file.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "base/fixed.h"
#include "platform/platform.h"

enum {
    CHUNK_SIZE = 16384,
    SAMPLE_SIZE = 256,
    BOM = 0xfeff,
    REPLACEMENT = 0xfffd,
    DOS_END_OF_FILE = 0x1a,
    HIGH_SURROGATE = 0xd800,
    LOW_SURROGATE = 0xdc00,
    SURROGATE_BITS = 10,
    SURROGATE_MASK = (1 << SURROGATE_BITS) - 1,
    BEYOND_16_BITS = 0x10000,
    FIRST_HIGH_BYTE = 0x80,
};

// Windows-1252 from 0x80. Every later byte is the code point of the same number.
static const uint16_t windows_1252[] = {
    0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021, 0x02c6, 0x2030, 0x0160,
    0x2039, 0x0152, 0x008d, 0x017d, 0x008f, 0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
    0x2013, 0x2014, 0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
};

// Bytes that are still to be decoded.
typedef struct {
    const unsigned char *at;
    const unsigned char *end;
    Encoding encoding;
} ByteInput;

static bool report_unreadable(const char *path, Report *report)
{
    report_error(report, (Place){.file = path}, "cannot be read: %s", strerror(errno));
    return false;
}

static bool report_unwritable(const char *path, Report *report)
{
    report_error(report, (Place){.file = path}, "cannot be written: %s", strerror(errno));
    return false;
}

static bool report_too_large(const char *path, int32_t limit, Report *report)
{
    report_error(report, (Place){.file = path}, "the file is over the limit of %d MiB",
                 limit / MEBIBYTE);
    return false;
}

bool text_file_read_raw(const char *path, int32_t limit, Text *bytes, Report *report)
{
    if (platform_file_facts(path).size > limit) {
        return report_too_large(path, limit, report);
    }
    FILE *file = platform_open_file(path, OPEN_TO_READ);
    if (!file) {
        return report_unreadable(path, report);
    }
    // A pipe does not tell its size, so the limit is kept here too.
    char chunk[CHUNK_SIZE];
    int64_t total = 0;
    for (size_t size = sizeof chunk; size == sizeof chunk && total <= limit;) {
        size = fread(chunk, 1, sizeof chunk, file);
        total += (int64_t)size;
        text_add_bytes(bytes, chunk, total <= limit ? size : 0);
    }
    bool ok = !ferror(file) || report_unreadable(path, report);
    fclose(file);
    return ok && (total <= limit || report_too_large(path, limit, report));
}

static uint32_t from_windows_1252(uint32_t byte)
{
    uint32_t index = byte - FIRST_HIGH_BYTE;
    return index < (uint32_t)COUNT_OF(windows_1252) ? windows_1252[index] : byte;
}

// A byte that is not UTF-8 is taken as Windows-1252, so a file edited as both still reads well.
static uint32_t take_narrow(ByteInput *input)
{
    int32_t size = text_character_size((const char *)input->at, (size_t)(input->end - input->at));
    uint32_t code = *input->at++;
    if (size == 0) {
        input->encoding = ENCODING_WINDOWS_1252;
        return from_windows_1252(code);
    }
    code &= size > 1 ? 0x7fU >> size : 0x7fU;
    for (int32_t i = 1; i < size; i++) {
        code = code << 6 | (*input->at++ & 0x3fU);
    }
    return code;
}

static uint32_t take_unit(ByteInput *input)
{
    if (input->end - input->at < 2) {
        input->at = input->end;
        return REPLACEMENT;
    }
    uint32_t first = *input->at++;
    uint32_t second = *input->at++;
    return input->encoding == ENCODING_UTF16_BIG ? first << 8 | second : second << 8 | first;
}

static bool is_surrogate(uint32_t unit, uint32_t half)
{
    return (unit & ~(uint32_t)SURROGATE_MASK) == half;
}

static uint32_t take_wide(ByteInput *input)
{
    uint32_t unit = take_unit(input);
    ByteInput ahead = *input;
    uint32_t next = take_unit(&ahead);
    if (is_surrogate(unit, HIGH_SURROGATE) && is_surrogate(next, LOW_SURROGATE)) {
        *input = ahead;
        return BEYOND_16_BITS + ((unit & SURROGATE_MASK) << SURROGATE_BITS) +
               (next & SURROGATE_MASK);
    }
    bool unpaired = is_surrogate(unit, HIGH_SURROGATE) || is_surrogate(unit, LOW_SURROGATE);
    return unpaired ? REPLACEMENT : unit;
}

static bool is_wide(Encoding encoding)
{
    return encoding == ENCODING_UTF16_LITTLE || encoding == ENCODING_UTF16_BIG;
}

static uint32_t take_code(ByteInput *input)
{
    return is_wide(input->encoding) ? take_wide(input) : take_narrow(input);
}

// Without a BOM, UTF-16 shows by the zero that is half of every ASCII character.
static Encoding detect_encoding(const char *bytes, int32_t size)
{
    if (size >= 2 && memcmp(bytes, "\xff\xfe", 2) == 0) {
        return ENCODING_UTF16_LITTLE;
    }
    if (size >= 2 && memcmp(bytes, "\xfe\xff", 2) == 0) {
        return ENCODING_UTF16_BIG;
    }
    int32_t sample = min32(size, SAMPLE_SIZE);
    int32_t zeros[2] = {0, 0};
    for (int32_t i = 0; i < sample; i++) {
        zeros[i % 2] += bytes[i] == '\0';
    }
    if (max32(zeros[0], zeros[1]) <= sample / 4) {
        return ENCODING_UTF8;
    }
    return zeros[0] > zeros[1] ? ENCODING_UTF16_BIG : ENCODING_UTF16_LITTLE;
}

static ByteInput input_of(const char *bytes, size_t size, Encoding encoding)
{
    const unsigned char *start = (const unsigned char *)bytes;
    return (ByteInput){start, start + size, encoding};
}

static bool take_if(ByteInput *input, uint32_t code)
{
    ByteInput ahead = *input;
    if (ahead.at == ahead.end || take_code(&ahead) != code) {
        return false;
    }
    *input = ahead;
    return true;
}

static void add_byte(Text *text, uint32_t value)
{
    char byte = (char)(value & 0xff);
    text_add_bytes(text, &byte, 1);
}

static void add_utf8(Text *text, uint32_t code)
{
    static const uint32_t leads[] = {0, 0xc0, 0xe0, 0xf0};
    int32_t more = (code >= 0x80) + (code >= 0x800) + (code >= BEYOND_16_BITS);
    add_byte(text, leads[more] | code >> (6 * more));
    while (more-- > 0) {
        add_byte(text, 0x80 | (code >> (6 * more) & 0x3f));
    }
}

// Most of most files is ASCII that needs no change, and goes across in one piece.
static void copy_plain(ByteInput *input, Text *text)
{
    const unsigned char *stop = input->at;
    while (!is_wide(input->encoding) && stop < input->end &&
           (*stop == '\n' || (*stop >= ' ' && *stop < FIRST_HIGH_BYTE))) {
        stop++;
    }
    text_add_bytes(text, (const char *)input->at, (size_t)(stop - input->at));
    input->at = stop;
}

static void report_binary(const char *path, const Text *bytes, Report *report)
{
    bool zipped = strncmp(text_string(bytes), "PK\3\4", 4) == 0;
    report_error(
        report, (Place){path, 1, 1, NULL},
        zipped
            ? TRANSLATABLE("this is a zip file, such as an .xlsx workbook; save it as CSV or text")
            : TRANSLATABLE(
                  "this is not text, as it has zero bytes; save it as CSV or text in UTF-8"));
}

char *text_file_decode(const char *path, const Text *bytes, TextStyle *style, Report *report)
{
    Encoding encoding = detect_encoding(text_string(bytes), bytes->length);
    ByteInput input = input_of(text_string(bytes), (size_t)bytes->length, encoding);
    TextStyle found = {.has_bom = take_if(&input, BOM)};
    Text text = {0};
    for (copy_plain(&input, &text); input.at < input.end; copy_plain(&input, &text)) {
        uint32_t code = take_code(&input);
        if (code == 0) {
            report_binary(path, bytes, report);
            text_free(&text);
            return NULL;
        }
        if (code == '\r') {
            found.line_end = take_if(&input, '\n') ? LINE_END_CRLF : LINE_END_CR;
            code = '\n';
        }
        if (code != DOS_END_OF_FILE) {
            add_utf8(&text, code);
        }
    }
    found.encoding = input.encoding;
    if (style) {
        *style = found;
    }
    return text.chars;
}

char *text_file_read(const char *path, TextStyle *style, Report *report)
{
    Text bytes = {0};
    bool ok = text_file_read_raw(path, MAX_FILE_SIZE, &bytes, report);
    char *text = ok ? text_file_decode(path, &bytes, style, report) : NULL;
    text_free(&bytes);
    return text;
}

// 0 if it has no such character.
static uint32_t to_windows_1252(uint32_t code)
{
    if (code < FIRST_HIGH_BYTE) {
        return code;
    }
    for (uint32_t byte = FIRST_HIGH_BYTE; byte <= UINT8_MAX; byte++) {
        if (from_windows_1252(byte) == code) {
            return byte;
        }
    }
    return 0;
}

static bool fits_windows_1252(ByteInput input)
{
    while (input.at < input.end) {
        if (to_windows_1252(take_code(&input)) == 0) {
            return false;
        }
    }
    return true;
}

static void add_unit(Text *bytes, uint32_t unit, Encoding encoding)
{
    add_byte(bytes, encoding == ENCODING_UTF16_BIG ? unit >> 8 : unit);
    add_byte(bytes, encoding == ENCODING_UTF16_BIG ? unit : unit >> 8);
}

static void add_code(Text *bytes, uint32_t code, Encoding encoding)
{
    if (encoding == ENCODING_UTF8) {
        add_utf8(bytes, code);
    } else if (encoding == ENCODING_WINDOWS_1252) {
        add_byte(bytes, to_windows_1252(code));
    } else if (code < BEYOND_16_BITS) {
        add_unit(bytes, code, encoding);
    } else {
        add_unit(bytes, HIGH_SURROGATE + ((code - BEYOND_16_BITS) >> SURROGATE_BITS), encoding);
        add_unit(bytes, LOW_SURROGATE + (code & SURROGATE_MASK), encoding);
    }
}

void text_file_encode(const char *text, TextStyle style, Text *bytes)
{
    ByteInput input = input_of(text, strlen(text), ENCODING_UTF8);
    if (style.encoding == ENCODING_WINDOWS_1252 && (style.has_bom || !fits_windows_1252(input))) {
        style = (TextStyle){ENCODING_UTF8, true, style.line_end};
    }
    if (style.has_bom) {
        add_code(bytes, BOM, style.encoding);
    }
    while (input.at < input.end) {
        uint32_t code = take_code(&input);
        if (code == '\n' && style.line_end != LINE_END_LF) {
            add_code(bytes, '\r', style.encoding);
        }
        if (code != '\n' || style.line_end != LINE_END_CR) {
            add_code(bytes, code, style.encoding);
        }
    }
}

bool text_file_make_folders(const char *path, Report *report)
{
    return platform_make_parents(path) || report_unwritable(path, report);
}

bool text_file_write(const char *path, const Text *bytes, Report *report)
{
    const char *start = text_string(bytes);
    size_t size = (size_t)bytes->length;
    bool written = platform_is_stream(path) ? platform_write_stream(path, start, size)
                                            : platform_replace_file(path, start, size);
    return written || report_unwritable(path, report);
}
