// Whether a translation asks for the values that its English has.
#pragma once

#include "base/report.h"

// Whether it has a placeholder or a `%%`. The sign in "20% more" is neither.
bool placeholders_are_in(const char *text);
// Reports the first that is wrong. A form of a plural may leave values out, as "a life" does.
void placeholders_check(const char *english, const char *translation, bool may_omit, Place place,
                        Report *report);
