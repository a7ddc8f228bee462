#include "ui/input/devices.h"

#include <string.h>

#include "ui/input/keyboard.h"

#define LONGEST_FRAME 0.25f

enum {
    // A slow machine drops repeats as old as this, or a cursor would run on after its key is up.
    STALE_REPEAT_MS = 120,
    DOUBLE_CLICK_REACH = 8, // in the window's units
    SLIDE_STEP = 60,        // logical units a notch
};

bool devices_begin(Devices *devices, Context context, Vec window, float units, float seconds)
{
    Input before = devices->input;
    devices->context = context;
    devices->units = units;
    devices->input = (Input){.seconds = fminf(seconds, LONGEST_FRAME),
                             .device = before.device,
                             .shift = before.shift,
                             .finger = before.finger,
                             .has_pointer = before.has_pointer};
    for (int32_t i = 0; i < MOUSE_COUNT; i++) {
        devices->input.mouse[i].held = before.mouse[i].held;
    }
    if (SDL_IsTextInputActive()) {
        memcpy(devices->input.composing, before.composing, sizeof before.composing);
    }
    devices->pad_used = false;
    devices->fingers.window = window;
    devices->fingers.units = units;
    return fingers_catch_up(&devices->fingers, &devices->input);
}

static bool press_key(Devices *devices, const SDL_KeyboardEvent *event)
{
    SDL_Keysym symbol = event->keysym;
    bool modifier = symbol.scancode >= SDL_SCANCODE_LCTRL && symbol.scancode <= SDL_SCANCODE_RGUI;
    bool stale = devices->key_is_stale || SDL_GetTicks() - event->timestamp > STALE_REPEAT_MS;
    if (modifier || (event->repeat && stale)) {
        return false;
    }
    devices->last_key = symbol.scancode;
    devices->key_is_stale = false;
    Input *input = &devices->input;
    input->chord = (Chord){.key = keyboard_key(symbol.scancode, symbol.sym),
                           .ctrl = symbol.mod & (KMOD_CTRL | KMOD_GUI),
                           .alt = symbol.mod & KMOD_LALT,
                           .shift = symbol.mod & KMOD_SHIFT};
    input->repeated = event->repeat;
    Action action = bindings_key_action(devices->bindings, input->chord, devices->context);
    devices->held_by[action] = symbol.scancode;
    if (!event->repeat || action_table[action].repeats) {
        input->action = action;
    }
    // A shortcut leaves the mouse in charge, so that one hand can pick towers for the other.
    bool steers = (action >= ACTION_UP && action <= ACTION_CONFIRM) || action == ACTION_PANEL;
    if (steers || input->device == DEVICE_PAD) {
        input->device = DEVICE_KEYBOARD;
    }
    return true;
}

static void release_key(Devices *devices, SDL_Scancode scancode)
{
    if (scancode == devices->last_key) {
        devices->last_key = SDL_SCANCODE_UNKNOWN;
        devices->key_is_stale = false;
    }
    for (Action action = ACTION_NONE; action < ACTION_COUNT; action++) {
        if (devices->held_by[action] == scancode) {
            devices->held_by[action] = SDL_SCANCODE_UNKNOWN;
        }
    }
}

static void move_pointer(Devices *devices, int32_t x, int32_t y)
{
    Input *input = &devices->input;
    Vec place = {(float)x, (float)y};
    if (input->finger != FINGER_NONE) {
        fingers_forget(&devices->fingers, input);
        input->finger = FINGER_NONE;
    }
    if (input->has_pointer) {
        Vec step = vec_scale(vec_sub(place, devices->place), devices->units);
        input->moved = vec_add(input->moved, step);
    }
    devices->place = place;
    input->has_pointer = true;
    input->device = DEVICE_MOUSE;
}

// SDL times a click by when it is fetched, so it misses a double click whose second half had to
// wait for a slow screen to open.
static bool is_second_click(Devices *devices, const SDL_MouseButtonEvent *event)
{
    bool soon = event->clicks > 1 || devices->early_presses > 0;
    bool close = vec_length(vec_sub(devices->place, devices->pressed_at)) <= DOUBLE_CLICK_REACH;
    devices->early_presses = max32(devices->early_presses - 1, 0);
    devices->pressed_at = devices->place;
    return soon && close;
}

static bool click(Devices *devices, const SDL_MouseButtonEvent *event)
{
    move_pointer(devices, event->x, event->y);
    bool down = event->type == SDL_MOUSEBUTTONDOWN;
    bool again = down && is_second_click(devices, event);
    if (event->button < SDL_BUTTON_LEFT || event->button > SDL_BUTTON_RIGHT) {
        return false;
    }
    devices->input.mouse[event->button - SDL_BUTTON_LEFT] =
        (Press){.pressed = down, .held = down, .released = !down, .again = again};
    return true;
}

