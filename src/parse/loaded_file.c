#include "parse/loaded_file.h"

#include <string.h>

#include "base/fixed.h"
#include "parse/lines.h"
#include "platform/platform.h"

enum {
    LINES_SKIPPED = 32 // at most, to find where two texts agree again
};

// Each with its line end.
typedef LIST(Span) LineList;

// A line of each text, by index.
typedef struct {
    int32_t old;
    int32_t new;
} LinePair;

bool loaded_file_read(LoadedFile *loaded, const char *path, Report *report)
{
    *loaded = (LoadedFile){0};
    if (text_file_read_raw(path, MAX_FILE_SIZE, &loaded->bytes, report)) {
        loaded->text = text_file_decode(path, &loaded->bytes, &loaded->style, report);
    }
    return loaded->text != NULL;
}

void loaded_file_free(LoadedFile *loaded)
{
    text_free(&loaded->bytes);
    free(loaded->text);
    *loaded = (LoadedFile){0};
}

static Span span_of_text(const Text *text)
{
    return (Span){text_string(text), text->length};
}

static bool same_bytes(Span a, Span b)
{
    return a.length == b.length && memcmp(a.start, b.start, (size_t)a.length) == 0;
}

bool loaded_file_is_outdated(const LoadedFile *loaded, const char *path)
{
    if (!platform_file_facts(path).exists) {
        return false;
    }
    Text now = {0};
    Report unheard = {0};
    bool is_same = loaded->text && text_file_read_raw(path, MAX_FILE_SIZE, &now, &unheard) &&
                   same_bytes(span_of_text(&now), span_of_text(&loaded->bytes));
    report_free(&unheard);
    text_free(&now);
    return !is_same;
}

// Takes an ASCII character off the front, if it is there.
static bool take(Span *rest, char character, Encoding encoding)
{
    const char units[] = {0, character, 0};
    bool is_big = encoding == ENCODING_UTF16_BIG;
    Span unit = {units + !is_big, is_big || encoding == ENCODING_UTF16_LITTLE ? 2 : 1};
    bool found = same_bytes((Span){rest->start, min32(unit.length, rest->length)}, unit);
    *rest = span_between(rest->start + (found ? unit.length : 0), span_end(*rest));
    return found;
}

static LineList split(Span rest, Encoding encoding)
{
    int32_t unit = encoding == ENCODING_UTF16_BIG || encoding == ENCODING_UTF16_LITTLE ? 2 : 1;
    LineList lines = {0};
    for (const char *start = rest.start; rest.length > 0;) {
        bool ends = take(&rest, '\r', encoding);
        ends = take(&rest, '\n', encoding) || ends;
        if (!ends) {
            rest = span_between(rest.start + min32(unit, rest.length), span_end(rest));
        }
        if (ends || rest.length == 0) {
            LIST_PUSH(&lines, span_between(start, rest.start));
            start = rest.start;
        }
    }
    return lines;
}

static bool are_equal(const LineList *old, const LineList *new, LinePair pair)
{
    return pair.old < old->count &&
           pair.new < new->count &&same_bytes(old->items[pair.old], new->items[pair.new]);
}

// The nearest pair of equal lines from there on, and of those, the pair that is most nearly in
// step.
static LinePair find_agreement(const LineList *old, const LineList *new, LinePair from)
{
    for (int32_t reach = 0; reach < LINES_SKIPPED; reach++) {
        for (int32_t less = 0; less <= 2 * reach; less++) {
            LinePair pair = {from.old + reach, from.new + reach};
            *(less % 2 == 0 ? &pair.old : &pair.new) -= (less + 1) / 2;
            if (are_equal(old, new, pair)) {
                return pair;
            }
        }
    }
    return (LinePair){from.old + LINES_SKIPPED, from.new + LINES_SKIPPED};
}

static void encode_by_lines(const LoadedFile *loaded, const char *text, Text *bytes)
{
    TextStyle style = loaded->style;
    text_file_encode("", style, bytes);
    style.has_bom = false;
    Span all = span_of_text(&loaded->bytes);
    LineList raw = split(span_between(all.start + bytes->length, span_end(all)), style.encoding);
    LineList old = split(span_of(loaded->text), ENCODING_UTF8);
    LineList new = split(span_of(text), ENCODING_UTF8);
    LinePair next = find_agreement(&old, &new, (LinePair){0});
    for (int32_t i = 0; i < new.count; i++) {
        if (i == next.new &&are_equal(&old, &new, next) && next.old < raw.count) {
            text_add_bytes(bytes, raw.items[next.old].start, (size_t)raw.items[next.old].length);
        } else {
            char *line = text_printf("%.*s", new.items[i].length, new.items[i].start);
            text_file_encode(line, style, bytes);
            free(line);
        }
        if (i == next.new) {
            next = find_agreement(&old, &new, (LinePair){next.old + 1, i + 1});
        }
    }
    // What follows the last line decodes to nothing, as the mark that ends a DOS file does.
    for (int32_t i = old.count; raw.items && i < raw.count; i++) {
        text_add_bytes(bytes, raw.items[i].start, (size_t)raw.items[i].length);
    }
    free(raw.items);
    free(old.items);
    free(new.items);
}

// Old and new lines may not read back as one text, as when a new letter needs another encoding.
// Then the whole is encoded afresh.
static LoadedFile encode(const LoadedFile *loaded, const char *text)
{
    LoadedFile next = {0};
    Report unheard = {0};
    if (loaded->text) {
        encode_by_lines(loaded, text, &next.bytes);
        next.text = text_file_decode("", &next.bytes, &next.style, &unheard);
    }
    if (!next.text || strcmp(next.text, text) != 0) {
        loaded_file_free(&next);
        text_file_encode(text, loaded->style, &next.bytes);
        next.text = text_file_decode("", &next.bytes, &next.style, &unheard);
    }
    report_free(&unheard);
    return next;
}

bool loaded_file_write(LoadedFile *loaded, const char *path, const char *text, Report *report)
{
    LoadedFile next = encode(loaded, text);
    char *real = platform_real_path(path);
    bool written = text_file_make_folders(path, report) &&
                   text_file_write(real ? real : path, &next.bytes, report);
    free(real);
    loaded_file_free(written ? loaded : &next);
    if (written) {
        *loaded = next;
    }
    return written;
}
