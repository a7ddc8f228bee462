#include "ui/input/devices.h"

#include <string.h>

#define LONGEST_FRAME 0.25f

enum {
    // A slow machine drops repeats as old as this, or a cursor would run on after its key is up.
    STALE_REPEAT_MS = 120,
    FIRST_NON_LATIN = 0x370,
};

void devices_begin(Devices *devices, Context context, float units, float seconds)
{
    Input before = devices->input;
    devices->context = context;
    devices->units = units;
    devices->input = (Input){.seconds = fminf(seconds, LONGEST_FRAME),
                             .device = before.device,
                             .shift = before.shift,
                             .has_pointer = before.has_pointer};
    for (int32_t i = 0; i < MOUSE_COUNT; i++) {
        devices->input.mouse[i].held = before.mouse[i].held;
    }
}

// The digit row gives digits and the letters give Latin ones, whatever the layout prints on them.
static SDL_Keycode key_of(SDL_Keysym symbol)
{
    if (symbol.scancode >= SDL_SCANCODE_1 && symbol.scancode <= SDL_SCANCODE_0) {
        return "1234567890"[symbol.scancode - SDL_SCANCODE_1];
    }
    bool non_latin = symbol.sym >= FIRST_NON_LATIN && !(symbol.sym & SDLK_SCANCODE_MASK);
    if (non_latin && symbol.scancode >= SDL_SCANCODE_A && symbol.scancode <= SDL_SCANCODE_Z) {
        return SDLK_a + (SDL_Keycode)(symbol.scancode - SDL_SCANCODE_A);
    }
    return symbol.sym;
}

static bool press_key(Devices *devices, const SDL_KeyboardEvent *event)
{
    SDL_Keysym symbol = event->keysym;
    bool modifier = symbol.scancode >= SDL_SCANCODE_LCTRL && symbol.scancode <= SDL_SCANCODE_RGUI;
    if (modifier || (event->repeat && SDL_GetTicks() - event->timestamp > STALE_REPEAT_MS)) {
        return false;
    }
    Input *input = &devices->input;
    input->chord = (Chord){.key = key_of(symbol),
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
    if (input->has_pointer) {
        Vec step = vec_scale(vec_sub(place, devices->place), devices->units);
        input->moved = vec_add(input->moved, step);
    }
    devices->place = place;
    input->has_pointer = true;
    input->device = DEVICE_MOUSE;
}

static bool click(Devices *devices, const SDL_MouseButtonEvent *event)
{
    if (event->button < SDL_BUTTON_LEFT || event->button > SDL_BUTTON_RIGHT) {
        return false;
    }
    move_pointer(devices, event->x, event->y);
    bool down = event->type == SDL_MOUSEBUTTONDOWN;
    devices->input.mouse[event->button - SDL_BUTTON_LEFT] =
        (Press){.pressed = down, .held = down, .released = !down};
    return true;
}

// Text joins the frame of the key after it. A long burst has to end the frame itself.
static bool type_text(Input *input, const char *text)
{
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
    devices->input.device = DEVICE_PAD;
    devices->input.action = bindings_pad_action(button, devices->context);
    return true;
}

static void follow_window(Devices *devices, const SDL_WindowEvent *event)
{
    if (event->event == SDL_WINDOWEVENT_LEAVE) {
        devices->input.has_pointer = false;
    } else if (event->event == SDL_WINDOWEVENT_FOCUS_LOST) {
        devices->input.focus_lost = true;
        devices->input.shift = false;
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
        return type_text(&devices->input, event->text.text);
    case SDL_MOUSEMOTION:
        move_pointer(devices, event->motion.x, event->motion.y);
        return false;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        return click(devices, &event->button);
    case SDL_MOUSEWHEEL:
        devices->input.wheel += event->wheel.preciseY;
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
        bool on_pad = info->pad != PAD_NONE && devices->pads.down[info->pad];
        bool on_key = devices->held_by[action] != SDL_SCANCODE_UNKNOWN;
        input->held[action] = (info->contexts & devices->context) && (on_pad || on_key);
    }
    input->pointer = vec_scale(devices->place, devices->units);
    input->stick = devices->pads.right;
    return input;
}
