#include "parse/setting.h"

Span setting_without_comment(Span text)
{
    for (int32_t i = 1; i < text.length; i++) {
        if (text.start[i] == '#' && (text.start[i - 1] == ' ' || text.start[i - 1] == '\t')) {
            return span_trim((Span){text.start, i});
        }
    }
    return text;
}

Value setting_value(const Lines *lines, Span raw)
{
    Span text = raw;
    if (raw.length >= 2 && raw.start[0] == '"' && span_end(raw)[-1] == '"') {
        Span inside = {raw.start + 1, raw.length - 2};
        text = span_find(inside, "\"") == span_end(inside) ? span_trim(inside) : raw;
    }
    return (Value){text, raw, lines_place(lines, text.start), .dot_may_group = true};
}

static void report_unknown(const SettingSet *set, Value key, Report *report)
{
    const char *names[MAX_FIELDS];
    for (int32_t i = 0; i < set->count; i++) {
        names[i] = set->fields[i].name;
    }
    field_report_unknown(&key, "setting", names, set->count, report);
}

void setting_read(const SettingSet *set, const Lines *lines, const char *sign, Report *report)
{
    Span line = span_trim(lines->line);
    Place place = lines_place(lines, line.start);
    Span key = span_trim(span_between(line.start, sign));
    int32_t index = field_find(key, set->fields, set->count);
    if (index < 0) {
        report_unknown(set, setting_value(lines, key), report);
        return;
    }
    const Field *field = &set->fields[index];
    Value *value = &set->values[index];
    if (value->raw.start) {
        report_error(report, place, "%s is already set on line %d; keep only one", field->name,
                     value->place.line);
        return;
    }
    if (line.length > LONGEST_SETTING) {
        report_error(report, place, "this line is over the limit of %d bytes", LONGEST_SETTING);
        return;
    }
    Span raw = span_between(sign + 1, span_end(line));
    raw = field->type == FIELD_TEXT ? raw : setting_without_comment(raw);
    *value = setting_value(lines, span_trim(raw));
    field_read(field, value, set->record, report);
}
