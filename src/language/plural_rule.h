// Which form of a text goes with a count, by the expression in a PO file's Plural-Forms. That is C,
// with `n` for the count: `n%10==1 && n%100!=11 ? 0 : 1`.
#pragma once

#include "parse/lines.h"

// False if it is not such an expression. Dividing by zero gives zero.
bool plural_rule_apply(Span rule, uint64_t count, uint64_t *form);
