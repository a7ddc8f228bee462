#include "ui/support/menus.h"

#include <string.h>

#include "platform/platform.h"
#include "support/unit.h"
#include "ui/app/saved_games.h"
#include "ui/menus/menus.h"

void menus_write_file(const char *name, const char *text)
{
    char *path = platform_user_path(name);
    assert_true(platform_make_parents(path));
    assert_true(platform_replace_file(path, text, strlen(text)));
    free(path);
}

int64_t menus_file_size(const char *name)
{
    char *path = platform_user_path(name);
    FileFacts facts = platform_file_facts(path);
    free(path);
    return facts.exists ? facts.size : -1;
}

char *menus_latest_save_path(void)
{
    SavedGames games = saved_games_list();
    char *path = games.count > 0 ? text_duplicate(games.items[0].path) : NULL;
    saved_games_free(&games);
    return path;
}

static void show_title(Driver *driver)
{
    title_open(driver->app);
    driver_run(driver, 0);
}

Driver menus_start(void)
{
    SDL_setenv("LONGWAY_SIZE", "800x600", 1);
    Driver driver = driver_start();
    show_title(&driver);
    return driver;
}

void menus_restart(Driver *driver)
{
    driver_stop(driver);
    *driver = driver_restart();
    show_title(driver);
}

void menus_expect_screen(Driver *driver, const char *name)
{
    if (!driver_latest_is(driver, "screen", name)) {
        fail_msg("the screen is not %s", name);
    }
}
