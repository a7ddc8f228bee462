#include "session/state_text.h"

#include "session/history.h"
#include "sim/state/schema.h"
#include "sim/state_check.h"

void state_text_format_legend(const Rules *rules, Text *text)
{
    for (const Record *record = NULL; (record = schema_next_record(rules, record));) {
        text_format(text, "# %s:", record->name);
        for (const SchemaField *field = NULL; (field = schema_next_field(rules, record, field));) {
            text_format(text, " %s", field->name);
        }
        text_add(text, "\n");
    }
}

void state_text_skip_legend(Reader *reader)
{
    while (reader_accept(reader, "#")) {
        reader_take_rest(reader);
        reader_end_line(reader);
    }
}

static void format_item(const Rules *rules, const Record *record, const void *item, Text *text)
{
    text_add(text, record->name);
    for (const SchemaField *field = NULL; (field = schema_next_field(rules, record, field));) {
        text_add(text, " ");
        text_add_integer(text, schema_get(item, field));
    }
    text_add(text, "\n");
}

void state_text_format(const State *state, Text *text)
{
    const Rules *rules = &state->options.rules;
    for (const Record *record = NULL; (record = schema_next_record(rules, record));) {
        for (int32_t index = 0; index < schema_count(state, record); index++) {
            format_item(rules, record, schema_item(state, record, index), text);
        }
    }
}

static void parse_item(Reader *reader, const Record *record, State *state)
{
    const Rules *rules = &state->options.rules;
    void *item = schema_add(state, record);
    for (const SchemaField *field = NULL; (field = schema_next_field(rules, record, field));) {
        schema_set(item, field, reader_number(reader, field->name, field->min, field->max));
    }
    reader_end_line(reader);
}

void state_text_parse(Reader *reader, const Level *level, uint64_t hash, State *state)
{
    Reader at_start = *reader;
    const Rules *rules = &state->options.rules;
    const Record *record = schema_next_record(rules, NULL);
    reader_expect(reader, record->name);
    parse_item(reader, record, state);
    while ((record = schema_next_record(rules, record))) {
        while (reader_accept(reader, record->name)) {
            parse_item(reader, record, state);
        }
    }
    if (reader->failed) {
        return;
    }
    const char *fault = state_check(level, state);
    if (!fault && state_hash(state) != hash) {
        fault = TRANSLATABLE("this state does not match its hash");
    }
    if (fault) {
        *reader = at_start;
        reader_fail_with(reader, (Message){fault, fault, .count = 1});
    }
}
