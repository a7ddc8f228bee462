#include "ui/board/draw_shortcuts.h"

#include "ui/gfx/shape.h"

#define LINE_WIDTH 0.07f // cells, as is the next
#define BADGE_RADIUS 0.24f
#define LEAST_WIDTH 1.5f  // logical units, as is the next
#define PATTERN_FROM 16.f // to a cell; on smaller ones a route is a plain line
#define OMEN_OPACITY 0.7f
#define OUTDATED_OPACITY 0.16f

enum {
    MAX_PATTERN_STROKES = 8
};

// A step's worth of a route. x runs from 0 to 1 along the step, and y across it, in cells.
typedef struct {
    Color color;
    const char *icon;
    float lane; // down and to the right, so that routes that run together lie side by side
    int32_t count;
    Stroke strokes[MAX_PATTERN_STROKES];
} Pattern;

static const Pattern patterns[CROSSING_COUNT] = {
    // Waves.
    [CROSSING_SWIM] = {COLOR_HEX(0xa8f0ff),
                       "swim",
                       -0.26f,
                       6,
                       {{{0, 0}, {0.15f, 0.09f}},
                        {{0.15f, 0.09f}, {0.35f, 0.09f}},
                        {{0.35f, 0.09f}, {0.5f, 0}},
                        {{0.5f, 0}, {0.65f, -0.09f}},
                        {{0.65f, -0.09f}, {0.85f, -0.09f}},
                        {{0.85f, -0.09f}, {1, 0}}}},
    // A line with rungs.
    [CROSSING_CLIMB] = {COLOR_HEX(0xdcb0ff),
                        "climb",
                        0.26f,
                        4,
                        {{{0, 0}, {1, 0}},
                         {{0.17f, -0.1f}, {0.17f, 0.1f}},
                         {{0.5f, -0.1f}, {0.5f, 0.1f}},
                         {{0.83f, -0.1f}, {0.83f, 0.1f}}}},
    // Arrowheads.
    [CROSSING_BREAK] = {COLOR_HEX(0xff9440),
                        "breach",
                        0,
                        6,
                        {{{0.1f, -0.11f}, {0.22f, 0}},
                         {{0.1f, 0.11f}, {0.22f, 0}},
                         {{0.43f, -0.11f}, {0.55f, 0}},
                         {{0.43f, 0.11f}, {0.55f, 0}},
                         {{0.76f, -0.11f}, {0.88f, 0}},
                         {{0.76f, 0.11f}, {0.88f, 0}}}},
    // A saw.
    [CROSSING_RAGE] = {COLOR_HEX(0xff6a5c),
                       "warning",
                       0,
                       4,
                       {{{0, -0.08f}, {0.25f, 0.08f}},
                        {{0.25f, 0.08f}, {0.5f, -0.08f}},
                        {{0.5f, -0.08f}, {0.75f, 0.08f}},
                        {{0.75f, 0.08f}, {1, -0.08f}}}},
};

static Vec on_step(const Camera *camera, Vec from, Vec to, float lane, Vec at)
{
    Vec across = vec_polar(vec_angle(vec_sub(to, from)) + TURN / 4, at.y);
    return camera_place(camera,
                        vec_add(vec_add(vec_mix(from, to, at.x), (Vec){lane, lane}), across));
}

// Frees the strokes.
static void draw_edged(const BoardFrame *frame, StrokeList strokes, Color color)
{
    float width = fmaxf(LINE_WIDTH * frame->camera->cell, LEAST_WIDTH);
    shape_strokes(frame->gfx, strokes.items, strokes.count, width + 2.5f,
                  color_fade(COLOR_OUTLINE, 0.85f * (float)color.a / SDL_ALPHA_OPAQUE));
    shape_strokes(frame->gfx, strokes.items, strokes.count, width, color);
    free(strokes.items);
}

// Where it keeps to the road, the road says it all.
static void draw_line(const BoardFrame *frame, const Shortcut *shortcut, float opacity)
{
    static const Pattern plain = {.count = 1, .strokes = {{{0, 0}, {1, 0}}}};
    const Camera *camera = frame->camera;
    const Pattern *own = &patterns[shortcut->style];
    const Pattern *pattern = camera->cell < PATTERN_FROM ? &plain : own;
    StrokeList line = {0};
    for (int32_t i = 1; i < shortcut->steps.count; i++) {
        const ShortcutStep *step = &shortcut->steps.items[i];
        Vec from = place_of_cell(step[-1].cell);
        Vec to = place_of_cell(step->cell);
        if ((step[-1].on_road && step->on_road) || !board_frame_shows(frame, to, 2)) {
            continue;
        }
        for (int32_t part = 0; part < pattern->count; part++) {
            LIST_PUSH(
                &line,
                (Stroke){on_step(camera, from, to, pattern->lane, pattern->strokes[part].from),
                         on_step(camera, from, to, pattern->lane, pattern->strokes[part].to)});
        }
    }
    draw_edged(frame, line, color_fade(own->color, opacity));
}

static void draw_badge(const BoardFrame *frame, ShortcutStep step, float opacity)
{
    const Pattern *pattern = &patterns[step.crossing];
    Rect cell = camera_cell_rect(frame->camera, step.cell);
    float radius = fmaxf(BADGE_RADIUS * cell.w, 4);
    Color ink = color_fade(COLOR_OUTLINE, opacity);
    if (step.crossing == CROSSING_BREAK) {
        float pulse = 0.8f + 0.2f * cosf(4 * board_frame_beat(frame));
        shape_outline(frame->gfx, rect_inset(cell, -1), 0.16f * cell.w, 5, ink);
        shape_outline(frame->gfx, cell, 0.14f * cell.w, 3,
                      color_fade(pattern->color, pulse * opacity));
    }
    shape_disc(frame->gfx, rect_centre(cell), radius + 1.5f, ink);
    shape_disc(frame->gfx, rect_centre(cell), radius, color_fade(pattern->color, opacity));
    sprite_icon(frame->gfx, pattern->icon,
                rect_around(rect_centre(cell), 1.45f * radius, 1.45f * radius), ink);
}

// Every tower on the way is marked, but a stretch of water only where it begins.
static void draw_badges(const BoardFrame *frame, const Shortcut *shortcut, float opacity)
{
    for (int32_t i = 1; i < shortcut->steps.count; i++) {
        const ShortcutStep *step = &shortcut->steps.items[i];
        bool swims_on = step->crossing == CROSSING_SWIM && step[-1].crossing == CROSSING_SWIM;
        if (step->crossing != CROSSING_NONE && !swims_on &&
            board_frame_shows(frame, place_of_cell(step->cell), 1)) {
            draw_badge(frame, *step, opacity);
        }
    }
}

void draw_shortcuts_lines(const BoardFrame *frame, const ShortcutList *shortcuts)
{
    for (int32_t i = 0; i < shortcuts->count; i++) {
        draw_line(frame, &shortcuts->items[i], shortcuts->items[i].is_omen ? OMEN_OPACITY : 1);
    }
}

void draw_shortcuts_badges(const BoardFrame *frame, const ShortcutList *shortcuts)
{
    for (int32_t i = 0; i < shortcuts->count; i++) {
        draw_badges(frame, &shortcuts->items[i], shortcuts->items[i].is_omen ? OMEN_OPACITY : 1);
    }
}

void draw_shortcuts_outdated(const BoardFrame *frame, const ShortcutList *shortcuts)
{
    for (int32_t i = 0; i < shortcuts->count; i++) {
        draw_line(frame, &shortcuts->items[i], OUTDATED_OPACITY);
    }
}
