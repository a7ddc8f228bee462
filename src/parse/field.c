#include "parse/field.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "base/fixed.h"
#include "parse/number.h"

enum {
    QUOTED_SIZE = 48, // of a bad value, as a message repeats it
    NAMES_LISTED = 12,
};

// Each "no" is at an even index, and its "yes" follows.
static const char *const answers[] = {"no", "yes", "false", "true", "0",
                                      "1",  "n",   "y",     "off",  "on"};

typedef struct {
    char text[QUOTED_SIZE + sizeof "..."];
} Quote;

static Quote quote(const Value *value)
{
    char start[QUOTED_SIZE];
    bool whole = span_copy(value->text, start, sizeof start);
    Quote quoted;
    snprintf(quoted.text, sizeof quoted.text, "%s%s", start, whole ? "" : "...");
    return quoted;
}

// The rules read no text, so one that is too long need not cost the level.
static void read_text(const Field *field, const Value *value, char *target, Report *report)
{
    if (!span_copy_printable(value->text, target, (size_t)field->high)) {
        report_warning(report, value->place, "%s is cut at the limit of %d bytes; shorten it",
                       field->name, (int)field->high - 1);
    }
}

static bool read_id(const Field *field, const Value *value, char *target, Report *report)
{
    char id[ID_SIZE] = "";
    bool valid = span_copy(value->text, id, sizeof id) && id[0] != '-';
    for (char *at = id; *at; at++) {
        unsigned char byte = (unsigned char)*at;
        valid = valid && (isalnum(byte) || byte == '_' || byte == '-' || byte >= 0x80);
        *at = (char)tolower(byte);
    }
    if (!valid) {
        report_error(report, value->place,
                     "%s is '%s', but an id is one word of up to %d letters, digits or _",
                     field->name, quote(value).text, ID_SIZE - 1);
        return false;
    }
    memcpy(target, id, sizeof id);
    return true;
}

static bool read_yes_no(const Field *field, const Value *value, bool *target, Report *report)
{
    for (int32_t i = 0; i < COUNT_OF(answers); i++) {
        if (span_is(value->text, answers[i])) {
            *target = i % 2 == 1;
            return true;
        }
    }
    // TRANSLATORS: files say yes and no in English, so keep those two words
    report_error(report, value->place, "%s is '%s', but must be yes or no", field->name,
                 quote(value).text);
    return false;
}

static bool same_number(Span text, const char *choice)
{
    Number given;
    Number wanted;
    return number_parse(text, &given) && number_parse(span_of(choice), &wanted) &&
           given.thousandths == wanted.thousandths;
}

static bool read_choice(const Field *field, const Value *value, int *target, Report *report)
{
    Text allowed = {0};
    const char *last = NULL;
    for (int64_t i = field->low; i <= field->high; i++) {
        const char *choice = field->choices[i - field->low];
        if (!choice) {
            continue;
        }
        if (span_is(value->text, choice) || same_number(value->text, choice)) {
            *target = (int)i;
            text_free(&allowed);
            return true;
        }
        if (i < field->high || allowed.length == 0) {
            text_format(&allowed, "%s%s", allowed.length > 0 ? ", " : "", choice);
        } else {
            last = choice;
        }
    }
    if (last) {
        // TRANSLATORS: a column or setting, its value, the values allowed, and the last of them
        report_error(report, value->place, "%s is '%s', but must be %s or %s", field->name,
                     quote(value).text, text_string(&allowed), last);
    } else {
        report_error(report, value->place, "%s is '%s', but must be %s", field->name,
                     quote(value).text, text_string(&allowed));
    }
    text_free(&allowed);
    return false;
}

int64_t field_in_file(const Field *field, int64_t value)
{
    if (field->type == FIELD_SECONDS) {
        return (value * MILLI + TICKS_PER_SECOND / 2) / TICKS_PER_SECOND;
    }
    return field->type == FIELD_WHOLE ? value * MILLI : value;
}

static bool check_range(const Field *field, const Value *value, int64_t number, Report *report)
{
    int64_t low = field_in_file(field, field->low);
    int64_t high = field_in_file(field, field->high);
    if (number >= low && number <= high) {
        return true;
    }
    Text from = {0};
    Text to = {0};
    text_add_milli(&from, low);
    text_add_milli(&to, high);
    report_error(
        report, value->place,
        field->type == FIELD_SECONDS
            ? TRANSLATABLE("%s is '%s', but that is out of range: it goes from %s to %s seconds")
            : TRANSLATABLE("%s is '%s', but that is out of range: it goes from %s to %s"),
        field->name, quote(value).text, text_string(&from), text_string(&to));
    text_free(&to);
    text_free(&from);
    return false;
}

