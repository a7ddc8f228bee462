#include "ui/support/driver.h"

#include <stdio.h>
#include <string.h>

#include "platform/platform.h"
#include "support/unit.h"
#include "ui/screens.h"

#define FRAME_TIME 0.05f

enum {
    MOST_FOCUS_MOVES = 60
};

// A name under the scratch folder that nothing has yet. The caller frees it.
static char *fresh_path(const char *stem)
{
    assert_non_null(getenv("SCRATCH"));
    for (int32_t number = 1;; number++) {
        char *path = text_printf("%s/%s-%d", getenv("SCRATCH"), stem, number);
        if (!platform_file_facts(path).exists) {
            return path;
        }
        free(path);
    }
}

Driver driver_restart(void)
{
    // A test that fails never stops its driver, and two cannot share SDL's mixer and events.
    if (SDL_WasInit(SDL_INIT_VIDEO)) {
        fail_msg("an earlier test left its game running");
    }
    Driver driver = {.running = true, .trace_path = fresh_path("trace")};
    SDL_setenv("LONGWAY_TRACE", driver.trace_path, 1);
    SDL_setenv("LONGWAY_SIZE", "1280x720", 0);
    SDL_setenv("SDL_VIDEODRIVER", "dummy", 1);
    SDL_setenv("SDL_JOYSTICK_ALLOW_BACKGROUND_EVENTS", "1", 1);
    Report report = {0};
    driver.loop = loop_create(&screens_table, &report);
    assert_string_equal(report_first_error(&report), "");
    driver.app = loop_app(driver.loop);
    return driver;
}

Driver driver_start(void)
{
    char *home = fresh_path("home");
    char *inside = text_printf("%s/file", home);
    assert_true(platform_make_parents(inside));
    SDL_setenv("XDG_DATA_HOME", home, 1);
    free(inside);
    free(home);
    return driver_restart();
}

void driver_stop(Driver *driver)
{
    if (driver->pad) {
        SDL_JoystickClose(driver->pad);
    }
    loop_free(driver->loop);
    free(driver->trace_path);
    text_free(&driver->trace);
    *driver = (Driver){0};
}

static const char *read_trace(Driver *driver)
{
    FILE *file = fopen(driver->trace_path, "rb");
    assert_non_null(file);
    fseek(file, driver->trace.length, SEEK_SET);
    char bytes[BUFSIZ];
    for (size_t size; (size = fread(bytes, 1, sizeof bytes, file)) > 0;) {
        text_add_bytes(&driver->trace, bytes, size);
    }
    fclose(file);
    return text_string(&driver->trace);
}

static void mark(Driver *driver)
{
    read_trace(driver);
    driver->mark = driver->trace.length;
}

static void play_frame(Driver *driver, float seconds)
{
    // A seek or a reload takes more frames on a slower machine, so it is always played out.
    int32_t before = 0;
    do {
        read_trace(driver);
        before = driver->trace.length;
        driver->running = driver->running && loop_frame(driver->loop, seconds);
        seconds = 0;
    } while (strstr(read_trace(driver) + before, "progress ") != NULL ||
             strstr(read_trace(driver) + before, "reading files") != NULL);
}

void driver_run(Driver *driver, float seconds)
{
    SDL_PumpEvents();
    while (driver->running && SDL_HasEvents(SDL_FIRSTEVENT, SDL_POLLSENTINEL - 1)) {
        play_frame(driver, 0);
    }
    play_frame(driver, 0);
    for (long frames = lroundf(seconds / FRAME_TIME); frames > 0; frames--) {
        play_frame(driver, FRAME_TIME);
    }
}

void driver_send(Driver *driver, SDL_Event event)
{
    mark(driver);
    SDL_PushEvent(&event);
    driver_run(driver, 0);
}

void driver_key(Driver *driver, const char *name)
{
    SDL_Event event = {.type = SDL_KEYDOWN};
    const char *plus = strrchr(name, '+');
    event.key.keysym.sym = SDL_GetKeyFromName(plus ? plus + 1 : name);
    assert_int_not_equal(event.key.keysym.sym, SDLK_UNKNOWN);
    event.key.keysym.scancode = SDL_GetScancodeFromKey(event.key.keysym.sym);
    event.key.keysym.mod = (Uint16)((strstr(name, "Ctrl+") ? KMOD_LCTRL : 0) |
                                    (strstr(name, "Shift+") ? KMOD_LSHIFT : 0));
    SDL_PushEvent(&event);
    event.type = SDL_KEYUP;
    event.key.keysym.mod = 0;
    driver_send(driver, event);
}

void driver_type(Driver *driver, const char *text)
{
    SDL_Event event = {.type = SDL_TEXTINPUT};
    assert_true(strlen(text) < sizeof event.text.text);
    // SDL sends no text unless it has been asked to.
    if (!SDL_IsTextInputActive()) {
        return;
    }
    text_copy(event.text.text, sizeof event.text.text, text);
    driver_send(driver, event);
}

static const char *next_line(const char *line)
{
    return line + strcspn(line, "\n") + 1;
}

