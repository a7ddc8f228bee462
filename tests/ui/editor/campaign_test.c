// Arranging a folder as a campaign, and packing it.
#include "campaign/campaign.h"
#include "level/edit/campaign_edit.h"
#include "platform/platform.h"
#include "support/reading.h"
#include "support/unit.h"
#include "ui/support/editing.h"

#define GRID "[grid]\nS...B\n"
#define WAVES "wave,enemy,count\n1,grunt,2\n"

TEST(levels_are_ordered_and_placed_by_their_own_lines_alone)
{
    reading_write("tale/a.map", "order = 10 # first\n" GRID);
    reading_write("tale/b.map", "# the second\nOrder: 20\n" GRID);
    reading_write("tale/c.map", GRID);
    reading_write("tale/Campaign.txt", "# by me\nName: Old\nabout = Soon gone");
    char *path = reading_scratch_path("tale/a.map");
    CampaignDraft draft = campaign_edit_open(path);
    Report report = {0};
    assert_int_equal(draft.on_road, 2);
    assert_true(campaign_edit_move(&draft, 2, 1, &report));
    assert_true(campaign_edit_move(&draft, 0, 2, &report));
    editing_expect_file("tale/a.map", "order = 3 # first\n" GRID);
    assert_true(campaign_edit_move(&draft, 0, -1, &report));
    assert_true(campaign_edit_place(&draft, 0, (Point){125, 500}, &report));
    editing_expect_file("tale/b.map",
                        "# the second\nOrder: 1\nworld_x = 0.125\nworld_y = 0.5\n" GRID);
    editing_expect_file("tale/c.map", GRID);
    assert_int_equal(draft.levels.items[0].site.x, 125);

    assert_true(campaign_edit_set(&draft, "author", "Me\nname = x", &report));
    assert_true(campaign_edit_set(&draft, "about", "", &report));
    assert_true(campaign_edit_set(&draft, "name", "New", &report));
    editing_expect_file("tale/Campaign.txt", "# by me\nName: New\nauthor = Me?name = x\n");

    assert_false(campaign_edit_add(&draft, "B", &report));
    assert_false(campaign_edit_add(&draft, "powers", &report));
    assert_false(campaign_edit_add(&draft, "../out", &report));
    assert_true(campaign_edit_add(&draft, "Last one", &report));
    assert_string_equal(draft.levels.items[2].name, "Last one");
    report_free(&report);
    campaign_edit_free(&draft);
    free(path);
}

TEST(a_campaign_is_made_and_packed_by_a_controller_alone)
{
    Driver driver = driver_start();
    Report report = {0};
    editing_show(&driver, document_open(NULL, &report));
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_START);
    driver_choose(&driver, "file-campaign", DEVICE_PAD);
    driver_choose(&driver, "file-confirm", DEVICE_PAD);
    driver_choose(&driver, "add-level", DEVICE_PAD);
    driver_choose(&driver, "file-confirm", DEVICE_PAD);
    driver_choose(&driver, "earlier", DEVICE_PAD);
    driver_choose(&driver, "place", DEVICE_PAD);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_DPAD_UP);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_A);
    driver_choose(&driver, "pack", DEVICE_PAD);
    driver_choose(&driver, "choice-1", DEVICE_PAD);
    driver_choose(&driver, "edit", DEVICE_PAD);
    assert_true(driver_latest_is(&driver, "screen", "editor"));

    char *folder = platform_user_path("levels/My campaign");
    Campaign campaign = campaign_load(folder);
    assert_true(campaign.has_world);
    assert_int_equal(campaign.levels.count, 2);
    assert_string_equal(campaign.levels.items[0].name, "Level 2");
    assert_true(campaign.levels.items[0].site.y > 0 && campaign.levels.items[1].site.y == 0);
    char *zip = platform_user_path("levels/My campaign.zip");
    assert_true(platform_file_facts(zip).is_file);
    free(zip);
    campaign_free(&campaign);
    free(folder);
    driver_stop(&driver);
}

TEST(a_broken_level_is_not_packed_and_unsaved_work_is_asked_about)
{
    Driver driver = driver_start();
    reading_write("broken/b.map", "S.#.B\n");
    editing_show(&driver, editing_open("broken", GRID, WAVES));
    editing_keys(&driver, "3 Return Ctrl+K");
    driver_click(&driver, "choice-1");
    editing_expect_file("broken/a.map", "[grid]\nS.%.B\n");
    driver_click(&driver, "pack");
    assert_false(driver_traced(&driver, "packed"));
    assert_true(driver_latest_is(&driver, "screen", "dialog"));
    driver_stop(&driver);
}

static void scroll_to_and_click(Driver *driver, const char *widget)
{
    SDL_Point at = driver_widget_place(driver, "tab-2");
    for (int32_t i = 0; i < 60 && !driver_has_widget(driver, widget); i++) {
        driver_send(driver, (SDL_Event){.motion = {SDL_MOUSEMOTION, .x = at.x, .y = at.y + 200}});
        driver_send(driver, (SDL_Event){.wheel = {SDL_MOUSEWHEEL, .y = -1, .preciseY = -1}});
    }
    driver_click(driver, widget);
}

TEST(the_settings_of_a_campaigns_level_have_their_controls)
{
    Driver driver = driver_start();
    reading_write("offers/modifiers.csv",
                  "id,table,changes\nc1,rules,lives=1\nc2,rules,lives=2\nc3,rules,lives=3\n");
    Document *document =
        editing_open("offers", "challenges = c1 c2\nthird_tiers = gatling\n" GRID, WAVES);
    editing_show(&driver, document);
    driver_click(&driver, "tab-3");
    scroll_to_and_click(&driver, "outro");
    driver_type(&driver, "The end.");
    driver_key(&driver, "Return");
    scroll_to_and_click(&driver, "third-gun");
    scroll_to_and_click(&driver, "challenge-c3");
    driver_key(&driver, "Ctrl+S");
    editing_expect_file("offers/a.map",
                        "challenges = c2 c3\nthird_tiers = none\noutro = The end.\n" GRID);
    driver_stop(&driver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(levels_are_ordered_and_placed_by_their_own_lines_alone),
        cmocka_unit_test(a_campaign_is_made_and_packed_by_a_controller_alone),
        cmocka_unit_test(a_broken_level_is_not_packed_and_unsaved_work_is_asked_about),
        cmocka_unit_test(the_settings_of_a_campaigns_level_have_their_controls),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
