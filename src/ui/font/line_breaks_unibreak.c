#include <linebreak.h>

#include "base/mem.h"
#include "ui/font/line_breaks.h"

void line_breaks_prepare(void)
{
    init_linebreak();
}

void line_breaks_find(const char *language, const char *text, size_t size, bool *ends)
{
    char *breaks = mem_alloc(size + 1, 1);
    set_linebreaks_utf8((const utf8_t *)text, size, language, breaks);
    for (size_t i = 0; i < size; i++) {
        ends[i] = breaks[i] == LINEBREAK_ALLOWBREAK || breaks[i] == LINEBREAK_MUSTBREAK;
    }
    free(breaks);
}
