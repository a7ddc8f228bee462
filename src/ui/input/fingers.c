#include "ui/input/fingers.h"

#define LONG_PRESS 0.45f           // seconds
#define LONGEST_COUNTED_FRAME 0.1f // so that a stall does not turn a tap into a long press

static void become(Fingers *fingers, Input *input, Finger doing)
{
    fingers->doing = input->finger = doing;
    input->device = DEVICE_MOUSE;
}

static void follow(Fingers *fingers, Input *input)
{
    Vec step = vec_sub(fingers->places[0], fingers->pointer);
    input->moved = vec_add(input->moved, vec_scale(step, fingers->units));
    fingers->pointer = fingers->places[0];
}

static bool press(Fingers *fingers, Input *input, Finger doing)
{
    become(fingers, input, doing);
    Vec lead = vec_sub(fingers->places[0], fingers->landed);
    input->drags_upright = fabsf(lead.y) > fabsf(lead.x);
    input->has_pointer = true;
    input->mouse[MOUSE_LEFT] = (Press){.pressed = true, .held = true};
    return true;
}

static bool land(Fingers *fingers, Input *input, SDL_FingerID id, Vec place)
{
    fingers->ids[fingers->count] = id;
    fingers->places[fingers->count++] = place;
    input->has_pointer = true;
    if (fingers->count == 1) {
        fingers->landed = fingers->pointer = place;
        fingers->rested = 0;
        become(fingers, input, FINGER_RESTS);
        return false;
    }
    // Letting go without a release is never a click.
    input->mouse[MOUSE_LEFT] = (Press){0};
    become(fingers, input, FINGER_PINCHES);
    return true;
}

static void pinch(Fingers *fingers, Input *input, int32_t index, Vec from)
{
    Vec to = fingers->places[index];
    Vec other = fingers->places[1 - index];
    float before = fmaxf(vec_length(vec_sub(from, other)), FINGER_SLOP);
    float after = fmaxf(vec_length(vec_sub(to, other)), FINGER_SLOP);
    input->spread += log2f(after / before);
    input->pan = vec_add(input->pan, vec_scale(vec_sub(to, from), fingers->units / 2));
    fingers->pointer = vec_mix(to, other, 0.5f);
}

static bool move(Fingers *fingers, Input *input, int32_t index, Vec place)
{
    Vec from = fingers->places[index];
    fingers->places[index] = place;
    if (fingers->count == 2) {
        pinch(fingers, input, index, from);
    } else if (fingers->doing == FINGER_RESTS) {
        return vec_length(vec_sub(place, fingers->landed)) > FINGER_SLOP &&
               press(fingers, input, FINGER_DRAGS);
    } else if (fingers->doing != FINGER_PINCHES) {
        follow(fingers, input);
    }
    return false;
}

static bool lift(Fingers *fingers, Input *input, int32_t index)
{
    fingers->count--;
    fingers->ids[index] = fingers->ids[fingers->count];
    fingers->places[index] = fingers->places[fingers->count];
    if (fingers->doing == FINGER_RESTS) {
        return press(fingers, input, FINGER_TAPS);
    }
    if (fingers->doing == FINGER_DRAGS) {
        input->mouse[MOUSE_LEFT] = (Press){.released = true};
    }
    return true;
}

bool fingers_take(Fingers *fingers, const SDL_TouchFingerEvent *event, Input *input)
{
    Vec place = {event->x * fingers->window.x, event->y * fingers->window.y};
    int32_t index = 0;
    while (index < fingers->count && fingers->ids[index] != event->fingerId) {
        index++;
    }
    if (event->type == SDL_FINGERDOWN) {
        // One that comes down twice was lifted unheard.
        if (index < fingers->count) {
            fingers_forget(fingers, input);
        }
        // A trackpad has fingers too, but they move the mouse.
        return SDL_GetTouchDeviceType(event->touchId) <= SDL_TOUCH_DEVICE_DIRECT &&
               fingers->count < COUNT_OF(fingers->ids) &&
               land(fingers, input, event->fingerId, place);
    }
    if (index == fingers->count) {
        return false;
    }
    return event->type == SDL_FINGERUP ? lift(fingers, input, index)
                                       : move(fingers, input, index, place);
}

bool fingers_catch_up(Fingers *fingers, Input *input)
{
    if (fingers->doing == FINGER_TAPS && input->mouse[MOUSE_LEFT].held) {
        input->mouse[MOUSE_LEFT] = (Press){.released = true};
        return true;
    }
    if (fingers->count == 1 && fingers->doing == FINGER_DRAGS) {
        follow(fingers, input);
    } else if (fingers->count == 0 && fingers->doing != FINGER_LINGERS) {
        fingers_forget(fingers, input);
    }
    return false;
}

void fingers_wait(Fingers *fingers, Input *input)
{
    if (fingers->doing == FINGER_RESTS) {
        fingers->rested += fminf(input->seconds, LONGEST_COUNTED_FRAME);
        if (fingers->rested >= LONG_PRESS) {
            become(fingers, input, FINGER_LINGERS);
        }
    }
}

void fingers_forget(Fingers *fingers, Input *input)
{
    if (fingers->doing != FINGER_NONE && input->finger != FINGER_NONE) {
        input->finger = FINGER_LIFTED;
        input->has_pointer = false;
    }
    if (fingers->doing == FINGER_TAPS || fingers->doing == FINGER_DRAGS) {
        input->mouse[MOUSE_LEFT] = (Press){0};
    }
    fingers->doing = FINGER_NONE;
    fingers->count = 0;
}