static bool starts_with(const char *line, const char *start)
{
    return strncmp(line, start, strlen(start)) == 0;
}

static bool line_is(const char *line, const char *whole)
{
    return starts_with(line, whole) && line[strlen(whole)] == '\n';
}

// What follows the word and its space on the latest such line; NULL if there is none.
static const char *latest(Driver *driver, const char *word)
{
    const char *found = NULL;
    for (const char *line = read_trace(driver); *line; line = next_line(line)) {
        if (starts_with(line, word) && strchr(" \n", line[strlen(word)])) {
            found = line + strlen(word) + 1;
        }
    }
    return found;
}

bool driver_latest_is(Driver *driver, const char *word, const char *rest)
{
    const char *found = latest(driver, word);
    return found && line_is(found, rest);
}

bool driver_traced(Driver *driver, const char *start)
{
    for (const char *line = read_trace(driver) + driver->mark; *line; line = next_line(line)) {
        if (starts_with(line, start)) {
            return true;
        }
    }
    return false;
}

// Returns the widget's name, which ends with the line.
static const char *read_widget(const char *line, SDL_Point *at)
{
    char *rest = NULL;
    at->x = (int)strtol(line + strlen("widget "), &rest, 10);
    at->y = (int)strtol(rest, &rest, 10);
    return rest + 1;
}

bool driver_nth_widget(Driver *driver, int32_t number, SDL_Point *at)
{
    const char *line = latest(driver, "layout");
    for (; line && starts_with(line, "widget "); line = next_line(line)) {
        if (number-- == 0) {
            read_widget(line, at);
            return true;
        }
    }
    return false;
}

// NULL finds the widget that has the focus.
static bool find_widget(Driver *driver, const char *widget, SDL_Point *at)
{
    const char *line = latest(driver, "layout");
    for (; line && starts_with(line, "widget "); line = next_line(line)) {
        const char *found = read_widget(line, at);
        const char *name = widget ? widget : latest(driver, "focus");
        size_t length = name ? strcspn(name, "\n") : 0;
        if (name && strncmp(found, name, length) == 0 && found[length] == '\n') {
            return true;
        }
    }
    return false;
}

bool driver_has_widget(Driver *driver, const char *widget)
{
    SDL_Point at;
    return find_widget(driver, widget, &at);
}

SDL_Point driver_widget_place(Driver *driver, const char *widget)
{
    SDL_Point at = {0};
    if (!find_widget(driver, widget, &at)) {
        fail_msg("there is no widget %s", widget ? widget : "with the focus");
    }
    return at;
}

SDL_Point driver_cell_place(Driver *driver, Cell cell)
{
    const char *line = latest(driver, "board");
    assert_non_null(line);
    char *rest = NULL;
    double x = strtod(line ? line : "", &rest);
    double y = strtod(rest, &rest);
    double side = strtod(rest, &rest);
    return (SDL_Point){(int)(x + (cell.x + 0.5) * side), (int)(y + (cell.y + 0.5) * side)};
}

void driver_click_at(Driver *driver, SDL_Point at, uint8_t button)
{
    SDL_Event event = {
        .button = {.type = SDL_MOUSEBUTTONDOWN, .button = button, .x = at.x, .y = at.y}};
    SDL_PushEvent(&event);
    event.type = SDL_MOUSEBUTTONUP;
    driver_send(driver, event);
}

void driver_click(Driver *driver, const char *widget)
{
    driver_click_at(driver, driver_widget_place(driver, widget), SDL_BUTTON_LEFT);
}

void driver_click_cell(Driver *driver, Cell cell)
{
    driver_click_at(driver, driver_cell_place(driver, cell), SDL_BUTTON_LEFT);
}

static SDL_Point window_size(const Driver *driver)
{
    Rect bounds = gfx_bounds(driver->app->gfx);
    float scale = gfx_scale(driver->app->gfx);
    return (SDL_Point){(int)lroundf(bounds.w * scale), (int)lroundf(bounds.h * scale)};
}

void driver_finger(Driver *driver, uint32_t type, int32_t finger, SDL_Point at)
{
    SDL_Point size = window_size(driver);
    driver_send(driver, (SDL_Event){.tfinger = {.type = type,
                                                .touchId = 1,
                                                .fingerId = finger,
                                                .x = (float)at.x / (float)size.x,
                                                .y = (float)at.y / (float)size.y}});
    driver_run(driver, 0);
}

void driver_tap_at(Driver *driver, SDL_Point at)
{
    driver_finger(driver, SDL_FINGERDOWN, 0, at);
    driver_finger(driver, SDL_FINGERUP, 0, at);
}

void driver_tap(Driver *driver, const char *widget)
{
    driver_tap_at(driver, driver_widget_place(driver, widget));
}

void driver_long_press(Driver *driver, SDL_Point at)
{
    driver_finger(driver, SDL_FINGERDOWN, 0, at);
    int32_t began = driver->mark;
    driver_run(driver, 0.6f);
    driver_finger(driver, SDL_FINGERUP, 0, at);
    driver->mark = began;
}

