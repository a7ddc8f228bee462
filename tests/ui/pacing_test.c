#include "ui/app/pacing.h"

#include "support/unit.h"
#include "ui/app/window.h"

static double rate_of(Pacing pacing)
{
    return 1 / pacing_frame_seconds(&pacing, 0);
}

TEST(the_software_renderer_is_not_believed_to_wait_for_the_display)
{
    SDL_setenv("SDL_VIDEODRIVER", "dummy", 1);
    SDL_SetHint(SDL_HINT_RENDER_VSYNC, "1");
    Window window;
    Report report = {0};
    assert_true(window_open(&window, &report));
    assert_false(window.vsync);
    assert_string_equal(SDL_GetHint("SDL_VIDEO_WAYLAND_SCALE_TO_DISPLAY"), "0");
    window_close(&window);
}

TEST(frames_are_capped_whether_or_not_the_display_holds_them_back)
{
    assert_float_equal(rate_of((Pacing){.refresh = 1.0 / 144}), 60, 0.1);
    assert_in_range(rate_of((Pacing){.refresh = 1.0 / 60, .vsync = true}), 61, 80);
    assert_in_range(rate_of((Pacing){.refresh = 1.0 / 144, .vsync = true}), 145, 190);
    assert_float_equal(rate_of((Pacing){.minimised = true}), 10, 0.1);
}

TEST(a_wayland_window_that_nobody_waits_for_is_drawn_only_on_trial)
{
    const double given_up = 0.05;
    Pacing pacing = {.refresh = 1.0 / 60, .vsync = true, .guesses = true};
    pacing_note_present(&pacing, 10, given_up, false);
    assert_false(pacing_draws(&pacing, 10.9));
    assert_true(pacing_draws(&pacing, 11));
    pacing_note_present(&pacing, 11, pacing.refresh, false);
    assert_true(pacing_draws(&pacing, 11));

    pacing_note_present(&pacing, 12, given_up, true);
    assert_true(pacing_draws(&pacing, 12));
    pacing.guesses = false;
    pacing_note_present(&pacing, 13, given_up, false);
    assert_true(pacing_draws(&pacing, 13));
}

TEST(a_panel_does_not_change_how_large_the_window_opens)
{
    static const SDL_Point cases[][2] = {
        {{3840, 2160}, {2560, 1440}}, {{3840, 2096}, {2560, 1440}}, {{3700, 2128}, {2560, 1440}},
        {{2560, 1400}, {1280, 720}},  {{1920, 1040}, {1280, 720}},  {{1024, 700}, {1024, 700}},
        {{640, 480}, {800, 600}},
    };
    for (int32_t i = 0; i < COUNT_OF(cases); i++) {
        SDL_Point size = window_size_for_room(cases[i][0]);
        assert_int_equal(size.x, cases[i][1].x);
        assert_int_equal(size.y, cases[i][1].y);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_software_renderer_is_not_believed_to_wait_for_the_display),
        cmocka_unit_test(frames_are_capped_whether_or_not_the_display_holds_them_back),
        cmocka_unit_test(a_wayland_window_that_nobody_waits_for_is_drawn_only_on_trial),
        cmocka_unit_test(a_panel_does_not_change_how_large_the_window_opens),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
