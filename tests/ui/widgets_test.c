// The widgets, the input behind them and the screen stack, on a screen made for the purpose.
#include <stdio.h>

#include "support/unit.h"
#include "ui/app/dialog.h"
#include "ui/support/driver.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/scroll.h"
#include "ui/widgets/textbox.h"
#include "ui/widgets/widget.h"

enum {
    ROWS = 100
};

typedef struct {
    Text pressed; // the buttons, in order
    bool toggle;
    int32_t slider;
    char text[8];
    Scroll scroll;
    bool armed;   // a dangerous button stands where "b" was
    bool objects; // to quitting
    bool closed;
    bool lost_focus;
} Sampler;

static void offer_button(Sampler *sampler, Ui *ui, Rect rect, const char *name)
{
    if (widget_button(ui, rect, (Button){.name = name, .label = name})) {
        text_format(&sampler->pressed, "%s ", name);
    }
}

static void frame(void *self, App *app)
{
    Sampler *sampler = self;
    Ui *ui = app->ui;
    sampler->lost_focus |= ui_input(ui)->focus_lost;
    Rect rest = {20, 20, 400, 680};
    Rect row = layout_top(&rest, CONTROL_HEIGHT, GAP);
    offer_button(sampler, ui, layout_column(row, 0, 2, GAP), "a");
    if (sampler->armed) {
        widget_button(ui, layout_column(row, 1, 2, GAP),
                      (Button){.name = "sell", .look = BUTTON_DANGER});
    } else {
        offer_button(sampler, ui, layout_column(row, 1, 2, GAP), "b");
    }
    widget_toggle(ui, "toggle", layout_top(&rest, CONTROL_HEIGHT, GAP), "T", &sampler->toggle);
    widget_slider(ui, "slider", layout_top(&rest, CONTROL_HEIGHT, GAP), NULL,
                  (SliderRange){0, 100, 10, NULL}, &sampler->slider);
    textbox_edit(ui, layout_top(&rest, CONTROL_HEIGHT, GAP), (Textbox){.name = "text"},
                 sampler->text, sizeof sampler->text);
    offer_button(sampler, ui, layout_bottom(&rest, CONTROL_HEIGHT, GAP), "foot");
    Rect content = scroll_begin(ui, &sampler->scroll, rest, ROWS * CONTROL_HEIGHT);
    RowRange rows = scroll_rows(&sampler->scroll, CONTROL_HEIGHT, ROWS);
    for (int32_t i = rows.first; i < rows.end; i++) {
        char name[ID_SIZE];
        snprintf(name, sizeof name, "row-%d", i);
        offer_button(sampler, ui, layout_grid(content, i, 1, CONTROL_HEIGHT, 0), name);
    }
    scroll_end(ui, &sampler->scroll);
}

static bool may_close(void *self, App *app)
{
    (void)app;
    return !((Sampler *)self)->objects;
}

static void close_sampler(void *self, App *app)
{
    (void)app;
    Sampler *sampler = self;
    sampler->closed = true;
    text_free(&sampler->pressed);
}

static Driver start(Sampler *sampler)
{
    static const ScreenType type = {.name = "sampler",
                                    .context = CONTEXT_MENU,
                                    .frame = frame,
                                    .may_close = may_close,
                                    .close = close_sampler};
    *sampler = (Sampler){0};
    Driver driver = driver_start();
    app_push(driver.app, &type, sampler);
    driver_run(&driver, 0);
    return driver;
}

static void queue_mouse(uint32_t type, SDL_Point at)
{
    SDL_PushEvent(
        &(SDL_Event){.button = {.type = type, .button = SDL_BUTTON_LEFT, .x = at.x, .y = at.y}});
}

TEST(clicks_that_come_within_one_frame_all_count_in_order)
{
    Sampler sampler;
    Driver driver = start(&sampler);
    const char *const names[] = {"a", "b", "b", "row-2", "a"};
    for (int32_t i = 0; i < COUNT_OF(names); i++) {
        queue_mouse(SDL_MOUSEBUTTONDOWN, driver_widget_place(&driver, names[i]));
        queue_mouse(SDL_MOUSEBUTTONUP, driver_widget_place(&driver, names[i]));
    }
    driver_run(&driver, 0);
    assert_string_equal(text_string(&sampler.pressed), "a b b row-2 a ");
    driver_stop(&driver);
}

