// A process is killed at random moments while it saves, and a good save must load each time.
#define _XOPEN_SOURCE 700 // NOLINT(bugprone-reserved-identifier): POSIX's own switch

#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "platform/platform.h"
#include "session/save.h"
#include "support/reading.h"
#include "support/scene.h"
#include "support/unit.h"

enum {
    KILLS = 200
};

static Session *long_game(void)
{
    Session *scene = scene_create("S........B\n..........\n", "1,snail,40,0.1,0");
    scene_do(scene, "build gun 3 1");
    scene_do(scene, "wave");
    return scene;
}

static Ticks tick_of_save(const char *path)
{
    Report report = {0};
    Session *loaded = save_read(path, &report);
    assert_string_equal(report_first_error(&report), "");
    Ticks tick = loaded->game->state.tick;
    session_free(loaded);
    return tick;
}

// Tells the parent when it is about to begin.
static void save_for_ever(Session *scene, const char *path, int ready)
{
    Report report = {0};
    close(ready);
    do {
        session_step(scene);
    } while (save_write(scene, path, &report));
    _exit(EXIT_FAILURE);
}

static void kill_a_saver(Session *scene, const char *path, double delay)
{
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    pid_t child = fork();
    assert_true(child >= 0);
    if (child == 0) {
        save_for_ever(scene, path, ends[1]);
    }
    char nothing = 0;
    close(ends[1]);
    assert_int_equal(read(ends[0], &nothing, 1), 0);
    close(ends[0]);
    nanosleep(&(struct timespec){(time_t)delay, (long)(delay * 1e9) % 1000000000}, NULL);
    kill(child, SIGKILL);
    int status = 0;
    waitpid(child, &status, 0);
    assert_true(WIFSIGNALED(status));
}

TEST(a_good_save_loads_after_every_kill)
{
    Report report = {0};
    Random random = {1};
    Session *scene = long_game();
    char *path = reading_scratch_path("killed.save");
    char *previous = stored_file_previous_path(path);
    save_write(scene, path, &report);
    double start = platform_seconds();
    assert_true(save_write(scene, path, &report));
    // The kills are spread over several saves, however slow this disk is.
    double window = 0.01 + 3 * (platform_seconds() - start);

    int32_t changes = 0;
    for (int32_t i = 0; i < KILLS; i++) {
        Ticks before = tick_of_save(path);
        kill_a_saver(scene, path, window * random_below(&random, MILLI) / MILLI);
        changes += tick_of_save(path) != before;
        tick_of_save(previous);
    }
    assert_true(changes > 0);
    free(previous);
    free(path);
    session_free(scene);
}

// A limit on the size of files makes a write fail half way, as a full disk does.
TEST(a_write_that_fails_half_way_loses_nothing)
{
    Report report = {0};
    Session *scene = long_game();
    char *path = reading_scratch_path("full.save");
    assert_true(save_write(scene, path, &report));
    scene_run(scene, 300);

    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_IGN);
    rlim_t room = (rlim_t)platform_file_facts(path).size + 100;
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){room, usual.rlim_max});
    bool written = save_write(scene, path, &report);
    setrlimit(RLIMIT_FSIZE, &usual);

    assert_false(written);
    assert_int_equal(report.errors, 1);
    assert_int_equal(tick_of_save(path), 0);
    report_free(&report);
    free(path);
    session_free(scene);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_good_save_loads_after_every_kill),
        cmocka_unit_test(a_write_that_fails_half_way_loses_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
