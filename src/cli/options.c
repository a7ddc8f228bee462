#include "cli/options.h"

#include <inttypes.h>
#include <string.h>

enum {
    HELP_COLUMN = 22,
};

typedef struct {
    const Option *options;
    int32_t option_count;
    char *const *next;
    char *const *end;
    Arguments *arguments;
    Text *error;
} Parser;

static void add_value_name(const Option *option, Text *text)
{
    static const char *const defaults[] = {
        [OPTION_TEXT] = "FILE", [OPTION_NUMBER] = "N",  [OPTION_SECONDS] = "S",
        [OPTION_CELL] = "X,Y",  [OPTION_IDS] = "ID,ID",
    };
    if (option->value_name) {
        text_add(text, option->value_name);
    } else if (option->type == OPTION_CHOICE) {
        for (int32_t i = 0; i < option->choice_count; i++) {
            text_format(text, "%s%s", i > 0 ? "|" : "", option->choices[i]);
        }
    } else {
        text_add(text, defaults[option->type]);
    }
}

void options_add_synopsis(const Option *option, Text *text)
{
    text_format(text, "--%s", option->name);
    if (option->type != OPTION_FLAG) {
        text_add(text, " ");
        add_value_name(option, text);
    }
}

static void describe(const Option *option, Text *text)
{
    int32_t start = text->length;
    text_add(text, "  ");
    options_add_synopsis(option, text);
    int32_t gap = HELP_COLUMN - (text->length - start);
    if (gap < 2) {
        text_add(text, "\n");
        gap = HELP_COLUMN;
    }
    text_format(text, "%*s%s", gap, "", option->help);
    if (option->fallback) {
        text_format(text, " (default: %s)", option->fallback);
    }
    text_add(text, "\n");
}

void options_describe(const Option *options, int32_t option_count, Text *text)
{
    for (int32_t i = 0; i < option_count; i++) {
        describe(&options[i], text);
    }
    describe(&(Option){.name = "help", .help = "show this help"}, text);
}

// Plain decimals only: strtod alone would also take "nan", "1e9" and "0x10".
static bool read_seconds(const char *word, double *seconds)
{
    char *end = NULL;
    *seconds = strtod(word, &end);
    return end != word && *end == '\0' && word[strspn(word, "0123456789.")] == '\0';
}

static bool read_coordinate(const char *word, int32_t *coordinate)
{
    int64_t number = 0;
    if (!text_to_integer(word, &number) || number < INT32_MIN || number > INT32_MAX) {
        return false;
    }
    *coordinate = (int32_t)number;
    return true;
}

static bool read_cell(const char *word, Cell *cell)
{
    const char *comma = strchr(word, ',');
    if (!comma) {
        return false;
    }
    char *x = text_printf("%.*s", (int)(comma - word), word);
    bool read = read_coordinate(x, &cell->x) && read_coordinate(comma + 1, &cell->y);
    free(x);
    return read;
}

bool options_take_id(const char **rest, char id[ID_SIZE])
{
    size_t length = strcspn(*rest, ",");
    text_copy(id, length < ID_SIZE ? length + 1 : ID_SIZE, *rest);
    *rest += length + ((*rest)[length] == ',');
    return length > 0 && length < ID_SIZE;
}

static bool read_ids(const char *word, int64_t most)
{
    char id[ID_SIZE];
    while (*word) {
        if (most-- == 0 || !options_take_id(&word, id)) {
            return false;
        }
    }
    return true;
}

static bool read_value(const Option *option, const char *word, OptionValue *value)
{
    value->text = word;
    switch (option->type) {
    case OPTION_NUMBER:
        return text_to_integer(word, &value->number) && value->number >= option->low &&
               value->number <= option->high;
    case OPTION_SECONDS:
        return read_seconds(word, &value->seconds) && value->seconds >= (double)option->low &&
               value->seconds <= (double)option->high;
    case OPTION_IDS:
        return read_ids(word, option->high);
    case OPTION_CELL:
        return read_cell(word, &value->cell);
    case OPTION_CHOICE:
        value->number = text_find(word, option->choices, option->choice_count);
        return value->number >= 0;
    default:
        return *word != '\0';
    }
}

