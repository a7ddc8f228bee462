#include "language/po_file.h"

#include <string.h>

#include "language/placeholders.h"

// The quoted pieces that follow one keyword, joined.
typedef struct {
    Text text;
    Place place; // its line is 0 if the keyword has not come
} Field;

// An entry as far as it has been read.
typedef struct {
    Field context;
    Field english;
    Field plural;
    Field forms[MOST_PLURAL_FORMS];
    int32_t form_count;
    Field *open; // the one that a further piece belongs to
    bool is_fuzzy;
    bool is_plain; // its `%` signs are only that
} Draft;

typedef struct {
    PoFile *file;
    Lines lines;
    Draft draft;
    Report *report;
} PoReader;

static bool is_given(const Field *field)
{
    return field->place.line > 0;
}

static const char *text_of(const Field *field)
{
    return text_string(&field->text);
}

static void free_draft(Draft *draft)
{
    text_free(&draft->context.text);
    text_free(&draft->english.text);
    text_free(&draft->plural.text);
    for (int32_t i = 0; i < MOST_PLURAL_FORMS; i++) {
        text_free(&draft->forms[i].text);
    }
    *draft = (Draft){0};
}

static void check_forms(const PoReader *reader)
{
    const Draft *draft = &reader->draft;
    bool is_plural = is_given(&draft->plural);
    int32_t wanted = reader->file->header.form_count;
    if (is_plural && wanted == 0) {
        report_error(reader->report, draft->plural.place,
                     "a plural needs a %s line in the header, at the top of the file",
                     "Plural-Forms");
    } else if (is_plural && draft->form_count != wanted) {
        report_error(reader->report, draft->forms[0].place,
                     "the header says %s=%d, but the number of forms here is %d", "nplurals",
                     wanted, draft->form_count);
    }
    for (int32_t i = 0; i < draft->form_count && !draft->is_plain; i++) {
        placeholders_check(text_of(is_plural ? &draft->plural : &draft->english),
                           text_of(&draft->forms[i]), is_plural, draft->forms[i].place,
                           reader->report);
    }
}

static void keep_entry(PoReader *reader)
{
    const Draft *draft = &reader->draft;
    bool is_finished = !draft->is_fuzzy;
    for (int32_t i = 0; i < draft->form_count; i++) {
        is_finished = is_finished && draft->forms[i].text.length > 0;
    }
    if (!is_finished) {
        reader->file->unfinished++;
        return;
    }
    check_forms(reader);
    PoEntry entry = {text_duplicate(text_of(&draft->english)),
                     .is_plural = is_given(&draft->plural), .line = draft->english.place.line};
    for (int32_t i = 0; i < draft->form_count; i++) {
        entry.forms[i] = text_duplicate(text_of(&draft->forms[i]));
    }
    LIST_PUSH(&reader->file->entries, entry);
}

static void end_entry(PoReader *reader)
{
    Draft *draft = &reader->draft;
    if (draft->form_count == 0 && draft->open) {
        report_error(reader->report, draft->open->place, "%s should come after this",
                     is_given(&draft->english) ? "msgstr" : "msgid");
    } else if (draft->form_count == 0 || is_given(&draft->context)) {
        // The game asks for no text by context.
    } else if (draft->english.text.length == 0) {
        reader->file->header =
            po_header_parse(text_of(&draft->forms[0]), draft->forms[0].place, reader->report);
    } else {
        keep_entry(reader);
    }
    free_draft(draft);
}

static bool fail(PoReader *reader, const char *at, const char *wanted)
{
    report_error(reader->report, lines_place(&reader->lines, at), "%s should come here", wanted);
    return false;
}

static bool read_piece(PoReader *reader, Span piece)
{
    static const char escapes[] = "ntr\"\\'";
    static const char meanings[] = "\n\t\r\"\\'";
    const char *end = span_end(piece);
    if (piece.length == 0 || *piece.start != '"') {
        report_error(reader->report, lines_place(&reader->lines, piece.start),
                     "a text goes between straight double quotes");
        return false;
    }
    const char *at = piece.start + 1;
    for (; at < end && *at != '"'; at++) {
        const char *escape = *at == '\\' && at + 1 < end ? strchr(escapes, at[1]) : NULL;
        if (*at == '\\' && !escape) {
            report_error(reader->report, lines_place(&reader->lines, at),
                         "this is no escape; write a backslash as %s", "\\\\");
            return false;
        }
        text_add_bytes(&reader->draft.open->text, escape ? meanings + (escape - escapes) : at, 1);
        at += escape != NULL;
    }
    if (at == end) {
        report_error(reader->report, lines_place(&reader->lines, at),
                     "the closing quote is missing");
    } else if (at + 1 < end) {
        report_error(reader->report, lines_place(&reader->lines, at),
                     "the text ends here, before its line does; write a quote inside it as %s",
                     "\\\"");
    }
    return at + 1 == end;
}

