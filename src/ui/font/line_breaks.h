// Where a line of text may end. libunibreak says, or in the ports line_breaks_plain.c.
#pragma once

#include <stdbool.h>
#include <stddef.h>

void line_breaks_prepare(void);
// Sets ends[i] if a line may end after byte i of the UTF-8.
void line_breaks_find(const char *language, const char *text, size_t size, bool *ends);