void driver_swipe(Driver *driver, SDL_Point from, SDL_Point to)
{
    driver_finger(driver, SDL_FINGERDOWN, 0, from);
    driver_finger(driver, SDL_FINGERMOTION, 0,
                  (SDL_Point){(from.x + to.x) / 2, (from.y + to.y) / 2});
    driver_finger(driver, SDL_FINGERMOTION, 0, to);
    driver_finger(driver, SDL_FINGERUP, 0, to);
}

void driver_expect_finger_room(Driver *driver)
{
    SDL_Point window = window_size(driver);
    int32_t count = 0;
    const char *line = latest(driver, "layout");
    while (starts_with(line, "widget ")) {
        line = next_line(line);
    }
    for (SDL_Point at; driver_nth_widget(driver, count, &at); count++, line = next_line(line)) {
        assert_true(starts_with(line, "size "));
        char *rest = NULL;
        long w = strtol(line + strlen("size "), &rest, 10);
        long h = strtol(rest, &rest, 10);
        bool is_inside = at.x >= 0 && at.x <= window.x && at.y >= 0 && at.y <= window.y;
        if (w < FINGER_SIZE || h < FINGER_SIZE || !is_inside) {
            fail_msg("%.*s, at %d,%d", (int)strcspn(line, "\n"), line, at.x, at.y);
        }
    }
    assert_true(count > 0);
}

static void plug_in(Driver *driver)
{
    if (driver->pad) {
        return;
    }
    int index = SDL_JoystickAttachVirtual(SDL_JOYSTICK_TYPE_GAMECONTROLLER, SDL_CONTROLLER_AXIS_MAX,
                                          SDL_CONTROLLER_BUTTON_MAX, 0);
    driver->pad = SDL_JoystickOpen(index);
    assert_non_null(driver->pad);
    // A trigger rests at the bottom of its axis.
    SDL_JoystickSetVirtualAxis(driver->pad, SDL_CONTROLLER_AXIS_TRIGGERLEFT, SDL_JOYSTICK_AXIS_MIN);
    SDL_JoystickSetVirtualAxis(driver->pad, SDL_CONTROLLER_AXIS_TRIGGERRIGHT,
                               SDL_JOYSTICK_AXIS_MIN);
    driver_run(driver, 0);
}

void driver_pad(Driver *driver, SDL_GameControllerButton button)
{
    plug_in(driver);
    mark(driver);
    SDL_JoystickSetVirtualButton(driver->pad, button, SDL_PRESSED);
    SDL_PumpEvents();
    SDL_JoystickSetVirtualButton(driver->pad, button, SDL_RELEASED);
    driver_run(driver, 0);
}

void driver_axis(Driver *driver, SDL_GameControllerAxis axis, int16_t value)
{
    plug_in(driver);
    mark(driver);
    SDL_JoystickSetVirtualAxis(driver->pad, axis, value);
    driver_run(driver, 0);
}

void driver_unplug(Driver *driver)
{
    mark(driver);
    SDL_JoystickID instance = SDL_JoystickInstanceID(driver->pad);
    SDL_JoystickClose(driver->pad);
    driver->pad = NULL;
    for (int index = 0; index < SDL_NumJoysticks(); index++) {
        if (SDL_JoystickGetDeviceInstanceID(index) == instance) {
            SDL_JoystickDetachVirtual(index);
        }
    }
    driver_run(driver, 0);
}

static void press(Driver *driver, Action action, Device device)
{
    static const SDL_GameControllerButton buttons[] = {
        [ACTION_UP] = SDL_CONTROLLER_BUTTON_DPAD_UP,
        [ACTION_DOWN] = SDL_CONTROLLER_BUTTON_DPAD_DOWN,
        [ACTION_LEFT] = SDL_CONTROLLER_BUTTON_DPAD_LEFT,
        [ACTION_RIGHT] = SDL_CONTROLLER_BUTTON_DPAD_RIGHT,
        [ACTION_CONFIRM] = SDL_CONTROLLER_BUTTON_A,
    };
    if (device == DEVICE_PAD) {
        driver_pad(driver, buttons[action]);
    } else {
        driver_key(driver, action_table[action].keys[0]);
    }
}

void driver_choose(Driver *driver, const char *widget, Device device)
{
    bool stuck = false;
    for (int32_t moves = 0; !driver_latest_is(driver, "focus", widget); moves++) {
        if (moves == MOST_FOCUS_MOVES) {
            fail_msg("the focus does not reach %s", widget);
        }
        SDL_Point from = driver_widget_place(driver, NULL);
        SDL_Point to = driver_widget_place(driver, widget);
        // As a player would: the way it mostly lies, and now and then the other way.
        bool across = (abs(to.x - from.x) > abs(to.y - from.y)) != (stuck || moves % 5 == 4);
        Action sideways = to.x < from.x ? ACTION_LEFT : ACTION_RIGHT;
        Action upright = to.y < from.y ? ACTION_UP : ACTION_DOWN;
        press(driver, across ? sideways : upright, device);
        stuck = !stuck && !driver_traced(driver, "focus");
    }
    press(driver, ACTION_CONFIRM, device);
}
