#include "ui/gfx/shape.h"

#include "ui/gfx/canvas.h"

#define GENTLE_TURN_COSINE 0.7f

enum {
    MAX_CIRCLE_SIDES = 360
};

typedef enum {
    ANTICLOCKWISE = -1,
    CLOCKWISE = 1,
} Winding;

// Everything static here is in pixels.
static void trace_arc(Raster *raster, Vec centre, float radius, float from, float sweep)
{
    // Enough sides to stay within a tenth of a pixel of the circle.
    float circle_sides = float_clamp(7 * sqrtf(radius), 4, MAX_CIRCLE_SIDES);
    int32_t sides = (int32_t)(circle_sides * fabsf(sweep) / TURN) + 1;
    Vec turn = vec_polar(sweep / (float)sides, 1);
    Vec spoke = vec_polar(from, radius);
    for (int32_t i = 0; i <= sides; i++) {
        raster_corner(raster, vec_add(centre, spoke));
        spoke = (Vec){spoke.x * turn.x - spoke.y * turn.y, spoke.x * turn.y + spoke.y * turn.x};
    }
}

static void trace_round(Raster *raster, Rect rect, float radius, Winding winding)
{
    if (rect.w <= 0 || rect.h <= 0) {
        return;
    }
    radius = float_clamp(radius, 0, fminf(rect.w, rect.h) / 2);
    Rect core = rect_inset(rect, radius);
    const Vec centres[] = {{core.x + core.w, core.y + core.h},
                           {core.x, core.y + core.h},
                           {core.x, core.y},
                           {core.x + core.w, core.y}};
    for (int32_t i = 0; i < COUNT_OF(centres); i++) {
        int32_t corner = winding == CLOCKWISE ? i : COUNT_OF(centres) - 1 - i;
        int32_t quarter = winding == CLOCKWISE ? corner : corner + 1;
        trace_arc(raster, centres[corner], radius, (float)quarter * TURN / 4,
                  (float)winding * TURN / 4);
    }
    raster_close(raster);
}

static Vec heading_of(Stroke stroke)
{
    Vec along = vec_sub(stroke.to, stroke.from);
    float length = vec_length(along);
    return length > 0 ? vec_scale(along, 1 / length) : (Vec){1, 0};
}

// From a joint to the edge of the line, on its left.
static Vec mitre(Stroke before, Stroke after, float radius)
{
    Vec a = heading_of(before);
    Vec b = heading_of(after);
    Vec sum = vec_scale(vec_add(a, b), radius / (1 + a.x * b.x + a.y * b.y));
    return (Vec){sum.y, -sum.x};
}

// Strokes that follow on from one another get one outline, which has far fewer edges than one each.
static void trace_line(Gfx *gfx, const Stroke *strokes, int32_t count, float radius)
{
    Raster *raster = &gfx->raster;
    Stroke last = strokes[count - 1];
    trace_arc(raster, vec_scale(strokes->from, gfx->scale), radius,
              vec_angle(heading_of(*strokes)) + TURN / 4, TURN / 2);
    for (int32_t i = 1; i < count; i++) {
        raster_corner(raster, vec_add(vec_scale(strokes[i].from, gfx->scale),
                                      mitre(strokes[i - 1], strokes[i], radius)));
    }
    trace_arc(raster, vec_scale(last.to, gfx->scale), radius,
              vec_angle(heading_of(last)) - TURN / 4, TURN / 2);
    for (int32_t i = count - 1; i > 0; i--) {
        raster_corner(raster, vec_sub(vec_scale(strokes[i].from, gfx->scale),
                                      mitre(strokes[i - 1], strokes[i], radius)));
    }
    raster_close(raster);
}

static Rect snapped(const Gfx *gfx, Rect rect)
{
    SDL_Rect pixels = canvas_pixel_rect(gfx, rect);
    return (Rect){(float)pixels.x, (float)pixels.y, (float)pixels.w, (float)pixels.h};
}

static bool is_visible(const Gfx *gfx, Rect rect)
{
    const SDL_Rect *clip = &gfx->clip;
    return rect.x < (float)(clip->x + clip->w) && rect.x + rect.w > (float)clip->x &&
           rect.y < (float)(clip->y + clip->h) && rect.y + rect.h > (float)clip->y;
}

static void fill_outlines(Gfx *gfx, Color color)
{
    raster_sweep(&gfx->raster);
    for (int32_t i = 0; i < RASTER_LEVELS; i++) {
        const RunList *runs = &gfx->raster.runs[i];
        if (runs->count > 0) {
            canvas_fill(gfx, runs->items, runs->count,
                        color_fade(color, (float)(i + 1) / RASTER_LEVELS));
        }
    }
}