TEST(a_press_that_is_let_go_elsewhere_is_no_click)
{
    Sampler sampler;
    Driver driver = start(&sampler);
    queue_mouse(SDL_MOUSEBUTTONDOWN, driver_widget_place(&driver, "a"));
    queue_mouse(SDL_MOUSEBUTTONUP, driver_widget_place(&driver, "b"));
    driver_run(&driver, 0);
    assert_string_equal(text_string(&sampler.pressed), "");
    driver_stop(&driver);
}

TEST(the_arrows_reach_and_work_each_control)
{
    Sampler sampler;
    Driver driver = start(&sampler);
    const char *const keys[] = {"Right", "Return", "Down",  "Return", "Down",
                                "Right", "Right",  "Right", "Left"};
    for (int32_t i = 0; i < COUNT_OF(keys); i++) {
        driver_key(&driver, keys[i]);
    }
    assert_string_equal(text_string(&sampler.pressed), "b ");
    assert_true(sampler.toggle);
    assert_int_equal(sampler.slider, 20);
    driver_stop(&driver);
}

TEST(the_focus_never_falls_on_a_dangerous_button)
{
    Sampler sampler;
    Driver driver = start(&sampler);
    driver_key(&driver, "Right");
    sampler.armed = true;
    driver_run(&driver, 0);
    assert_true(driver_latest_is(&driver, "focus", "a"));
    driver_key(&driver, "Right");
    assert_true(driver_latest_is(&driver, "focus", "sell"));
    driver_stop(&driver);
}

TEST(a_list_follows_the_focus_to_its_end_before_letting_it_go)
{
    Sampler sampler;
    Driver driver = start(&sampler);
    driver_click(&driver, "row-0");
    driver_send(&driver, (SDL_Event){.wheel = {.type = SDL_MOUSEWHEEL, .preciseY = -1}});
    assert_false(driver_has_widget(&driver, "row-0"));
    driver_click(&driver, "row-2");
    for (int32_t i = 3; i < ROWS; i++) {
        driver_key(&driver, "Down");
    }
    assert_true(driver_latest_is(&driver, "focus", "row-99"));
    assert_true(driver_has_widget(&driver, "row-99"));
    driver_key(&driver, "Down");
    assert_true(driver_latest_is(&driver, "focus", "foot"));
    driver_stop(&driver);
}

TEST(text_is_edited_by_whole_characters_and_kept_or_dropped)
{
    Sampler sampler;
    Driver driver = start(&sampler);
    driver_click(&driver, "text");
    driver_type(&driver, "aéb");
    driver_key(&driver, "Left");
    driver_key(&driver, "Backspace");
    driver_type(&driver, "ñññ");
    assert_string_equal(sampler.text, "");
    driver_key(&driver, "Return");
    assert_string_equal(sampler.text, "aññb");

    driver_type(&driver, "x");
    driver_key(&driver, "Escape");
    assert_string_equal(sampler.text, "aññb");

    driver_click(&driver, "text");
    driver_type(&driver, "new");
    driver_click(&driver, "a");
    assert_string_equal(sampler.text, "new");
    assert_string_equal(text_string(&sampler.pressed), "a ");
    driver_stop(&driver);
}

TEST(the_mouse_alone_and_a_controller_alone_can_type)
{
    Sampler sampler;
    Driver driver = start(&sampler);
    const char *const clicks[] = {"text",  "keypad",    "key-capitals", "key-h",
                                  "key-x", "key-erase", "key-done"};
    for (int32_t i = 0; i < COUNT_OF(clicks); i++) {
        driver_click(&driver, clicks[i]);
    }
    assert_string_equal(sampler.text, "H");
    assert_string_equal(text_string(&sampler.pressed), "");

    const char *const choices[] = {"text", "key-o", "key-k", "key-done"};
    for (int32_t i = 0; i < COUNT_OF(choices); i++) {
        driver_choose(&driver, choices[i], DEVICE_PAD);
    }
    assert_string_equal(sampler.text, "ok");
    assert_true(driver_latest_is(&driver, "focus", "text"));
    driver_stop(&driver);
}

