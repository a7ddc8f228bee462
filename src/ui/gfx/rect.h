// Places and areas on the screen, in logical units.
#pragma once

#include <math.h>
#include <stdbool.h>

#define TURN 6.2831853f // radians; angles go clockwise from pointing right

typedef struct {
    float x;
    float y;
} Vec;

typedef struct {
    float x;
    float y;
    float w;
    float h;
} Rect;

static inline Vec vec_add(Vec a, Vec b)
{
    return (Vec){a.x + b.x, a.y + b.y};
}

static inline Vec vec_sub(Vec a, Vec b)
{
    return (Vec){a.x - b.x, a.y - b.y};
}

static inline Vec vec_scale(Vec a, float factor)
{
    return (Vec){a.x * factor, a.y * factor};
}

static inline float vec_length(Vec a)
{
    return sqrtf(a.x * a.x + a.y * a.y);
}

static inline float vec_angle(Vec a)
{
    return atan2f(a.y, a.x);
}

static inline Vec vec_polar(float angle, float length)
{
    return (Vec){cosf(angle) * length, sinf(angle) * length};
}

static inline float float_mix(float a, float b, float share)
{
    return a + (b - a) * share;
}

static inline float float_clamp(float value, float low, float high)
{
    float capped = value < high ? value : high;
    return capped > low ? capped : low;
}

static inline Vec vec_mix(Vec a, Vec b, float share)
{
    return (Vec){float_mix(a.x, b.x, share), float_mix(a.y, b.y, share)};
}

static inline bool rect_contains(Rect rect, Vec at)
{
    return at.x >= rect.x && at.y >= rect.y && at.x < rect.x + rect.w && at.y < rect.y + rect.h;
}

static inline Vec rect_centre(Rect rect)
{
    return (Vec){rect.x + rect.w / 2, rect.y + rect.h / 2};
}

static inline Rect rect_around(Vec centre, float w, float h)
{
    return (Rect){centre.x - w / 2, centre.y - h / 2, w, h};
}

// A negative margin grows it.
static inline Rect rect_inset(Rect rect, float margin)
{
    return (Rect){rect.x + margin, rect.y + margin, rect.w - 2 * margin, rect.h - 2 * margin};
}

// What two rectangles share. It has no width or no height if they are apart.
static inline Rect rect_overlap(Rect a, Rect b)
{
    float x = fmaxf(a.x, b.x);
    float y = fmaxf(a.y, b.y);
    return (Rect){x, y, fmaxf(0, fminf(a.x + a.w, b.x + b.w) - x),
                  fmaxf(0, fminf(a.y + a.h, b.y + b.h) - y)};
}

// The nearest place that the rectangle contains.
static inline Vec rect_confine(Rect rect, Vec at)
{
    return (Vec){float_clamp(at.x, rect.x, rect.x + rect.w - 1),
                 float_clamp(at.y, rect.y, rect.y + rect.h - 1)};
}
