// Whatever interrupts a drag, in a game or in the editor, it goes no further than it was dragged.
#include "support/reading.h"
#include "support/scene.h"
#include "support/unit.h"
#include "ui/editor/editor.h"
#include "ui/menus/menus.h"
#include "ui/play/play.h"
#include "ui/support/driver.h"

#define ROW "....................\n"
#define FIELD \
    "gold = 500\n[grid]\n" ROW ROW ROW ROW ROW "S..................B\n" ROW ROW ROW ROW ROW

static const Cell start = {4, 3};
static const Cell stop = {5, 3};
static const Cell far = {14, 8};

typedef struct {
    const char *key; // NULL for losing the focus
    const char *back;
} Interruption;

static void move_to(Driver *driver, SDL_Point at)
{
    driver_send(driver, (SDL_Event){.motion = {.type = SDL_MOUSEMOTION, .x = at.x, .y = at.y}});
}

static void send_button(Driver *driver, uint32_t type, SDL_Point at)
{
    driver_send(driver,
                (SDL_Event){.button = {type, .button = SDL_BUTTON_LEFT, .x = at.x, .y = at.y}});
}

static void hold_drag(Driver *driver, Cell from, Cell to)
{
    send_button(driver, SDL_MOUSEBUTTONDOWN, driver_cell_place(driver, from));
    move_to(driver, driver_cell_place(driver, to));
}

static void drag_and_interrupt(Driver *driver, Interruption interruption, bool lets_go)
{
    SDL_Point away = driver_cell_place(driver, far);
    hold_drag(driver, start, stop);
    if (interruption.key) {
        driver_key(driver, interruption.key);
    } else {
        driver_send(driver,
                    (SDL_Event){.window = {SDL_WINDOWEVENT, .event = SDL_WINDOWEVENT_FOCUS_LOST}});
    }
    move_to(driver, away);
    if (lets_go) {
        send_button(driver, SDL_MOUSEBUTTONUP, away);
    }
    if (interruption.back) {
        driver_key(driver, interruption.back);
    }
    move_to(driver, away);
    send_button(driver, SDL_MOUSEBUTTONUP, away);
}

static const State *open_game(Driver *driver, const char *map)
{
    Session *session = scene_create(map, "1,grunt,1,1,0");
    play_open_session(driver->app, session);
    driver_run(driver, 0);
    driver_key(driver, "1");
    return &session->game->state;
}

TEST(an_interrupted_row_ends_where_it_stood)
{
    const Interruption ways[] = {{"F10", "Escape"}, {"F1", "Escape"}, {"G", "Escape"},
                                 {"Tab", NULL},     {"Down", NULL},   {"=", NULL},
                                 {NULL, NULL}};
    Driver driver = driver_start();
    for (int32_t i = 0; i < 2 * COUNT_OF(ways); i++) {
        const State *state = open_game(&driver, FIELD);
        drag_and_interrupt(&driver, ways[i / 2], i % 2);
        assert_true(driver_latest_is(&driver, "screen", "game"));
        assert_int_equal(state->towers.count, 2);
    }
    driver_stop(&driver);
}

TEST(a_nudge_of_the_mouse_does_not_take_over_a_row_from_the_keys)
{
    Driver driver = driver_start();
    const State *state = open_game(&driver, FIELD);
    driver_send(&driver, (SDL_Event){.key = {SDL_KEYDOWN,
                                             .keysym = {SDL_SCANCODE_RETURN, SDLK_RETURN, 0, 0}}});
    driver_key(&driver, "Up");
    move_to(&driver, driver_cell_place(&driver, far));
    assert_int_equal(state->towers.count, 2);
    driver_stop(&driver);
}

TEST(a_row_does_not_run_on_under_the_panel)
{
    Driver driver = driver_start();
    const State *state = open_game(&driver, FIELD);
    driver_key(&driver, "=");
    driver_key(&driver, "=");
    SDL_Point from = driver_cell_place(&driver, (Cell){10, 4});
    int32_t side = driver_cell_place(&driver, (Cell){11, 4}).x - from.x;
    send_button(&driver, SDL_MOUSEBUTTONDOWN, from);
    move_to(&driver, (SDL_Point){1279, from.y});
    Cell last = state->towers.items[state->towers.count - 1].cell;
    assert_true(last.x > 11);
    assert_true(driver_cell_place(&driver, last).x - side / 2 <
                driver_widget_place(&driver, "undo").x);
    driver_stop(&driver);
}

TEST(an_interrupted_stroke_ends_where_it_stood)
{
    const Interruption ways[] = {{"F10", "Escape"}, {"F1", "Escape"}, {"F5", "F5"},
                                 {"Down", NULL},    {"=", NULL},      {NULL, NULL}};
    Driver driver = driver_start();
    title_open(driver.app);
    reading_write("a.map", FIELD);
    reading_write("a.csv", "wave,enemy,count\n1,grunt,2\n");
    char *path = reading_scratch_path("a.map");
    for (int32_t i = 0; i < 2 * COUNT_OF(ways); i++) {
        Report report = {0};
        Document *document = document_open(path, &report);
        editor_open(driver.app, document);
        driver_run(&driver, 0);
        driver_key(&driver, i % 2 ? "B" : "R");
        drag_and_interrupt(&driver, ways[i / 2], i % 2);
        assert_true(driver_latest_is(&driver, "screen", "editor"));
        int32_t rocks = 0;
        for (int32_t cell = 0; cell < 20 * 11; cell++) {
            rocks += *symbol_grid_at(&document->symbols, (Cell){cell % 20, cell / 20}) == '#';
        }
        assert_int_equal(rocks, 2);
    }
    free(path);
    driver_stop(&driver);
}

TEST(a_long_row_lets_frames_through_and_can_be_stopped)
{
    enum {
        SIDE = 320
    };
    Text map = {0};
    text_add(&map, "gold = 9999\nvisit = any\n[grid]\n");
    for (int32_t y = 0; y < SIDE; y++) {
        char row[SIDE + 1] = {0};
        SDL_memset(row, '.', SIDE);
        if (y % 40 == 20) {
            row[y * 7 % SIDE] = "S123456B"[y / 40];
        }
        text_format(&map, "%s\n", row);
    }
    Driver driver = driver_start();
    const State *state = open_game(&driver, text_string(&map));
    hold_drag(&driver, (Cell){5, 160}, (Cell){315, 160});
    send_button(&driver, SDL_MOUSEBUTTONUP, driver_cell_place(&driver, (Cell){315, 160}));
    while (state->towers.count < 3) {
        assert_true(driver_has_widget(&driver, "stop-row"));
        driver_run(&driver, 0);
    }
    driver_click(&driver, "stop-row");
    int32_t built = state->towers.count;
    driver_run(&driver, 0.1f);
    assert_false(driver_has_widget(&driver, "stop-row"));
    assert_int_equal(state->towers.count, built);
    assert_true(built < 310);
    driver_key(&driver, "Ctrl+Z");
    assert_int_equal(state->towers.count, 0);
    text_free(&map);
    driver_stop(&driver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_interrupted_row_ends_where_it_stood),
        cmocka_unit_test(a_nudge_of_the_mouse_does_not_take_over_a_row_from_the_keys),
        cmocka_unit_test(a_row_does_not_run_on_under_the_panel),
        cmocka_unit_test(an_interrupted_stroke_ends_where_it_stood),
        cmocka_unit_test(a_long_row_lets_frames_through_and_can_be_stopped),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
