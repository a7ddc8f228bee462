// Seeded random clicks, touches, keys and buttons, which must never crash, leak or hang the window,
// nor leave a save that does not load. MONKEY_SEED and MONKEY_ROUNDS ask for other and more rounds.
#include "base/random.h"
#include "platform/platform.h"
#include "session/save.h"
#include "support/scene.h"
#include "support/unit.h"
#include "ui/app/launch.h"
#include "ui/play/play.h"
#include "ui/support/menus.h"

#define MAP                                            \
    "gold = 3000\nlives = 8\nvisit = any\nmoves = 8\n" \
    "[grid]\nS..1..^...\n..%%..^.H.\n.~#.._...B\nS...2.....\n"
#define WAVES "wave,enemy,count\n1,runner,2\n2,moth,2\n2,hound,1\n3,blob,2\n4,hexer,1\n"

enum {
    MOVES = 80, // in a round
    WIDTH = 800,
    HEIGHT = 600,
};

typedef struct {
    Driver driver;
    Random random;
    char *map_path;
} Monkey;

typedef void Move(Monkey *monkey);

static int32_t roll(Monkey *monkey, int32_t bound)
{
    return random_below(&monkey->random, bound);
}

static SDL_Point any_place(Monkey *monkey)
{
    int32_t x = roll(monkey, WIDTH);
    return (SDL_Point){x, roll(monkey, HEIGHT)};
}

static void click_widget(Monkey *monkey)
{
    SDL_Point at = {0};
    int32_t count = 0;
    while (driver_nth_widget(&monkey->driver, count, &at)) {
        count++;
    }
    driver_nth_widget(&monkey->driver, roll(monkey, max32(count, 1)), &at);
    driver_click_at(&monkey->driver, at, SDL_BUTTON_LEFT);
}

// Much of the board's middle row is within this band, whatever the map.
static void click_board(Monkey *monkey)
{
    SDL_Point at = any_place(monkey);
    driver_click_at(&monkey->driver, (SDL_Point){at.x * 3 / 4, HEIGHT / 3 + at.y / 3},
                    SDL_BUTTON_LEFT);
}

// Half a click, so that other input comes in the middle of a drag.
static void press_or_release(Monkey *monkey)
{
    SDL_Point at = any_place(monkey);
    SDL_Event event = {.button = {.x = at.x, .y = at.y}};
    event.type = roll(monkey, 2) ? SDL_MOUSEBUTTONDOWN : SDL_MOUSEBUTTONUP;
    event.button.button = (Uint8)(SDL_BUTTON_LEFT + roll(monkey, 3));
    driver_send(&monkey->driver, event);
}

static void point(Monkey *monkey)
{
    SDL_Point at = any_place(monkey);
    driver_send(&monkey->driver, (SDL_Event){.motion = {SDL_MOUSEMOTION, .x = at.x, .y = at.y}});
}

// Any of three fingers, in any order, even one that no hand could make.
static void touch(Monkey *monkey)
{
    static const uint32_t types[] = {SDL_FINGERDOWN, SDL_FINGERMOTION, SDL_FINGERUP};
    for (int32_t i = 0; i < 3 && monkey->driver.running; i++) {
        uint32_t type = types[roll(monkey, COUNT_OF(types))];
        int32_t finger = roll(monkey, 3);
        driver_finger(&monkey->driver, type, finger, any_place(monkey));
    }
}

static void turn_wheel(Monkey *monkey)
{
    int32_t turn = roll(monkey, 7) - 3;
    driver_send(&monkey->driver,
                (SDL_Event){.wheel = {SDL_MOUSEWHEEL, .y = turn, .preciseY = (float)turn}});
}

static void press_key(Monkey *monkey)
{
    Action action = (Action)roll(monkey, roll(monkey, 4) ? ACTION_COUNT : ACTION_BACK + 1);
    const char *key = action_table[action].keys[0];
    if (key && action != ACTION_FULLSCREEN) {
        driver_key(&monkey->driver, key);
    }
}

static void type_text(Monkey *monkey)
{
    static const char *const texts[] = {"0", "7", "-1", "99999999999", "2,5", "é", "%s", " ", "#"};
    driver_type(&monkey->driver, texts[roll(monkey, COUNT_OF(texts))]);
    driver_key(&monkey->driver, roll(monkey, 3) ? "Return" : "Backspace");
}

static void press_button(Monkey *monkey)
{
    driver_pad(&monkey->driver, roll(monkey, SDL_CONTROLLER_BUTTON_DPAD_RIGHT + 1));
}

static void flick_stick(Monkey *monkey)
{
    SDL_GameControllerAxis axis = roll(monkey, SDL_CONTROLLER_AXIS_MAX);
    driver_axis(&monkey->driver, axis, roll(monkey, 2) ? INT16_MAX : INT16_MIN);
    driver_run(&monkey->driver, 0.1f);
    driver_unplug(&monkey->driver);
}

static void let_time_pass(Monkey *monkey)
{
    driver_run(&monkey->driver, 0.3f);
}

