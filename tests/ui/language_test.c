// Choosing a language, and the translations that a player or a campaign brings.
#include "support/unit.h"
#include "ui/support/menus.h"
#include "ui/support/screen_text.h"

#define PAIR(english, translation) "msgid \"" english "\"\nmsgstr \"" translation "\"\n"

static Driver start_with(const char *language, const char *all, const char *lang)
{
    SDL_setenv("LANGUAGE", language, 1);
    SDL_setenv("LC_ALL", all, 1);
    SDL_setenv("LC_MESSAGES", "", 1);
    SDL_setenv("LANG", lang, 1);
    return menus_start();
}

static void expect_word(const Driver *driver, const char *english, const char *shown)
{
    assert_string_equal(ui_text(driver->app->ui, english), shown);
}

TEST(the_language_follows_the_system_with_no_locale_installed)
{
    static const char *const cases[][4] = {
        {"", "", "es_MX.UTF-8", "Ajustes"},
        {"", "ru_RU.UTF-8", "es_ES", "Настройки"},
        {"jv:id:en", "", "en_US.UTF-8", "Pengaturan"},
        {"en_GB:es", "", "es_ES", "Settings"},
        {"", "", "zh_SG", "设置"},
        {"", "", "zh_TW.UTF-8", "Settings"},
        {"", "C.UTF-8", "es_ES", "Settings"},
        {"../languages/es", "", "", "Settings"},
    };
    for (int32_t i = 0; i < COUNT_OF(cases); i++) {
        Driver driver = start_with(cases[i][0], cases[i][1], cases[i][2]);
        expect_word(&driver, "Settings", cases[i][3]);
        driver_stop(&driver);
    }
}

TEST(a_choice_in_the_settings_shows_at_once_and_is_kept)
{
    Driver driver = start_with("ru", "", "");
    driver_click(&driver, "settings");
    driver_click(&driver, "language");
    screen_text_expect(&driver, "English");
    assert_false(screen_text_has(&driver, "model-translated"));
    driver_click(&driver, "language");
    screen_text_expect(&driver, "Ajustes");
    screen_text_expect(&driver, "Español");
    screen_text_expect(&driver, "modelo");
    menus_restart(&driver);
    expect_word(&driver, "Settings", "Ajustes");
    driver_stop(&driver);
}

TEST(a_folder_brings_its_own_words_and_they_rule_only_while_it_is_played)
{
    Driver driver = start_with("es", "", "");
    menus_write_file("levels/bog/a.map", "name = The Bog\n" MENUS_SMALL_MAP);
    menus_write_file("levels/bog/b.map", "name = The Fen\n" MENUS_SMALL_MAP);
    menus_write_file("levels/bog/languages/es.po",
                     PAIR("The Fen", "La Marisma") PAIR("Settings", "Trastos"));
    driver_click(&driver, "play");
    driver_click(&driver, "tab-4");
    screen_text_expect(&driver, "La Marisma");
    expect_word(&driver, "Settings", "Ajustes");
    driver_click(&driver, "level-user/bog/b");
    driver_click(&driver, "start");
    expect_word(&driver, "Settings", "Trastos");
    app_unwind(driver.app);
    driver_run(&driver, 0);
    expect_word(&driver, "Settings", "Ajustes");
    driver_stop(&driver);
}

TEST(an_edit_takes_effect_and_a_bad_one_is_told_once)
{
    Driver driver = start_with("eo", "", "");
    menus_write_file("languages/eo.po", PAIR("Settings", "Agordoj"));
    driver_run(&driver, 1.1f);
    screen_text_expect(&driver, "Agordoj");
    menus_write_file("languages/eo.po", PAIR("Settings", "Agordoj") PAIR("Version %s", "%d"));
    driver_run(&driver, 1.1f);
    screen_text_expect(&driver, "eo.po:4:1: %d stands where the English has %s");
    expect_word(&driver, "Settings", "Settings");
    driver_key(&driver, "Down");
    driver_run(&driver, 1.1f);
    assert_false(driver_traced(&driver, "toast"));
    driver_stop(&driver);
}

// Its name is a character for private use.
TEST(a_language_that_no_font_can_draw_stays_english_and_names_a_package)
{
    Driver driver = start_with("qq", "", "");
    menus_write_file("languages/qq.po",
                     PAIR("", "X-Language-Name: \xf3\xb0\x80\x81") PAIR("Settings", "Q"));
    menus_restart(&driver);
    expect_word(&driver, "Settings", "Settings");
    screen_text_expect(&driver, "the language qq. Install ");
    driver_stop(&driver);
}

TEST(a_name_that_no_font_can_draw_names_a_package)
{
    Driver driver = start_with("en", "", "");
    menus_write_file("levels/a.map", "name = \xf3\xb0\x80\x81\n" MENUS_SMALL_MAP);
    driver_click(&driver, "play");
    driver_click(&driver, "tab-4");
    driver_run(&driver, 0.2f);
    screen_text_expect(&driver, "No font has some of these characters. Install ");
    driver_stop(&driver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_language_follows_the_system_with_no_locale_installed),
        cmocka_unit_test(a_choice_in_the_settings_shows_at_once_and_is_kept),
        cmocka_unit_test(a_folder_brings_its_own_words_and_they_rule_only_while_it_is_played),
        cmocka_unit_test(an_edit_takes_effect_and_a_bad_one_is_told_once),
        cmocka_unit_test(a_language_that_no_font_can_draw_stays_english_and_names_a_package),
        cmocka_unit_test(a_name_that_no_font_can_draw_names_a_package),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