static bool is_ambiguous(const Field *field, const Value *value, Number number)
{
    if (number.doubtful_mark == ',') {
        return !value->dot_may_group || field->type == FIELD_WHOLE;
    }
    return number.doubtful_mark == '.' && value->dot_may_group;
}

static bool is_in_thousandths(const Field *field)
{
    return field->type == FIELD_MILLI || field->type == FIELD_SHARE || field->type == FIELD_FACTOR;
}

// These are warnings because tables that were once accepted must still open.
static void doubt_percent(const Field *field, const Value *value, Number number, Report *report)
{
    Text read = {0};
    text_add_milli(&read, number.thousandths);
    if (field->type == FIELD_MILLI) {
        report_warning(
            report, value->place,
            "%s is '%s', but it is not a share, so that is read as %s; write the number itself",
            field->name, quote(value).text, text_string(&read));
    } else if (field->type == FIELD_FACTOR && value->text.start[0] == '+') {
        report_warning(report, value->place,
                       "%s is '%s', but it multiplies, so that is read as %s times; for a quarter "
                       "more, write 125%% or 1.25",
                       field->name, quote(value).text, text_string(&read));
    }
    text_free(&read);
}

static bool read_number(const Field *field, const Value *value, void *target, Report *report)
{
    Number number;
    if (!number_parse(value->text, &number) || (number.is_percent && !is_in_thousandths(field))) {
        report_error(report, value->place,
                     "%s is '%s', but must be a number, with no unit and no mark between thousands",
                     field->name, quote(value).text);
        return false;
    }
    if (is_ambiguous(field, value, number)) {
        report_error(
            report, value->place,
            "%s is '%s', but that is ambiguous: '%c' may mark decimals or thousands; leave it out "
            "for thousands, or add a 0 at the end for decimals",
            field->name, quote(value).text, number.doubtful_mark);
        return false;
    }
    int64_t amount = number.thousandths;
    if (!check_range(field, value, amount, report)) {
        return false;
    }
    if (number.is_percent) {
        doubt_percent(field, value, number, report);
    }
    if (field->type == FIELD_AMOUNT) {
        *(BigMilli *)target = amount;
    } else if (is_in_thousandths(field)) {
        *(Milli *)target = (Milli)amount;
    } else if (field->type == FIELD_SECONDS) {
        // However short, a time that is given must not round to "off".
        *(Ticks *)target =
            (Ticks)max64((amount * TICKS_PER_SECOND + MILLI / 2) / MILLI, amount > 0);
    } else if (amount % MILLI == 0) {
        *(int32_t *)target = (int32_t)(amount / MILLI);
    } else {
        report_error(report, value->place, "%s is '%s', but must be a whole number", field->name,
                     quote(value).text);
        return false;
    }
    return true;
}

bool field_read(const Field *field, const Value *value, void *record, Report *report)
{
    if (value->text.length == 0 || field->type == FIELD_OTHER) {
        return true;
    }
    void *target = (char *)record + field->offset;
    switch (field->type) {
    case FIELD_TEXT:
        read_text(field, value, target, report);
        return true;
    case FIELD_ID:
        return read_id(field, value, target, report);
    case FIELD_YES_NO:
        return read_yes_no(field, value, target, report);
    case FIELD_CHOICE:
        return read_choice(field, value, target, report);
    default:
        return read_number(field, value, target, report);
    }
}

bool field_is_numeric(const Field *field)
{
    return field->type >= FIELD_YES_NO;
}

int64_t field_get(const Field *field, const void *record)
{
    const void *place = (const char *)record + field->offset;
    if (field->type == FIELD_YES_NO) {
        return *(const bool *)place;
    }
    return field->type == FIELD_AMOUNT ? *(const BigMilli *)place : *(const int32_t *)place;
}

void field_set(const Field *field, void *record, int64_t value)
{
    void *place = (char *)record + field->offset;
    if (field->type == FIELD_YES_NO) {
        *(bool *)place = value != 0;
    } else if (field->type == FIELD_AMOUNT) {
        *(BigMilli *)place = value;
    } else {
        *(int32_t *)place = (int32_t)value;
    }
}

static size_t size_of(const Field *field)
{
    switch (field->type) {
    case FIELD_TEXT:
        return (size_t)field->high;
    case FIELD_ID:
        return ID_SIZE;
    case FIELD_YES_NO:
        return sizeof(bool);
    case FIELD_AMOUNT:
        return sizeof(BigMilli);
    default:
        return sizeof(int32_t);
    }
}

