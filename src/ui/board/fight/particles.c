#include "ui/board/fight/particles.h"

#include "ui/board/land/motion.h"
#include "ui/board/land/radiance.h"

#define GROUND_SLANT 0.7f // how deep the ground looks, to its width

enum {
    BOLT_JOINTS = 7
};

float particles_stage(float time, float start, float end)
{
    return (time - start) / (end - start);
}

float particles_spread(const BoardFrame *frame, float time)
{
    return frame->calm ? 1 : motion_ease_out(time);
}

float particles_slow_fade(float time)
{
    return floorf(4 * time) / 4;
}

static bool is_on(float time)
{
    return time >= 0 && time < 1;
}

static float heading_of(Random *random, float start, int32_t index, int32_t count)
{
    return start + ((float)index + 0.7f * motion_chance(random)) * TURN / (float)count;
}

void particles_spray(const BoardFrame *frame, const Effect *effect, float time, Spray what)
{
    Random random = {effect->seed + what.prop + (uint64_t)what.count};
    float start = motion_chance(&random) * TURN;
    for (int32_t i = 0; i < what.count && !frame->calm && is_on(time); i++) {
        float angle = heading_of(&random, start, i, what.count);
        float reach = float_mix(what.from, what.to * (0.65f + 0.35f * motion_chance(&random)),
                                motion_ease_out(time));
        Vec place = vec_add(effect->at, vec_polar(angle, reach));
        place.y += what.fall * time * time;
        float size = i % 2 == 0 ? what.size : 0.7f * what.size;
        board_frame_prop(frame, what.prop, place,
                         (SpriteStyle){size, 0, what.color, particles_slow_fade(time * time)});
    }
}

void particles_throw(const BoardFrame *frame, const Effect *effect, float time, Debris what)
{
    Random random = {effect->seed + what.prop};
    float start = motion_chance(&random) * TURN;
    for (int32_t i = 0; i < what.count && !frame->calm && is_on(time); i++) {
        float angle = heading_of(&random, start, i, what.count);
        Vec way = vec_polar(angle, time * what.reach * (0.4f + 0.6f * motion_chance(&random)));
        float lift = what.height * (0.5f + 0.5f * motion_chance(&random)) * motion_arc(time);
        Vec place = {effect->at.x + way.x, effect->at.y + GROUND_SLANT * way.y - lift};
        float size = i % 2 == 0 ? what.size : 0.7f * what.size;
        board_frame_prop(frame, what.prop, place,
                         (SpriteStyle){size, 0, what.color, time > 0.85f ? 0.5f : 0});
    }
}

void particles_shockwave(const BoardFrame *frame, Vec at, float radius, float time, Color color)
{
    if (is_on(time)) {
        board_frame_ring(frame, at, radius * float_mix(0.25f, 1, particles_spread(frame, time)),
                         float_mix(0.11f, 0.02f, time), color_fade(color, 0.85f * (1 - time)));
    }
}

void particles_rays(const BoardFrame *frame, Vec at, float radius, float time, Color color)
{
    if (is_on(time) && !frame->calm) {
        radiance_draw_rays(frame->gfx, camera_place(frame->camera, at),
                           radius * frame->camera->cell * motion_ease_out(fminf(3 * time, 1)),
                           0.5f * time, color_fade(color, 1 - time * time));
    }
}

// The strokes are in map places, and are left in screen places.
static void draw_glowing(const BoardFrame *frame, Stroke *strokes, int32_t count, float width,
                         Color color, float time)
{
    for (int32_t i = 0; i < count; i++) {
        strokes[i] = (Stroke){camera_place(frame->camera, strokes[i].from),
                              camera_place(frame->camera, strokes[i].to)};
    }
    width = fmaxf(width * frame->camera->cell, 2);
    shape_strokes(frame->gfx, strokes, count, width, color_fade(color, 0.8f * (1 - time * time)));
    shape_strokes(frame->gfx, strokes, count, 0.38f * width,
                  color_fade(COLOR_WHITE, 1 - time * time));
}

void particles_beam(const BoardFrame *frame, Stroke line, float width, Color color, float time)
{
    draw_glowing(frame, &line, 1, width, color, time);
}

void particles_lightning(const BoardFrame *frame, Stroke line, float width, uint64_t seed,
                         float time)
{
    // It strikes anew half way through its life.
    Random random = {seed + (time > 0.5f && !frame->calm)};
    Vec way = vec_sub(line.to, line.from);
    float heading = vec_angle(way);
    float swing = fminf(0.05f + 0.07f * vec_length(way), 0.3f);
    Stroke strokes[2 * BOLT_JOINTS];
    int32_t count = 0;
    Vec from = line.from;
    for (int32_t i = 1; i < BOLT_JOINTS; i++) {
        float side = i % 2 == 0 ? 1.0f : -1.0f;
        float swerve = i == BOLT_JOINTS - 1 ? 0 : side * (1.3f * motion_chance(&random) - 0.2f);
        Vec to = vec_add(vec_mix(line.from, line.to, (float)i / (BOLT_JOINTS - 1)),
                         vec_polar(heading + TURN / 4, swing * swerve));
        strokes[count++] = (Stroke){from, to};
        if (i % 3 == 2 && !frame->is_thronged) {
            Vec knee = vec_add(to, vec_polar(heading + side, 1.3f * swing));
            strokes[count++] = (Stroke){to, knee};
            strokes[count++] = (Stroke){knee, vec_add(knee, vec_polar(heading, swing))};
        }
        from = to;
    }
    draw_glowing(frame, strokes, count, width, (Color)COLOR_HEX(0xa860ff), time);
}
