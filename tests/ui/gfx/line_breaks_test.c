// The ports' line breaks, against libunibreak's.
#include "ui/font/line_breaks.h"

#include <string.h>

#include "support/unit.h"

#define line_breaks_prepare plain_prepare
#define line_breaks_find plain_find
void plain_prepare(void);
void plain_find(const char *language, const char *text, size_t size, bool *ends);
#include "ui/font/line_breaks_plain.c" // NOLINT(bugprone-suspicious-include): under other names
#undef line_breaks_prepare
#undef line_breaks_find

enum {
    LONGEST = 200,
};

static void ordinary_texts_break_alike(void **state)
{
    (void)state;
    static const char *const texts[] = {
        "Quick and cheap.  Hits ground/air (mostly), for -5 or 10%; wall-breakers too!",
        "Wave 3 of 12  ·  Normal\nNext: two\n\nlines…",
        "¿Seguro? Está en /home/ana/levels/moat.map",
        "Враги идут по кратчайшему пути, из-за стен.",
        "敌人走最短的路，让它变长。（第3波）还有Longway、箭塔！",
        "a",
    };
    line_breaks_prepare();
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        bool wanted[LONGEST] = {0};
        bool found[LONGEST] = {0};
        line_breaks_find("en", texts[i], strlen(texts[i]), wanted);
        plain_find("en", texts[i], strlen(texts[i]), found);
        assert_memory_equal(found, wanted, LONGEST);
    }
}

static void bytes_that_are_not_text_are_passed_over(void **state)
{
    (void)state;
    bool found[4];
    plain_find("en", "\xe4 \xff\xb8", 4, found);
    assert_memory_equal(found, ((bool[]){false, true, false, true}), 4);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ordinary_texts_break_alike),
        cmocka_unit_test(bytes_that_are_not_text_are_passed_over),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
