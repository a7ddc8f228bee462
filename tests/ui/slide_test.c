// Things that move in and out are never in a player's way.
#include "support/unit.h"
#include "ui/app/dialog.h"
#include "ui/support/driver.h"
#include "ui/widgets/widget.h"

typedef struct {
    Slide slide;
    bool wanted;
    bool drawn;
    int32_t presses;
} Card;

static void frame(void *self, App *app)
{
    Card *card = self;
    card->drawn = slide_begin(app->ui, &card->slide, card->wanted, (Vec){300, 0});
    if (card->drawn) {
        card->presses += widget_button(app->ui, (Rect){100, 100, 100, 40}, (Button){.name = "a"});
        slide_end(app->ui, &card->slide);
    }
}

static Driver start(Card *card)
{
    static const ScreenType type = {.name = "card", .context = CONTEXT_MENU, .frame = frame};
    Driver driver = driver_start();
    app_push(driver.app, &type, card);
    driver_run(&driver, 0);
    return driver;
}

TEST(a_card_answers_at_its_resting_place_on_the_way_in_and_not_on_the_way_out)
{
    Card card = {.wanted = true};
    Driver driver = start(&card);
    SDL_Point place = driver_widget_place(&driver, "a");
    assert_int_equal(place.x, 150);
    driver_click(&driver, "a");
    assert_int_equal(card.presses, 1);
    assert_true(card.slide.shown < 1);

    driver_run(&driver, 1);
    assert_true(card.slide.shown == 1);
    card.wanted = false;
    driver_click_at(&driver, place, SDL_BUTTON_LEFT);
    assert_true(card.drawn);
    assert_int_equal(card.presses, 1);
    driver_run(&driver, 1);
    assert_false(card.drawn);
    driver_stop(&driver);
}

TEST(with_reduced_motion_it_comes_and_goes_at_once)
{
    Card card = {0};
    Driver driver = start(&card);
    driver.app->profile->settings.of[SETTING_REDUCED_MOTION] = 1;
    card.wanted = true;
    driver_run(&driver, 0);
    assert_true(card.slide.shown == 1);
    card.wanted = false;
    driver_run(&driver, 0);
    assert_false(card.drawn);
    driver_stop(&driver);
}

TEST(a_dialog_is_traced_where_it_will_come_to_rest)
{
    Card card = {0};
    Driver driver = start(&card);
    dialog_open(driver.app, (Dialog){.title = "Rising"});
    driver_run(&driver, 0);
    SDL_Point first = driver_widget_place(&driver, "choice-1");
    driver_run(&driver, 1);
    assert_int_equal(driver_widget_place(&driver, "choice-1").y, first.y);
    driver_stop(&driver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_card_answers_at_its_resting_place_on_the_way_in_and_not_on_the_way_out),
        cmocka_unit_test(with_reduced_motion_it_comes_and_goes_at_once),
        cmocka_unit_test(a_dialog_is_traced_where_it_will_come_to_rest),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
