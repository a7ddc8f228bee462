#include "ui/input/pad.h"

// Shares of an axis's travel. Letting go takes less than pressing, so that a tremor is not a press.
#define PRESS_AT 0.55f
#define RELEASE_AT 0.35f
#define DEAD_ZONE 0.2f

#define FIRST_REPEAT 0.35f
#define NEXT_REPEAT 0.09f

static const PadButton buttons[SDL_CONTROLLER_BUTTON_MAX] = {
    [SDL_CONTROLLER_BUTTON_A] = PAD_A,
    [SDL_CONTROLLER_BUTTON_B] = PAD_B,
    [SDL_CONTROLLER_BUTTON_X] = PAD_X,
    [SDL_CONTROLLER_BUTTON_Y] = PAD_Y,
    [SDL_CONTROLLER_BUTTON_BACK] = PAD_BACK,
    [SDL_CONTROLLER_BUTTON_START] = PAD_START,
    [SDL_CONTROLLER_BUTTON_LEFTSTICK] = PAD_LEFT_STICK,
    [SDL_CONTROLLER_BUTTON_RIGHTSTICK] = PAD_RIGHT_STICK,
    [SDL_CONTROLLER_BUTTON_LEFTSHOULDER] = PAD_LEFT_BUMPER,
    [SDL_CONTROLLER_BUTTON_RIGHTSHOULDER] = PAD_RIGHT_BUMPER,
    [SDL_CONTROLLER_BUTTON_DPAD_UP] = PAD_UP,
    [SDL_CONTROLLER_BUTTON_DPAD_DOWN] = PAD_DOWN,
    [SDL_CONTROLLER_BUTTON_DPAD_LEFT] = PAD_LEFT,
    [SDL_CONTROLLER_BUTTON_DPAD_RIGHT] = PAD_RIGHT,
};

void pads_free(Pads *pads)
{
    for (int32_t i = 0; i < pads->open.count; i++) {
        SDL_GameControllerClose(pads->open.items[i]);
    }
    free(pads->open.items);
    *pads = (Pads){0};
}

static void plug(Pads *pads, int device)
{
    SDL_GameController *controller = SDL_GameControllerOpen(device);
    if (controller) {
        LIST_PUSH(&pads->open, controller); // NOLINT(bugprone-sizeof-expression): of a pointer
    }
}

static void unplug(Pads *pads, SDL_JoystickID instance)
{
    SDL_GameController *controller = SDL_GameControllerFromInstanceID(instance);
    for (int32_t i = 0; i < pads->open.count; i++) {
        if (pads->open.items[i] == controller) {
            SDL_GameControllerClose(controller);
            pads->open.items[i] = pads->open.items[--pads->open.count];
            break;
        }
    }
    *pads = (Pads){.open = pads->open};
}

static PadButton set_down(Pads *pads, PadButton button, bool down)
{
    bool pressed = down && !pads->down[button] && button != PAD_NONE;
    pads->down[button] = down;
    pads->held[button] = pressed || (down && pads->held[button]);
    if (pressed) {
        pads->repeating = button;
        pads->repeat_in = FIRST_REPEAT;
    } else if (!down && pads->repeating == button) {
        pads->repeating = PAD_NONE;
    }
    return pressed ? button : PAD_NONE;
}

static float lean_toward(Vec stick, PadButton way)
{
    switch (way) {
    case PAD_UP:
        return -stick.y;
    case PAD_DOWN:
        return stick.y;
    case PAD_LEFT:
        return -stick.x;
    case PAD_RIGHT:
        return stick.x;
    default:
        return 0;
    }
}

static PadButton lean(Pads *pads)
{
    float present = lean_toward(pads->left, pads->leaning);
    PadButton best = present > RELEASE_AT ? pads->leaning : PAD_NONE;
    float to_beat = fmaxf(PRESS_AT, present + PRESS_AT - RELEASE_AT);
    for (PadButton way = PAD_UP; way <= PAD_RIGHT; way++) {
        if (lean_toward(pads->left, way) > to_beat) {
            best = way;
            to_beat = lean_toward(pads->left, way);
        }
    }
    if (best == pads->leaning) {
        return PAD_NONE;
    }
    set_down(pads, pads->leaning, false);
    pads->leaning = best;
    return set_down(pads, best, true);
}

static PadButton pull(Pads *pads, PadButton trigger, float share)
{
    return set_down(pads, trigger, share > (pads->down[trigger] ? RELEASE_AT : PRESS_AT));
}

static float past_dead_zone(float share)
{
    return copysignf(float_clamp((fabsf(share) - DEAD_ZONE) / (1 - DEAD_ZONE), 0, 1), share);
}

static PadButton move_axis(Pads *pads, const SDL_ControllerAxisEvent *event)
{
    float share = (float)event->value / SDL_JOYSTICK_AXIS_MAX;
    switch (event->axis) {
    case SDL_CONTROLLER_AXIS_LEFTX:
        pads->left.x = share;
        return lean(pads);
    case SDL_CONTROLLER_AXIS_LEFTY:
        pads->left.y = share;
        return lean(pads);
    case SDL_CONTROLLER_AXIS_RIGHTX:
        pads->right.x = past_dead_zone(share);
        return PAD_NONE;
    case SDL_CONTROLLER_AXIS_RIGHTY:
        pads->right.y = past_dead_zone(share);
        return PAD_NONE;
    case SDL_CONTROLLER_AXIS_TRIGGERLEFT:
        return pull(pads, PAD_LEFT_TRIGGER, share);
    case SDL_CONTROLLER_AXIS_TRIGGERRIGHT:
        return pull(pads, PAD_RIGHT_TRIGGER, share);
    default:
        return PAD_NONE;
    }
}

PadButton pads_take(Pads *pads, const SDL_Event *event)
{
    switch (event->type) {
    case SDL_CONTROLLERDEVICEADDED:
        plug(pads, event->cdevice.which);
        return PAD_NONE;
    case SDL_CONTROLLERDEVICEREMOVED:
        unplug(pads, event->cdevice.which);
        return PAD_NONE;
    case SDL_CONTROLLERBUTTONDOWN:
    case SDL_CONTROLLERBUTTONUP:
        if (event->cbutton.button >= COUNT_OF(buttons)) {
            return PAD_NONE;
        }
        return set_down(pads, buttons[event->cbutton.button], event->cbutton.state == SDL_PRESSED);
    case SDL_CONTROLLERAXISMOTION:
        return move_axis(pads, &event->caxis);
    default:
        return PAD_NONE;
    }
}

PadButton pads_repeat(Pads *pads, float seconds)
{
    if (pads->repeating == PAD_NONE) {
        return PAD_NONE;
    }
    pads->repeat_in -= seconds;
    if (pads->repeat_in > 0) {
        return PAD_NONE;
    }
    pads->repeat_in = NEXT_REPEAT;
    return pads->repeating;
}

void pads_let_go(Pads *pads)
{
    SDL_zeroa(pads->held);
    pads->repeating = PAD_NONE;
}

bool pads_busy(const Pads *pads)
{
    return pads->repeating != PAD_NONE || vec_length(pads->right) > 0;
}
