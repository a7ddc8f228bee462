#include "ui/board/board_frame.h"

#include "ui/gfx/label.h"
#include "ui/gfx/shape.h"

#define SMALLEST_SPRITE 3.0f // logical units
#define SMALLEST_TEXT 11.0f
#define BEAT_WRAP 3600.0 // seconds; a float keeps its precision up to here

static const char *const prop_names[PROP_COUNT] = {
    [PROP_BULLET] = "shots/bullet",
    [PROP_SHELL] = "shots/shell",
    [PROP_ICE] = "shots/ice",
    [PROP_FLAME] = "shots/flame",
    [PROP_VENOM] = "shots/venom",
    [PROP_ROCKET] = "shots/rocket",
    [PROP_BOLT] = "shots/bolt",
    [PROP_GLOW] = "effects/glow",
    [PROP_FIREBALL] = "effects/fireball",
    [PROP_SHADOW] = "effects/shadow",
    [PROP_BUBBLE] = "effects/bubble",
    [PROP_PUFF] = "effects/puff",
    [PROP_SPARK] = "effects/spark",
    [PROP_SHARD] = "effects/shard",
    [PROP_SPLAT] = "effects/splat",
    [PROP_HATCH] = "effects/hatch",
    [PROP_BURNING] = "effects/burning",
    [PROP_POISONED] = "effects/poisoned",
    [PROP_SLOWED] = "effects/slowed",
    [PROP_BRITTLE] = "effects/brittle",
    [PROP_STUNNED] = "effects/stunned",
    [PROP_JAMMED] = "effects/jammed",
    [PROP_COIN] = "icons/coin",
    [PROP_HEART] = "icons/heart",
    [PROP_PLUS] = "icons/plus",
    [PROP_CROSS] = "icons/cross",
    [PROP_SKULL] = "icons/skull",
    [PROP_TARGET] = "icons/target",
    [PROP_UPGRADE] = "icons/upgrade",
    [PROP_WALL_LINK] = "towers/wall_link",
    [PROP_WALL_BRACE] = "towers/wall_brace",
    [PROP_WALL_SHADOW] = "effects/wall_shadow",
    [PROP_RUBBLE] = "towers/rubble",
};

void board_frame_find_props(BoardFrame *frame)
{
    for (int32_t i = 0; i < PROP_COUNT; i++) {
        frame->props[i] = sprite_find(frame->gfx, prop_names[i]);
    }
}

float board_frame_beat(const BoardFrame *frame)
{
    return frame->calm ? 0 : (float)fmod(frame->now, BEAT_WRAP);
}

Vec board_frame_between(const BoardFrame *frame, Point was_at, Point at)
{
    return vec_mix(place_of_point(was_at), place_of_point(at), frame->between);
}

bool board_frame_shows(const BoardFrame *frame, Vec place, float reach)
{
    const Camera *camera = frame->camera;
    return rect_contains(rect_inset(camera->view, -reach * camera->cell),
                         camera_place(camera, place));
}

float board_frame_turn(const BoardFrame *frame, float angle, float toward, float haste)
{
    float gap = toward - angle;
    gap -= TURN * (float)lrintf(gap / TURN);
    return toward - gap / (1 + haste * frame->elapsed);
}

void board_frame_sprite(const BoardFrame *frame, Picture picture, Vec place, SpriteStyle style)
{
    style.size *= frame->camera->cell;
    style.size = style.size > SMALLEST_SPRITE ? style.size : SMALLEST_SPRITE;
    sprite_draw(frame->gfx, picture, camera_place(frame->camera, place), style);
}

void board_frame_prop(const BoardFrame *frame, Prop prop, Vec place, SpriteStyle style)
{
    board_frame_sprite(frame, frame->props[prop], place, style);
}

void board_frame_ring(const BoardFrame *frame, Vec place, float radius, float width, Color color)
{
    float cell = frame->camera->cell;
    shape_ring(frame->gfx, camera_place(frame->camera, place), radius * cell,
               fmaxf(width * cell, 1), color);
}

void board_frame_text(const BoardFrame *frame, const char *string, Vec place, float size,
                      Color color)
{
    static const Vec edges[] = {{-1, -1}, {1, -1}, {-1, 1}, {1, 1}, {0, 1.6f}};
    float opacity = (float)color.a / SDL_ALPHA_OPAQUE;
    LabelStyle style = {fmaxf(size * frame->camera->cell, SMALLEST_TEXT), true,
                        color_fade(INK, opacity * opacity), .align = ALIGN_CENTRE};
    Vec at = camera_place(frame->camera, place);
    float thickness = fmaxf(style.size / 16, 1);
    for (int32_t i = 0; i < COUNT_OF(edges); i++) {
        label_draw(frame->gfx, string, vec_add(at, vec_scale(edges[i], thickness)), style);
    }
    style.color = color;
    label_draw(frame->gfx, string, at, style);
}