// A rounded rectangle less a hole, which may be empty.
static void fill_between(Gfx *gfx, Rect outer, float outer_radius, Rect hole, float hole_radius,
                         Color color)
{
    if (color.a == 0 || !is_visible(gfx, outer)) {
        return;
    }
    raster_begin(&gfx->raster, gfx->clip);
    trace_round(&gfx->raster, outer, outer_radius, CLOCKWISE);
    trace_round(&gfx->raster, hole, hole_radius, ANTICLOCKWISE);
    fill_outlines(gfx, color);
}

void shape_rect(Gfx *gfx, Rect rect, Color color)
{
    SDL_Rect pixels = canvas_pixel_rect(gfx, rect);
    SDL_Rect shown;
    if (color.a > 0 && SDL_IntersectRect(&pixels, &gfx->clip, &shown)) {
        canvas_fill(gfx, &shown, 1, gfx_ink(gfx, rect, color));
    }
}

void shape_round(Gfx *gfx, Rect rect, float radius, Color color)
{
    fill_between(gfx, snapped(gfx, rect), radius * gfx->scale, (Rect){0}, 0,
                 gfx_ink(gfx, rect, color));
}

void shape_outline(Gfx *gfx, Rect rect, float radius, float width, Color color)
{
    Rect outer = snapped(gfx, rect);
    float stroke = (float)max32(1, canvas_pixel(gfx, width));
    radius *= gfx->scale;
    fill_between(gfx, outer, radius, rect_inset(outer, stroke), radius - stroke,
                 gfx_ink(gfx, rect, color));
}

void shape_disc(Gfx *gfx, Vec centre, float radius, Color color)
{
    shape_ring(gfx, centre, radius, radius, color);
}

void shape_ring(Gfx *gfx, Vec centre, float radius, float width, Color color)
{
    color = gfx_ink(gfx, rect_around(centre, 2 * radius, 2 * radius), color);
    float outer = radius * gfx->scale;
    float inner = (radius - width) * gfx->scale;
    centre = vec_scale(centre, gfx->scale);
    fill_between(gfx, rect_around(centre, 2 * outer, 2 * outer), outer,
                 rect_around(centre, 2 * inner, 2 * inner), inner, color);
}

void shape_line(Gfx *gfx, Vec from, Vec to, float width, Color color)
{
    shape_strokes(gfx, &(Stroke){from, to}, 1, width, color);
}

static bool shows_stroke(const Gfx *gfx, Stroke stroke, float radius)
{
    Vec from = vec_scale(stroke.from, gfx->scale);
    Vec to = vec_scale(stroke.to, gfx->scale);
    Rect box = rect_around(vec_mix(from, to, 0.5f), fabsf(to.x - from.x), fabsf(to.y - from.y));
    return is_visible(gfx, rect_inset(box, -radius));
}

// A sharper corner is two round ends.
static bool follows_on(Stroke before, Stroke after)
{
    Vec a = vec_sub(before.to, before.from);
    Vec b = vec_sub(after.to, after.from);
    return vec_length(vec_sub(before.to, after.from)) < 0.01f &&
           a.x * b.x + a.y * b.y > GENTLE_TURN_COSINE * vec_length(a) * vec_length(b);
}

// A line keeps the ink that it starts with.
static Color ink_at(const Gfx *gfx, Vec start, Color color)
{
    return gfx_ink(gfx, rect_around(start, 2, 2), color);
}

void shape_path(Gfx *gfx, const Vec *points, int32_t count, float width, Color color)
{
    StrokeList strokes = {0};
    for (int32_t i = 1; i < count; i++) {
        LIST_PUSH(&strokes, (Stroke){points[i - 1], points[i]});
    }
    shape_strokes(gfx, strokes.items, strokes.count, width, color);
    free(strokes.items);
}

void shape_strokes(Gfx *gfx, const Stroke *strokes, int32_t count, float width, Color color)
{
    raster_begin(&gfx->raster, gfx->clip);
    float radius = width * gfx->scale / 2;
    for (int32_t first = 0, end = 1; first < count; first = end++) {
        if (!shows_stroke(gfx, strokes[first], radius)) {
            continue;
        }
        while (end < count && follows_on(strokes[end - 1], strokes[end]) &&
               shows_stroke(gfx, strokes[end], radius)) {
            end++;
        }
        trace_line(gfx, strokes + first, end - first, radius);
    }
    fill_outlines(gfx, count > 0 ? ink_at(gfx, strokes[0].from, color) : color);
}

void shape_polygons(Gfx *gfx, const Vec *corners, int32_t sides, int32_t count, Color color)
{
    raster_begin(&gfx->raster, gfx->clip);
    for (int32_t i = 0; i < sides * count; i++) {
        raster_corner(&gfx->raster, vec_scale(corners[i], gfx->scale));
        if (i % sides == sides - 1) {
            raster_close(&gfx->raster);
        }
    }
    fill_outlines(gfx, color);
}