// The keyword that goes on with the entry, or else the one that starts the next.
static void name_next_keyword(const Draft *draft, Text *keyword)
{
    if (is_given(&draft->plural) && draft->form_count < MOST_PLURAL_FORMS) {
        text_format(keyword, "msgstr[%d]", draft->form_count);
    } else {
        text_add(keyword, is_given(&draft->english) && draft->form_count == 0 ? "msgstr" : "msgid");
    }
}

static bool open_field(PoReader *reader, Span keyword)
{
    Draft *draft = &reader->draft;
    bool is_context = span_is(keyword, "msgctxt");
    if ((is_context && draft->open) || (span_is(keyword, "msgid") && is_given(&draft->english))) {
        end_entry(reader);
    }
    Text next = {0};
    name_next_keyword(draft, &next);
    bool is_known = true;
    if (is_context || span_is(keyword, "msgid")) {
        draft->open = is_context ? &draft->context : &draft->english;
    } else if (span_is(keyword, "msgid_plural") && draft->open == &draft->english) {
        draft->open = &draft->plural;
    } else if (span_is(keyword, text_string(&next))) {
        draft->open = &draft->forms[draft->form_count++];
    } else {
        is_known = fail(reader, keyword.start, text_string(&next));
    }
    if (is_known) {
        draft->open->place = lines_place(&reader->lines, keyword.start);
    }
    text_free(&next);
    return is_known;
}

static void read_comment(PoReader *reader, Span line)
{
    Draft *draft = &reader->draft;
    // An obsolete entry, which begins so, takes the flags above it.
    bool is_obsolete = line.length > 1 && line.start[1] == '~';
    if (draft->form_count > 0 || is_obsolete) {
        end_entry(reader);
    }
    bool has_flags = line.length > 1 && line.start[1] == ',';
    while (has_flags && line.length > 0) {
        Span flag = span_take_item(&line);
        draft->is_fuzzy |= span_is(flag, "fuzzy");
        draft->is_plain |= span_is(flag, "no-c-format");
    }
}

// False if nothing after it can be trusted.
static bool read_line(PoReader *reader)
{
    Span line = span_trim(reader->lines.line);
    if (line.length == 0) {
        return true;
    }
    if (*line.start == '#') {
        read_comment(reader, line);
        return true;
    }
    if (*line.start == '"') {
        return reader->draft.open ? read_piece(reader, line) : fail(reader, line.start, "msgid");
    }
    const char *keyword_end = span_find(line, " \t\"");
    return open_field(reader, span_between(line.start, keyword_end)) &&
           read_piece(reader, span_trim(span_between(keyword_end, span_end(line))));
}

static int by_english(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, ((const PoEntry *)b)->english);
}

static void sort_entries(PoFile *file, const char *path, Report *report)
{
    PoEntry *entries = file->entries.items;
    if (file->entries.count > 1) {
        qsort(entries, (size_t)file->entries.count, sizeof *entries, by_english);
    }
    for (int32_t i = 1; i < file->entries.count; i++) {
        if (by_english(&entries[i - 1], &entries[i]) == 0) {
            bool is_later = entries[i].line > entries[i - 1].line;
            Place place = {path, entries[i - !is_later].line, .column = 1};
            report_error(report, place, "line %d translates this text already",
                         entries[i - is_later].line);
        }
    }
}

bool po_file_parse(PoFile *file, const Source *source, Report *report)
{
    *file = (PoFile){0};
    int32_t errors = report->errors;
    PoReader reader = {file, lines_begin(source->path, source->text), .report = report};
    bool is_sound = true;
    while (is_sound && lines_next(&reader.lines)) {
        is_sound = read_line(&reader);
    }
    if (is_sound) {
        end_entry(&reader);
    }
    free_draft(&reader.draft);
    sort_entries(file, source->path, report);
    if (report->errors > errors) {
        po_file_free(file);
    }
    return report->errors == errors;
}

bool po_file_read(PoFile *file, const char *path, Report *report)
{
    *file = (PoFile){0};
    TextStyle style = {0};
    Source source = {text_duplicate(path), text_file_read(path, &style, report)};
    // That guess suits a table from Excel, but would turn Russian or Chinese into nonsense.
    bool is_guessed = source.text && style.encoding == ENCODING_WINDOWS_1252;
    if (is_guessed) {
        report_error(report, (Place){.file = path}, "this is not UTF-8; save it as that");
    }
    bool is_read = source.text && !is_guessed && po_file_parse(file, &source, report);
    free(source.text);
    free(source.path);
    return is_read;
}

void po_file_free(PoFile *file)
{
    for (int32_t i = 0; i < file->entries.count; i++) {
        free(file->entries.items[i].english);
        for (int32_t form = 0; form < MOST_PLURAL_FORMS; form++) {
            free(file->entries.items[i].forms[form]);
        }
    }
    free(file->entries.items);
    *file = (PoFile){0};
}

const char *po_file_find(const PoFile *file, const char *english, int64_t count)
{
    const PoEntry *entry = file->entries.count == 0
                               ? NULL
                               : bsearch(&english, file->entries.items, (size_t)file->entries.count,
                                         sizeof *entry, by_english);
    return entry ? entry->forms[entry->is_plural ? po_header_form(&file->header, count) : 0] : NULL;
}
