// A subcommand's options as a table, from which both its parsing and its help are made.
#pragma once

#include "base/text.h"
#include "path/geometry.h"

typedef enum {
    OPTION_FLAG,
    OPTION_TEXT,
    OPTION_NUMBER,  // a whole number from low to high
    OPTION_SECONDS, // a decimal from low to high
    OPTION_CELL,    // X,Y; whether it is on the map is for the subcommand to say
    OPTION_CHOICE,
    OPTION_IDS, // up to `high` of them, with commas between
} OptionType;

typedef struct {
    const char *name; // without its dashes
    OptionType type;
    const char *help;
    const char *value_name; // in the help; each type has a default
    const char *fallback;   // read as if typed when the option is not given; may be NULL
    int64_t low;
    int64_t high;
    const char *const *choices;
    int32_t choice_count;
    bool required;
} Option;

// Zeros if the option was not given and has no fallback.
typedef struct {
    bool given;
    const char *text; // as typed
    int64_t number;   // or the index of a choice
    double seconds;
    Cell cell;
} OptionValue;

typedef struct {
    OptionValue *values;         // one for each option, in the table's order
    LIST(const char *) operands; // the words that are not options
    bool wants_help;
} Arguments;

// The arguments point into `words`. False, with the cause in `error`, for bad usage; free the
// arguments either way.
bool options_parse(const Option *options, int32_t option_count, char *const *words,
                   int32_t word_count, Arguments *arguments, Text *error);
void options_free(Arguments *arguments);

// Takes the next of an OPTION_IDS off its text. False if that is empty or too long.
bool options_take_id(const char **rest, char id[ID_SIZE]);

// Adds an option as it is typed: "--moves 4|8".
void options_add_synopsis(const Option *option, Text *text);
// Adds a line of help for each option, and for --help.
void options_describe(const Option *options, int32_t option_count, Text *text);
