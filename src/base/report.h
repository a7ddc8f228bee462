// What is wrong with some files, gathered so that one run can show it all.
#pragma once

#include "base/translate.h"

typedef struct {
    const char *file;
    int32_t line;      // from 1; 0 for the file as a whole
    int32_t column;    // from 1, in characters
    const char *quote; // the text of the line, up to a newline or the end; may be NULL
} Place;

// For a program that acts on a problem, so that it need not read the words.
typedef enum {
    PROBLEM_OTHER,
    PROBLEM_NO_SPAWN, // these two are of the whole map, though their place is its first cell
    PROBLEM_NO_BASE,
    PROBLEM_RAGGED_ROW, // a row of the grid is not as wide as the rest
    PROBLEM_UNKNOWN_SYMBOL,
} ProblemCode;

typedef struct {
    bool is_warning;
    ProblemCode code;
    char *file;
    int32_t line;    // from 1; 0 for the file as a whole
    int32_t column;  // from 1, in characters; 0 if the line is
    Message message; // what is wrong, and what to do
    char *headline;  // file:line:column: message, in English
    char *excerpt;   // the line and a caret under it; empty if there is none
} Problem;

// All zeros is an empty report.
typedef struct {
    LIST(Problem) problems;
    int32_t errors;
    int32_t omitted; // problems past REPORT_MAX_PROBLEMS are only counted
} Report;

enum {
    REPORT_MAX_PROBLEMS = 200
};

// A format is a whole sentence and a literal, since it is the key to its translation.
void report_error(Report *report, Place place, const char *format, ...) PRINTF_LIKE(3);
void report_warning(Report *report, Place place, const char *format, ...) PRINTF_LIKE(3);
void report_coded_error(Report *report, Place place, ProblemCode code, const char *format, ...)
    PRINTF_LIKE(4);
// As with translate_add_plural, the count only picks the form.
void report_plural_error(Report *report, Place place, ProblemCode code, int64_t count,
                         const char *one, const char *many, ...) PRINTF_LIKE(6);
// The report takes the message.
void report_message(Report *report, Place place, Message message);

// Adds the message alone, as one printable line.
void problem_translate(const Problem *problem, const Language *language, Text *text);
// Adds the place and the message.
void problem_translate_headline(const Problem *problem, const Language *language, Text *text);

// NULL if there is none.
const Problem *report_find_error(const Report *report);
// The headline of the first error, or "".
const char *report_first_error(const Report *report);
// Adds every problem, as lines for a terminal.
void report_describe(const Report *report, Text *text);
// Moves over the problems that it does not have yet, and frees the other report. Unless they are
// NULL, files that start with `old_start` get `new_start` in its place.
void report_merge(Report *report, Report *other, const char *old_start, const char *new_start);
void report_free(Report *report);
