// Selecting, copying, mirroring and moving parts of a map.
#include "support/reading.h"
#include "support/unit.h"
#include "ui/support/editing.h"

#define MAP "[grid]\n#~.....\n1%.....\nS.....B\n"

// The cursor starts at 3,1.
static Document *start(Driver *driver)
{
    *driver = driver_start();
    Document *document = editing_open("parts", MAP, "wave,enemy,count\n1,grunt,2\n");
    editing_show(driver, document);
    return document;
}

static void expect_map(const Document *document, const char *expected)
{
    assert_string_equal(document->editable.sources.of[SOURCE_MAP].text, expected);
}

static void stop(Driver *driver)
{
    driver_key(driver, "Ctrl+S");
    driver_stop(driver);
}

static void drag(Driver *driver, Cell from, Cell to)
{
    SDL_Point a = driver_cell_place(driver, from);
    SDL_Point b = driver_cell_place(driver, to);
    driver_send(driver, (SDL_Event){.motion = {SDL_MOUSEMOTION, .x = a.x, .y = a.y}});
    driver_send(driver, (SDL_Event){.button = {SDL_MOUSEBUTTONDOWN, .button = SDL_BUTTON_LEFT,
                                               .x = a.x, .y = a.y}});
    driver_send(driver, (SDL_Event){.motion = {SDL_MOUSEMOTION, .x = b.x, .y = b.y, .xrel = 1}});
    driver_send(driver, (SDL_Event){.button = {SDL_MOUSEBUTTONUP, .button = SDL_BUTTON_LEFT,
                                               .x = b.x, .y = b.y}});
}

TEST(a_part_is_moved_and_mirrored_by_keys_and_each_is_one_undo)
{
    Driver driver;
    Document *document = start(&driver);
    editing_keys(&driver, "S Left Left Return Left Up Return Return Right Right Right M Return");
    expect_map(document, "[grid]\n...~#..\n...%1..\nS.....B\n");
    driver_key(&driver, "U");
    expect_map(document, "[grid]\n...%1..\n...~#..\nS.....B\n");
    editing_keys(&driver, "Return Right Down Escape");
    expect_map(document, "[grid]\n...%1..\n...~#..\nS.....B\n");
    driver_key(&driver, "Delete");
    expect_map(document, "[grid]\n.......\n.......\nS.....B\n");
    editing_keys(&driver, "Ctrl+Z Ctrl+Z Ctrl+Z");
    expect_map(document, MAP);
    stop(&driver);
}

TEST(a_copy_by_the_mouse_leaves_a_checkpoint_where_it_is_and_stays_on_the_map)
{
    Driver driver;
    Document *document = start(&driver);
    driver_click(&driver, "tool-select");
    drag(&driver, (Cell){0, 0}, (Cell){1, 1});
    driver_click(&driver, "part-copy");
    driver_click(&driver, "part-paste");
    driver_click_cell(&driver, (Cell){6, 0});
    expect_map(document, "[grid]\n#~...#~\n1%....%\nS.....B\n");
    drag(&driver, (Cell){5, 0}, (Cell){3, 1});
    expect_map(document, "[grid]\n#~.....\n1%.#~..\nS...%.B\n");
    stop(&driver);
}

TEST(a_controller_cuts_pastes_and_mirrors)
{
    Driver driver;
    Document *document = start(&driver);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_Y);
    driver_choose(&driver, "tool-select", DEVICE_PAD);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_Y);
    driver_choose(&driver, "part-all", DEVICE_PAD);
    driver_choose(&driver, "mirror-sideways", DEVICE_PAD);
    driver_choose(&driver, "part-cut", DEVICE_PAD);
    expect_map(document, "[grid]\n.......\n.......\n.......\n");
    driver_choose(&driver, "part-paste", DEVICE_PAD);
    driver_pad(&driver, SDL_CONTROLLER_BUTTON_A);
    expect_map(document, "[grid]\n.....~#\n.....%1\nB.....S\n");
    stop(&driver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_part_is_moved_and_mirrored_by_keys_and_each_is_one_undo),
        cmocka_unit_test(a_copy_by_the_mouse_leaves_a_checkpoint_where_it_is_and_stays_on_the_map),
        cmocka_unit_test(a_controller_cuts_pastes_and_mirrors),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
