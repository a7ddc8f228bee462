#include "ui/gfx/allowance.h"

#include "base/mem.h"
#include "support/unit.h"
#include "ui/support/easel.h"

static int32_t pieces_done(Allowance *allowance, Work work)
{
    int32_t count = 0;
    for (; allowance_begin(allowance, work); count++) {
        allowance_end(allowance, work);
    }
    return count;
}

TEST(a_large_frame_does_more_work_unless_it_has_just_been_resized)
{
    Allowance allowance = {.stopwatch = easel_slow_stopwatch};
    const int32_t sizes[] = {1280 * 720, 1280 * 720, 3840 * 2160, 3840 * 2160};
    for (int32_t i = 0; i < COUNT_OF(sizes); i++) {
        allowance_renew(&allowance, sizes[i]);
        for (Work work = 0; work < WORK_KINDS; work++) {
            assert_int_equal(allowance.put_off, work);
            int32_t count = pieces_done(&allowance, work);
            assert_true(i < 3 ? count == 1 : count >= 5);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_large_frame_does_more_work_unless_it_has_just_been_resized),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