// Text joins the frame of the key after it. A long burst has to end the frame itself.
static bool type_text(Input *input, const char *text)
{
    input->composing[0] = '\0';
    size_t used = strlen(input->typed);
    text_copy(input->typed + used, sizeof input->typed - used, text);
    return strlen(input->typed) + SDL_TEXTINPUTEVENT_TEXT_SIZE > sizeof input->typed;
}

static bool use_pad(Devices *devices, const SDL_Event *event)
{
    PadButton button = pads_take(&devices->pads, event);
    if (event->type == SDL_CONTROLLERDEVICEREMOVED && devices->input.device == DEVICE_PAD) {
        devices->input.focus_lost = true;
        devices->input.device = DEVICE_KEYBOARD;
    }
    if (button == PAD_NONE) {
        return false;
    }
    devices->pad_used = true;
    devices->input.device = DEVICE_PAD;
    devices->input.action = bindings_pad_action(button, devices->context);
    return true;
}

static void follow_window(Devices *devices, const SDL_WindowEvent *event)
{
    if (event->event == SDL_WINDOWEVENT_LEAVE && devices->input.finger == FINGER_NONE) {
        devices->input.has_pointer = false;
    } else if (event->event == SDL_WINDOWEVENT_FOCUS_LOST) {
        devices->input.focus_lost = true;
        devices->input.shift = false;
        fingers_forget(&devices->fingers, &devices->input);
        devices->input.composing[0] = '\0';
        memset(devices->held_by, 0, sizeof devices->held_by);
    }
}

bool devices_take(Devices *devices, const SDL_Event *event)
{
    switch (event->type) {
    case SDL_KEYDOWN:
        devices->input.shift = event->key.keysym.mod & KMOD_SHIFT;
        return press_key(devices, &event->key);
    case SDL_KEYUP:
        devices->input.shift = event->key.keysym.mod & KMOD_SHIFT;
        release_key(devices, event->key.keysym.scancode);
        return false;
    case SDL_TEXTINPUT:
        return !devices->key_is_stale && type_text(&devices->input, event->text.text);
    case SDL_TEXTEDITING:
        text_copy(devices->input.composing, COMPOSING_SIZE, event->edit.text);
        return false;
    case SDL_TEXTEDITING_EXT:
        text_copy(devices->input.composing, COMPOSING_SIZE, event->editExt.text);
        SDL_free(event->editExt.text);
        return false;
    case SDL_MOUSEMOTION:
        move_pointer(devices, event->motion.x, event->motion.y);
        return false;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        return click(devices, &event->button);
    case SDL_FINGERDOWN:
    case SDL_FINGERMOTION:
    case SDL_FINGERUP:
        return fingers_take(&devices->fingers, &event->tfinger, &devices->input);
    case SDL_MOUSEWHEEL:
        devices->input.wheel += event->wheel.preciseY;
        devices->input.slide -= event->wheel.preciseX * SLIDE_STEP;
        return false;
    case SDL_WINDOWEVENT:
        follow_window(devices, &event->window);
        return false;
    default:
        return use_pad(devices, event);
    }
}

const Input *devices_end(Devices *devices)
{
    Input *input = &devices->input;
    PadButton due = pads_repeat(&devices->pads, input->seconds);
    if (due != PAD_NONE && input->action == ACTION_NONE) {
        Action action = bindings_pad_action(due, devices->context);
        input->repeated = action_table[action].repeats;
        input->action = input->repeated ? action : ACTION_NONE;
    }
    for (Action action = ACTION_NONE + 1; action < ACTION_COUNT; action++) {
        const ActionInfo *info = &action_table[action];
        bool on_pad = info->pad != PAD_NONE && devices->pads.held[info->pad];
        bool on_key = devices->held_by[action] != SDL_SCANCODE_UNKNOWN;
        input->held[action] = (info->contexts & devices->context) && (on_pad || on_key);
    }
    fingers_wait(&devices->fingers, input);
    if (input->finger != FINGER_NONE) {
        devices->place = devices->fingers.pointer;
        input->finger = input->device == DEVICE_MOUSE ? input->finger : FINGER_NONE;
    }
    input->pointer = vec_scale(devices->place, devices->units);
    input->stick = devices->pads.right;
    devices->pad_used = devices->pad_used || pads_busy(&devices->pads);
    return input;
}

void devices_leave_screen(Devices *devices)
{
    memset(devices->held_by, 0, sizeof devices->held_by);
    devices->key_is_stale = devices->last_key != SDL_SCANCODE_UNKNOWN;
    pads_let_go(&devices->pads);
    fingers_forget(&devices->fingers, &devices->input);
}

void devices_note_screen_shown(Devices *devices)
{
    SDL_PumpEvents();
    devices->early_presses =
        SDL_PeepEvents(NULL, 0, SDL_PEEKEVENT, SDL_MOUSEBUTTONDOWN, SDL_MOUSEBUTTONDOWN);
}