TEST(a_stick_repeats_while_it_is_held_and_stops_when_unplugged)
{
    Sampler sampler;
    Driver driver = start(&sampler);
    driver_choose(&driver, "slider", DEVICE_PAD);
    driver_axis(&driver, SDL_CONTROLLER_AXIS_LEFTX, 4000);
    assert_int_equal(sampler.slider, 0);
    driver_axis(&driver, SDL_CONTROLLER_AXIS_LEFTX, 30000);
    driver_axis(&driver, SDL_CONTROLLER_AXIS_LEFTX, 29000);
    driver_run(&driver, 0.2f);
    assert_int_equal(sampler.slider, 10);
    driver_run(&driver, 0.5f);
    assert_in_range(sampler.slider, 40, 60);

    int32_t reached = sampler.slider;
    driver_unplug(&driver);
    driver_run(&driver, 0.5f);
    assert_int_equal(sampler.slider, reached);
    assert_true(sampler.lost_focus);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_DPAD_LEFT);
    assert_int_equal(sampler.slider, reached - 10);
    driver_stop(&driver);
}

TEST(a_dialog_takes_all_input_and_gives_the_focus_back)
{
    Sampler sampler;
    Driver driver = start(&sampler);
    driver_key(&driver, "Right");
    SDL_Point beneath = driver_widget_place(&driver, "a");
    dialog_open(driver.app, (Dialog){.title = "100%s"});
    driver_click_at(&driver, beneath, SDL_BUTTON_LEFT);
    driver_key(&driver, "Return");
    assert_string_equal(text_string(&sampler.pressed), "");
    driver_key(&driver, "Return");
    assert_string_equal(text_string(&sampler.pressed), "b ");
    driver_stop(&driver);
}

TEST(a_screen_may_refuse_the_close_button_but_not_a_signal)
{
    Sampler sampler;
    Driver driver = start(&sampler);
    sampler.objects = true;
    driver_send(&driver,
                (SDL_Event){.window = {.type = SDL_WINDOWEVENT, .event = SDL_WINDOWEVENT_CLOSE}});
    assert_true(driver.running);
    driver_send(&driver, (SDL_Event){.type = SDL_QUIT});
    assert_false(driver.running);
    driver_stop(&driver);
    assert_true(sampler.closed);
}

static void queue_click(SDL_Point at, uint8_t clicks)
{
    SDL_Event event = {.button = {.type = SDL_MOUSEBUTTONDOWN,
                                  .button = SDL_BUTTON_LEFT,
                                  .clicks = clicks,
                                  .x = at.x,
                                  .y = at.y}};
    SDL_PushEvent(&event);
    event.type = SDL_MOUSEBUTTONUP;
    SDL_PushEvent(&event);
}

static void click(Driver *driver, SDL_Point at, uint8_t clicks)
{
    queue_click(at, clicks);
    driver_run(driver, 0);
}

TEST(a_double_click_counts_twice_only_on_the_same_thing)
{
    Sampler sampler;
    Driver driver = start(&sampler);
    SDL_Point b = driver_widget_place(&driver, "b");
    sampler.armed = true;
    driver_run(&driver, 0);
    click(&driver, b, 1);
    sampler.armed = false;
    driver_run(&driver, 0);
    click(&driver, b, 2);
    click(&driver, b, 3);
    assert_string_equal(text_string(&sampler.pressed), "");
    click(&driver, b, 1);
    click(&driver, b, 2);
    assert_string_equal(text_string(&sampler.pressed), "b b ");
    driver_stop(&driver);
}

TEST(a_double_click_does_not_reach_the_next_screen_however_slowly_that_opens)
{
    Sampler sampler;
    Driver driver = start(&sampler);
    SDL_Point a = driver_widget_place(&driver, "a");
    for (uint8_t clicks = 1; clicks <= 2; clicks++) {
        dialog_open(driver.app, (Dialog){.title = "First"});
        dialog_open(driver.app, (Dialog){.title = "Second"});
        driver_run(&driver, 0);
        SDL_Point ok = driver_widget_place(&driver, "choice-1");
        queue_click(ok, 1);
        if (clicks == 2) {
            driver_run(&driver, 0);
        }
        click(&driver, ok, clicks);
        assert_true(driver_latest_is(&driver, "screen", "dialog"));

        // One that is aimed elsewhere is meant.
        queue_click(ok, 1);
        click(&driver, a, clicks);
    }
    assert_string_equal(text_string(&sampler.pressed), "a a ");
    driver_stop(&driver);
}

static void hold_key(Driver *driver, SDL_Keycode key, bool repeat)
{
    SDL_Keysym symbol = {.scancode = SDL_GetScancodeFromKey(key), .sym = key};
    driver_send(driver,
                (SDL_Event){.key = {.type = SDL_KEYDOWN, .repeat = repeat, .keysym = symbol}});
    driver_run(driver, 0);
}