void field_copy(const Field *field, void *to, const void *from)
{
    memmove((char *)to + field->offset, (const char *)from + field->offset, size_of(field));
}

// A name as the fields spell theirs.
static void respell(Span name, char word[QUOTED_SIZE])
{
    span_copy(name, word, QUOTED_SIZE);
    for (; *word; word++) {
        if (*word == ' ' || *word == '-' || *word == '\n') {
            *word = '_';
        }
    }
}

int32_t field_find(Span name, const Field *fields, int32_t count)
{
    char word[QUOTED_SIZE];
    respell(name, word);
    for (int32_t i = 0; isalpha((unsigned char)word[0]) && i < count; i++) {
        if (text_same(word, fields[i].name)) {
            return i;
        }
    }
    return -1;
}

int32_t field_nearest(Span name, const Field *fields, int32_t count)
{
    // "delay (ms)" is near to "delay", though it must not be read as that.
    char word[QUOTED_SIZE];
    respell(span_trim(span_between(name.start, span_find(name, "(["))), word);
    const char *names[MAX_FIELDS] = {0};
    for (int32_t i = 0; i < count; i++) {
        names[i] = fields[i].name;
    }
    const char *nearest = text_nearest(word, names, count);
    return nearest ? text_find(nearest, names, count) : -1;
}

bool field_take_item(Value *list, Value *item)
{
    if (list->text.length == 0) {
        return false;
    }
    const char *start = list->text.start;
    *item = *list;
    item->text = span_take_item(&list->text);
    item->place.column += span_count_characters(span_between(start, item->text.start));
    list->place.column = item->place.column + span_count_characters(item->text);
    return item->text.length > 0;
}

typedef struct {
    const char *what;
    const char *with_guess;
    const char *with_list;
} UnknownWording;

// Whole sentences, since in most languages the noun changes the words around it.
static const UnknownWording unknown_wordings[] = {
    {"name", TRANSLATABLE("unknown name '%s'; did you mean '%s'?"),
     TRANSLATABLE("unknown name '%s'; use one of %s")},
    {"setting", TRANSLATABLE("unknown setting '%s'; did you mean '%s'?"),
     TRANSLATABLE("unknown setting '%s'; use one of %s")},
    {"command", TRANSLATABLE("unknown command '%s'; did you mean '%s'?"),
     TRANSLATABLE("unknown command '%s'; use one of %s")},
    {"tower", TRANSLATABLE("unknown tower '%s'; did you mean '%s'?"),
     TRANSLATABLE("unknown tower '%s'; use one of %s")},
    {"enemy", TRANSLATABLE("unknown enemy '%s'; did you mean '%s'?"),
     TRANSLATABLE("unknown enemy '%s'; use one of %s")},
    {"power", TRANSLATABLE("unknown power '%s'; did you mean '%s'?"),
     TRANSLATABLE("unknown power '%s'; use one of %s")},
    {"modifier", TRANSLATABLE("unknown modifier '%s'; did you mean '%s'?"),
     TRANSLATABLE("unknown modifier '%s'; use one of %s")},
    {"column", TRANSLATABLE("unknown column '%s'; did you mean '%s'?"),
     TRANSLATABLE("unknown column '%s'; use one of %s")},
};

static const UnknownWording *wording_for(const char *what)
{
    int32_t index = COUNT_OF(unknown_wordings) - 1;
    while (index > 0 && strcmp(unknown_wordings[index].what, what) != 0) {
        index--;
    }
    return &unknown_wordings[index];
}

static char *list_names(const char *const *names, int32_t count)
{
    Text list = {0};
    for (int32_t i = 0; i < min32(count, NAMES_LISTED); i++) {
        text_format(&list, "%s%s", i > 0 ? ", " : "", names[i]);
    }
    text_add(&list, count > NAMES_LISTED ? "..." : "");
    return list.chars;
}

void field_report_unknown(const Value *value, const char *what, const char *const *names,
                          int32_t count, Report *report)
{
    char word[QUOTED_SIZE];
    span_copy(value->text, word, sizeof word);
    const char *nearest = text_nearest(word, names, count);
    const char *english = nearest ? wording_for(what)->with_guess : wording_for(what)->with_list;
    Message message = {english, english, .count = 1};
    LIST_PUSH(&message.arguments, text_duplicate(word));
    LIST_PUSH(&message.arguments, nearest ? text_duplicate(nearest) : list_names(names, count));
    report_message(report, value->place, message);
}