// Says what an option takes; `word` is what it was given instead, or NULL.
static bool refuse_value(const Option *option, const char *word, Text *error)
{
    text_format(error, "--%s needs ", option->name);
    if (option->type == OPTION_NUMBER || option->type == OPTION_SECONDS) {
        text_format(error, "%s from %" PRId64 " to %" PRId64,
                    option->type == OPTION_NUMBER ? "a whole number" : "a number of seconds",
                    option->low, option->high);
    } else if (option->type == OPTION_IDS) {
        text_format(error, "up to %" PRId64 " ids with commas between", option->high);
    } else {
        text_add(error, option->type == OPTION_CHOICE ? "one of " : "a value of the form ");
        add_value_name(option, error);
    }
    if (word) {
        text_format(error, ", not '%s'", word);
        const char *nearest = text_nearest(word, option->choices, option->choice_count);
        if (nearest) {
            text_format(error, "; did you mean %s?", nearest);
        }
    }
    return false;
}

// The index of the option that a word such as "--ticks=5" names; else -1, with the error set.
static int32_t find_option(const Parser *parser, const char *word)
{
    size_t dashes = strspn(word, "-");
    char *name = text_printf("%.*s", (int)strcspn(word + dashes, "="), word + dashes);
    const char **names = mem_alloc((size_t)parser->option_count + 1, sizeof *names);
    for (int32_t i = 0; i < parser->option_count; i++) {
        names[i] = parser->options[i].name;
    }
    names[parser->option_count] = "help";
    int32_t index = dashes == 2 ? text_find(name, names, parser->option_count) : -1;
    if (index < 0) {
        text_format(parser->error, "unknown option '%s'", word);
        const char *nearest = text_nearest(name, names, parser->option_count + 1);
        if (nearest) {
            text_format(parser->error, "; did you mean --%s?", nearest);
        }
    }
    free(names);
    free(name);
    return index;
}

static bool take_option(Parser *parser, const char *word)
{
    int32_t index = find_option(parser, word);
    if (index < 0) {
        return false;
    }
    const Option *option = &parser->options[index];
    OptionValue *value = &parser->arguments->values[index];
    const char *equals = strchr(word, '=');
    value->given = true;
    if (option->type == OPTION_FLAG) {
        if (equals) {
            text_format(parser->error, "--%s takes no value", option->name);
        }
        return !equals;
    }
    // In "--save --json" the file was forgotten; it is not called "--json".
    if (!equals && (parser->next == parser->end || strncmp(*parser->next, "--", 2) == 0)) {
        return refuse_value(option, NULL, parser->error);
    }
    const char *typed = equals ? equals + 1 : *parser->next++;
    return read_value(option, typed, value) || refuse_value(option, typed, parser->error);
}

static bool fill_in_missing(const Parser *parser)
{
    for (int32_t i = 0; i < parser->option_count; i++) {
        const Option *option = &parser->options[i];
        OptionValue *value = &parser->arguments->values[i];
        if (!value->given && option->required) {
            options_add_synopsis(option, parser->error);
            text_add(parser->error, " is required");
            return false;
        }
        if (!value->given && option->fallback && !read_value(option, option->fallback, value)) {
            return refuse_value(option, option->fallback, parser->error);
        }
    }
    return true;
}

// Help is given whatever else is wrong with the line.
static bool asks_for_help(char *const *words, int32_t count)
{
    for (int32_t i = 0; i < count && strcmp(words[i], "--") != 0; i++) {
        if (strcmp(words[i], "--help") == 0 || strcmp(words[i], "-h") == 0) {
            return true;
        }
    }
    return false;
}

bool options_parse(const Option *options, int32_t option_count, char *const *words,
                   int32_t word_count, Arguments *arguments, Text *error)
{
    *arguments = (Arguments){
        .values = mem_alloc((size_t)option_count, sizeof *arguments->values),
        .wants_help = asks_for_help(words, word_count),
    };
    if (arguments->wants_help) {
        return true;
    }
    Parser parser = {options, option_count, words, words + word_count, arguments, error};
    bool only_operands = false;
    while (parser.next < parser.end) {
        const char *word = *parser.next++;
        if (only_operands || word[0] != '-' || word[1] == '\0') {
            LIST_PUSH(&arguments->operands, word);
        } else if (strcmp(word, "--") == 0) {
            only_operands = true;
        } else if (!take_option(&parser, word)) {
            return false;
        }
    }
    return fill_in_missing(&parser);
}

void options_free(Arguments *arguments)
{
    free(arguments->values);
    free(arguments->operands.items);
    *arguments = (Arguments){0};
}