static void visit_dialog(Driver *driver)
{
    dialog_open(driver->app, (Dialog){.title = "Passing"});
    driver_run(driver, 0);
    app_pop(driver->app);
    driver_run(driver, 0);
}

TEST(what_is_held_as_the_screen_changes_does_nothing_until_pressed_again)
{
    Sampler sampler;
    Driver driver = start(&sampler);
    hold_key(&driver, SDLK_DOWN, false);
    assert_true(driver_latest_is(&driver, "focus", "toggle"));
    visit_dialog(&driver);
    hold_key(&driver, SDLK_DOWN, true);
    assert_true(driver_latest_is(&driver, "focus", "toggle"));
    assert_false(ui_input(driver.app->ui)->held[ACTION_DOWN]);
    driver_key(&driver, "Up");

    driver_axis(&driver, SDL_CONTROLLER_AXIS_LEFTY, SDL_JOYSTICK_AXIS_MAX);
    visit_dialog(&driver);
    driver_run(&driver, 1);
    assert_true(driver_latest_is(&driver, "focus", "toggle"));
    assert_false(ui_input(driver.app->ui)->held[ACTION_DOWN]);
    driver_stop(&driver);
}

TEST(text_input_is_on_only_at_a_text_box)
{
    Sampler sampler;
    Driver driver = start(&sampler);
    assert_false(SDL_IsTextInputActive());
    driver_choose(&driver, "text", DEVICE_KEYBOARD);
    hold_key(&driver, SDLK_RETURN, true);
    assert_true(driver_has_widget(&driver, "keypad"));
    assert_true(SDL_IsTextInputActive());
    driver_click(&driver, "a");
    assert_false(SDL_IsTextInputActive());
    driver_stop(&driver);
}

TEST(an_input_method_keeps_the_keys_until_it_has_typed)
{
    Sampler sampler;
    Driver driver = start(&sampler);
    driver_click(&driver, "text");
    driver_type(&driver, "a");
    driver_send(&driver, (SDL_Event){.edit = {.type = SDL_TEXTEDITING, .text = "ni"}});
    driver_key(&driver, "Backspace");
    driver_send(&driver,
                (SDL_Event){.editExt = {.type = SDL_TEXTEDITING_EXT, .text = SDL_strdup("n")}});
    driver_key(&driver, "Return");
    assert_string_equal(sampler.text, "");
    driver_type(&driver, "に");
    driver_key(&driver, "Return");
    assert_string_equal(sampler.text, "aに");
    driver_stop(&driver);
}

TEST(a_controller_holds_off_the_screensaver_for_a_while)
{
    Sampler sampler;
    Driver driver = start(&sampler);
    assert_true(SDL_IsScreenSaverEnabled());
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_DPAD_DOWN);
    loop_frame(driver.loop, 200);
    assert_false(SDL_IsScreenSaverEnabled());
    loop_frame(driver.loop, 200);
    assert_true(SDL_IsScreenSaverEnabled());
    driver_stop(&driver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(clicks_that_come_within_one_frame_all_count_in_order),
        cmocka_unit_test(a_press_that_is_let_go_elsewhere_is_no_click),
        cmocka_unit_test(the_arrows_reach_and_work_each_control),
        cmocka_unit_test(the_focus_never_falls_on_a_dangerous_button),
        cmocka_unit_test(a_list_follows_the_focus_to_its_end_before_letting_it_go),
        cmocka_unit_test(text_is_edited_by_whole_characters_and_kept_or_dropped),
        cmocka_unit_test(the_mouse_alone_and_a_controller_alone_can_type),
        cmocka_unit_test(a_stick_repeats_while_it_is_held_and_stops_when_unplugged),
        cmocka_unit_test(a_dialog_takes_all_input_and_gives_the_focus_back),
        cmocka_unit_test(a_screen_may_refuse_the_close_button_but_not_a_signal),
        cmocka_unit_test(a_double_click_counts_twice_only_on_the_same_thing),
        cmocka_unit_test(a_double_click_does_not_reach_the_next_screen_however_slowly_that_opens),
        cmocka_unit_test(what_is_held_as_the_screen_changes_does_nothing_until_pressed_again),
        cmocka_unit_test(text_input_is_on_only_at_a_text_box),
        cmocka_unit_test(an_input_method_keeps_the_keys_until_it_has_typed),
        cmocka_unit_test(a_controller_holds_off_the_screensaver_for_a_while),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
