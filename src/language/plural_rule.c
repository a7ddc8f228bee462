#include "language/plural_rule.h"

#include <ctype.h>
#include <string.h>

enum {
    MOST_DEPTH = 64
};

typedef enum {
    OR,
    AND,
    EQUAL,
    UNEQUAL,
    AT_MOST,
    AT_LEAST,
    LESS,
    MORE,
    PLUS,
    MINUS,
    TIMES,
    OVER,
    MODULO,
    OPERATOR_COUNT,
} Operator;

static const struct {
    const char *sign;
    int32_t binding;
} operators[OPERATOR_COUNT] = {
    [OR] = {"||", 1},      [AND] = {"&&", 2},      [EQUAL] = {"==", 3}, [UNEQUAL] = {"!=", 3},
    [AT_MOST] = {"<=", 4}, [AT_LEAST] = {">=", 4}, [LESS] = {"<", 4},   [MORE] = {">", 4},
    [PLUS] = {"+", 5},     [MINUS] = {"-", 5},     [TIMES] = {"*", 6},  [OVER] = {"/", 6},
    [MODULO] = {"%", 6},
};

// A rule is a line long, so it is worked out as it is read, each time.
typedef struct {
    Span rest;
    uint64_t count;
    int32_t depth;
    bool is_wrong;
} Reckoning;

static bool accept(Reckoning *reckoning, const char *sign)
{
    Span *rest = &reckoning->rest;
    while (rest->length > 0 && isspace((unsigned char)*rest->start)) {
        *rest = span_between(rest->start + 1, span_end(*rest));
    }
    size_t size = strlen(sign);
    if (reckoning->is_wrong || (size_t)rest->length < size ||
        memcmp(rest->start, sign, size) != 0) {
        return false;
    }
    *rest = span_between(rest->start + size, span_end(*rest));
    return true;
}

static void expect(Reckoning *reckoning, const char *sign)
{
    reckoning->is_wrong = !accept(reckoning, sign);
}

static uint64_t combine(Operator which, uint64_t left, uint64_t right)
{
    const uint64_t results[OPERATOR_COUNT] = {
        [OR] = left || right,
        [AND] = left && right,
        [EQUAL] = left == right,
        [UNEQUAL] = left != right,
        [AT_MOST] = left <= right,
        [AT_LEAST] = left >= right,
        [LESS] = (left < right),
        [MORE] = (left > right),
        [PLUS] = left + right,
        [MINUS] = left - right,
        [TIMES] = left * right,
        [OVER] = right ? left / right : 0,
        [MODULO] = right ? left % right : 0,
    };
    return results[which];
}

static uint64_t reckon_choice(Reckoning *reckoning);

static uint64_t reckon_number(Reckoning *reckoning)
{
    Span *rest = &reckoning->rest;
    const char *start = rest->start;
    uint64_t value = 0;
    while (rest->length > 0 && isdigit((unsigned char)*rest->start)) {
        value = 10 * value + (uint64_t)(*rest->start - '0');
        *rest = span_between(rest->start + 1, span_end(*rest));
    }
    reckoning->is_wrong |= rest->start == start;
    return value;
}

static uint64_t reckon_operand(Reckoning *reckoning)
{
    int32_t negations = 0;
    while (accept(reckoning, "!")) {
        negations++;
    }
    uint64_t value = reckoning->count;
    if (accept(reckoning, "(")) {
        value = reckon_choice(reckoning);
        expect(reckoning, ")");
    } else if (!accept(reckoning, "n")) {
        value = reckon_number(reckoning);
    }
    for (; negations > 0; negations--) {
        value = !value;
    }
    return value;
}

// Operands, joined by the operators that bind more tightly than `binding`.
static uint64_t reckon_terms(Reckoning *reckoning, int32_t binding)
{
    uint64_t value = reckon_operand(reckoning);
    for (Operator next = 0; next < OPERATOR_COUNT;) {
        if (operators[next].binding > binding && accept(reckoning, operators[next].sign)) {
            value = combine(next, value, reckon_terms(reckoning, operators[next].binding));
            next = 0;
        } else {
            next++;
        }
    }
    return value;
}

static uint64_t reckon_choice(Reckoning *reckoning)
{
    reckoning->is_wrong |= ++reckoning->depth > MOST_DEPTH;
    uint64_t value = reckon_terms(reckoning, 0);
    if (accept(reckoning, "?")) {
        uint64_t if_so = reckon_choice(reckoning);
        expect(reckoning, ":");
        uint64_t if_not = reckon_choice(reckoning);
        value = value ? if_so : if_not;
    }
    reckoning->depth--;
    return value;
}

bool plural_rule_apply(Span rule, uint64_t count, uint64_t *form)
{
    Reckoning reckoning = {.rest = rule, .count = count};
    *form = reckon_choice(&reckoning);
    return accept(&reckoning, "") && reckoning.rest.length == 0;
}
