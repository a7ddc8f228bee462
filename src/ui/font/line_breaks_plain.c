// The commonest of Unicode's rules, for the ports, which have no libunibreak: a line may end after
// spaces, after a hyphen or a slash in a word, and on either side of a Chinese character.
#include <utf8proc.h>

#include "ui/font/line_breaks.h"

enum {
    FIRST_IDEOGRAPHIC = 0x2e80,
    ELLIPSIS = 0x2026,
};

void line_breaks_prepare(void)
{
}

static bool is_wide(int32_t character)
{
    return character >= FIRST_IDEOGRAPHIC && utf8proc_charwidth(character) == 2;
}

static bool is_letter(int32_t character)
{
    utf8proc_category_t kind = utf8proc_category(character);
    return kind >= UTF8PROC_CATEGORY_LU && kind <= UTF8PROC_CATEGORY_LO;
}

static bool opens(int32_t character)
{
    utf8proc_category_t kind = utf8proc_category(character);
    return kind == UTF8PROC_CATEGORY_PS || kind == UTF8PROC_CATEGORY_PI;
}

// Whether it stays with what is before it, even across a space.
static bool closes(int32_t character)
{
    static const uint32_t stops[] = U" \n!,./:;?、。！，．：；？";
    for (int32_t i = 0; stops[i]; i++) {
        if (stops[i] == (uint32_t)character) {
            return true;
        }
    }
    return utf8proc_category(character) == UTF8PROC_CATEGORY_PE;
}

static bool may_part(int32_t before, int32_t after)
{
    if (before == '\n' || before == ' ') {
        return before == '\n' || !closes(after);
    }
    utf8proc_category_t kind = utf8proc_category(after);
    bool clings = closes(after) || after == ELLIPSIS || after == '%' || after == '-' ||
                  kind == UTF8PROC_CATEGORY_PF || kind == UTF8PROC_CATEGORY_MN;
    if (clings || opens(before)) {
        return false;
    }
    bool after_joint = before == '-' || before == '/' || before == '\\';
    return is_wide(before) || is_wide(after) || (after_joint && is_letter(after));
}

void line_breaks_find(const char *language, const char *text, size_t size, bool *ends)
{
    (void)language;
    int32_t before = 0;
    for (size_t at = 0; at < size;) {
        int32_t character = 0;
        utf8proc_ssize_t length = utf8proc_iterate((const utf8proc_uint8_t *)text + at,
                                                   (utf8proc_ssize_t)(size - at), &character);
        if (at > 0) {
            ends[at - 1] = may_part(before, character);
        }
        for (size_t end = at + (length > 0 ? (size_t)length : 1); at < end; at++) {
            ends[at] = at + 1 == size;
        }
        before = character;
    }
}
