#include "ui/support/lane.h"

#include "platform/platform.h"
#include "support/scene.h"
#include "support/unit.h"
#include "ui/app/autosave.h"
#include "ui/play/play.h"

void lane_open(Driver *driver)
{
    Report report = {0};
    Sources sources = scene_sources(LANE, LANE_WAVES);
    assert_true(play_open_sources(driver->app, &sources, "lane",
                                  game_options_new(DIFFICULTY_NORMAL), &report));
    sources_free(&sources);
    report_free(&report);
    driver_run(driver, 0);
}

Driver lane_start(void)
{
    Driver driver = driver_start();
    lane_open(&driver);
    return driver;
}

void lane_await_end(Driver *driver)
{
    for (int32_t i = 0; i < 60 && !driver_latest_is(driver, "screen", "end"); i++) {
        driver_run(driver, 0.25f);
    }
    assert_true(driver_latest_is(driver, "screen", "end"));
}

void lane_keys(Driver *driver, const char *const *names)
{
    for (; *names; names++) {
        driver_key(driver, *names);
    }
}

const LevelRecord *lane_record(const Driver *driver)
{
    return progress_find(&driver->app->profile->progress, "lane", DIFFICULTY_NORMAL);
}

// The caller frees it.
static char *only_replay(void)
{
    char *folder = autosave_replay_folder();
    NameList names = platform_list(folder);
    assert_true(names.count > 0);
    char *path = text_printf("%s/%s", folder, names.items[0]);
    platform_free_names(&names);
    free(folder);
    return path;
}

Replay *lane_read_replay(void)
{
    Report report = {0};
    char *path = only_replay();
    Replay *replay = replay_read(path, &report);
    assert_string_equal(report_first_error(&report), "");
    free(path);
    return replay;
}

Session *lane_continue_marching(Driver *driver)
{
    Session *session = scene_create(LANE, LANE_WAVES);
    scene_do(session, "wave");
    play_open_session(driver->app, session);
    driver_run(driver, 0);
    return session;
}