static void disturb_window(Monkey *monkey)
{
    static const Uint8 events[] = {SDL_WINDOWEVENT_FOCUS_LOST, SDL_WINDOWEVENT_FOCUS_GAINED,
                                   SDL_WINDOWEVENT_FOCUS_GAINED, SDL_WINDOWEVENT_CLOSE};
    Uint8 event = events[roll(monkey, COUNT_OF(events))];
    driver_send(&monkey->driver, (SDL_Event){.window = {SDL_WINDOWEVENT, .event = event}});
}

static void edit_waves(Monkey *monkey)
{
    static const char *const tables[] = {WAVES, "wave,enemy,count\n1,grunt,1\n", "1,nobody,1\n"};
    menus_write_file("levels/yard.csv", tables[roll(monkey, COUNT_OF(tables))]);
}

static void drop_map(Monkey *monkey)
{
    driver_send(&monkey->driver,
                (SDL_Event){.drop = {SDL_DROPFILE, .file = SDL_strdup(monkey->map_path)}});
}

static Move *choose_move(Monkey *monkey)
{
    static const struct {
        Move *move;
        int32_t percent;
    } moves[] = {
        {click_widget, 22}, {press_key, 22},     {click_board, 14},
        {press_button, 10}, {let_time_pass, 6},  {press_or_release, 6},
        {point, 4},         {type_text, 4},      {turn_wheel, 2},
        {flick_stick, 1},   {disturb_window, 1}, {edit_waves, 1},
        {drop_map, 1},      {touch, 6},
    };
    int32_t index = 0;
    for (int32_t left = roll(monkey, 100); left >= moves[index].percent; index++) {
        left -= moves[index].percent;
    }
    return moves[index].move;
}

static void expect_sound_save(void)
{
    char *path = menus_latest_save_path();
    if (path) {
        Report report = {0};
        session_free(save_read(path, &report));
        assert_string_equal(report_first_error(&report), "");
        report_free(&report);
    }
    free(path);
}

// Opens a screen over the title, or nothing.
typedef void Opener(Monkey *monkey);

static void play_round(Opener *open, uint64_t seed)
{
    print_message("seed %d\n", (int)seed);
    Monkey monkey = {.driver = menus_start(), .random = {seed}};
    monkey.map_path = platform_user_path("levels/yard.map");
    menus_write_file("levels/yard.map", MAP);
    menus_write_file("levels/yard.csv", WAVES);
    for (int32_t i = 0; i < MOVES; i++) {
        if (!monkey.driver.running) {
            menus_restart(&monkey.driver);
        }
        if (open && driver_latest_is(&monkey.driver, "screen", "title")) {
            open(&monkey);
            driver_run(&monkey.driver, 0);
            assert_false(driver_latest_is(&monkey.driver, "screen", "title"));
            assert_false(driver_latest_is(&monkey.driver, "screen", "dialog"));
        }
        choose_move (&monkey)(&monkey);
    }
    driver_stop(&monkey.driver);
    expect_sound_save();
    free(monkey.map_path);
}

static int32_t number_from(const char *variable)
{
    const char *text = getenv(variable);
    return text ? (int32_t)strtol(text, NULL, 10) : 1;
}

static void play_rounds(Opener *open)
{
    for (int32_t round = 0; round < number_from("MONKEY_ROUNDS"); round++) {
        play_round(open, (uint64_t)number_from("MONKEY_SEED") + (uint64_t)round);
    }
}

static void open_game(Monkey *monkey)
{
    menus_write_file("levels/yard.map", MAP);
    menus_write_file("levels/yard.csv", WAVES);
    launch_map(monkey->driver.app, monkey->map_path, game_options_new(DIFFICULTY_NORMAL));
}

static void open_editor(Monkey *monkey)
{
    ListedLevel entry = {.path = monkey->map_path, .origin = ORIGIN_USER};
    monkey->driver.app->open->editor(monkey->driver.app, &entry);
}

// Two waves in, and a moment from defeat.
static Session *doomed_game(void)
{
    Session *session =
        scene_create("lives = 1\n[grid]\n...\nS.B\n", "1,grunt,2,1,0\n2,moth,2,1,0\n");
    scene_do(session, "build wall 0 0");
    scene_do(session, "wave");
    scene_run(session, TICKS_PER_SECOND / 2);
    scene_do(session, "wave");
    scene_run(session, TICKS_PER_SECOND / 2);
    return session;
}

static void open_ending(Monkey *monkey)
{
    Session *session = doomed_game();
    if (roll(monkey, 2)) {
        scene_run(session, 10 * TICKS_PER_SECOND);
        play_open_session(monkey->driver.app, session);
        driver_run(&monkey->driver, 2);
        return;
    }
    Text text = {0};
    Report report = {0};
    replay_format(session, &text);
    play_open_replay(monkey->driver.app, replay_parse("doomed", text_string(&text), &report));
    text_free(&text);
    session_free(session);
}

TEST(the_menus_stand_up_to_it)
{
    play_rounds(NULL);
}

TEST(a_game_stands_up_to_it)
{
    play_rounds(open_game);
}

TEST(a_defeat_and_a_replay_stand_up_to_it)
{
    play_rounds(open_ending);
}

TEST(the_editor_stands_up_to_it)
{
    play_rounds(open_editor);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_menus_stand_up_to_it),
        cmocka_unit_test(a_game_stands_up_to_it),
        cmocka_unit_test(a_defeat_and_a_replay_stand_up_to_it),
        cmocka_unit_test(the_editor_stands_up_to_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
