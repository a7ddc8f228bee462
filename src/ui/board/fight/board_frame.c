#include "ui/board/fight/board_frame.h"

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
    [PROP_PUFF] = "effects/puff",
    [PROP_SPARK] = "effects/spark",
    [PROP_SHARD] = "effects/shard",
    [PROP_SMOKE] = "effects/smoke",
    [PROP_PEBBLE] = "effects/pebble",
    [PROP_FEATHER] = "effects/feather",
    [PROP_CLOUD] = "effects/cloud",
    [PROP_MENACE] = "effects/menace",
    [PROP_BLOCKED] = "effects/blocked",
    [PROP_FLYER] = "effects/flyer",
    [PROP_SPLAT] = "effects/splat",
    [PROP_SCORCH] = "effects/scorch",
    [PROP_FROST] = "effects/frost",
    [PROP_SNOWFLAKE] = "effects/snowflake",
    [PROP_EMBER] = "effects/ember",
    [PROP_BURNING] = "effects/burning",
    [PROP_POISONED] = "effects/poisoned",
    [PROP_SLOWED] = "effects/slowed",
    [PROP_BRITTLE] = "effects/brittle",
    [PROP_JAMMED] = "effects/jammed",
    [PROP_SILENCED] = "effects/silenced",
    [PROP_RAGING] = "effects/raging",
    [PROP_GROUNDED] = "effects/grounded",
    [PROP_LURED] = "effects/lured",
    [PROP_VEXED] = "effects/vexed",
    [PROP_VETERAN] = "effects/veteran",
    [PROP_CHAMPION] = "effects/champion",
    [PROP_COIN] = "icons/coin",
    [PROP_HEART] = "icons/heart",
    [PROP_CROSS] = "icons/cross",
    [PROP_SKULL] = "icons/skull",
    [PROP_TARGET] = "icons/target",
    [PROP_UPGRADE] = "icons/upgrade",
    [PROP_RAMPART] = "masonry/rampart",
    [PROP_RAMPART_SHADOW] = "masonry/shadow",
    [PROP_RAMPART_FILL] = "masonry/fill",
    [PROP_RAMPART_FALLING] = "masonry/diagonal_down",
    [PROP_RAMPART_RISING] = "masonry/diagonal_up",
    [PROP_BARRICADE] = "masonry/barricade",
    [PROP_RUBBLE] = "masonry/rubble",
};

typedef struct {
    const char *name;
    int32_t frames;
    float rate; // frames a second, when it loops
} AnimationInfo;

static const AnimationInfo animation_table[ANIMATION_COUNT] = {
    [ANIMATION_COIN] = {"effects/coin", 6, 14},
    [ANIMATION_CRATER] = {"effects/crater", 4, 1},
    [ANIMATION_DOWNDRAFT] = {"effects/downdraft", 6, 14},
    [ANIMATION_EXPLOSION] = {"effects/explosion", 6, 14},
    [ANIMATION_FIRE] = {"effects/fire", 6, 12},
    [ANIMATION_FROST_BURST] = {"effects/frost_burst", 6, 14},
    [ANIMATION_HEAL] = {"effects/heal", 6, 12},
    [ANIMATION_HIT] = {"effects/spark", 4, 20},
    [ANIMATION_LURE] = {"effects/lure", 6, 9},
    [ANIMATION_METEOR] = {"effects/meteor", 4, 16},
    [ANIMATION_METEOR_BLAST] = {"effects/meteor_blast", 6, 11},
    [ANIMATION_MIRE] = {"effects/mire", 6, 7},
    [ANIMATION_POISON] = {"effects/poison_cloud", 6, 8},
    [ANIMATION_PRIZE] = {"effects/prize", 6, 9},
    [ANIMATION_RALLY] = {"effects/rally", 6, 10},
    [ANIMATION_RIPPLE] = {"effects/ripple", 4, 7},
    [ANIMATION_STARS] = {"effects/stun_stars", 6, 12},
};

void board_frame_find_props(BoardFrame *frame)
{
    for (int32_t i = 0; i < PROP_COUNT; i++) {
        frame->props[i] = sprite_find(frame->gfx, prop_names[i]);
    }
    for (int32_t i = 0; i < ANIMATION_COUNT; i++) {
        frame->animations[i] = sprite_find(frame->gfx, animation_table[i].name);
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
    if (picture == NO_PICTURE) {
        return;
    }
    style.size *= frame->camera->cell;
    style.size = style.size > SMALLEST_SPRITE ? style.size : SMALLEST_SPRITE;
    sprite_draw(frame->gfx, picture, camera_place(frame->camera, place), style);
}

void board_frame_prop(const BoardFrame *frame, Prop prop, Vec place, SpriteStyle style)
{
    board_frame_sprite(frame, frame->props[prop], place, style);
}

void board_frame_stand(const BoardFrame *frame, Picture picture, Vec place, SpriteStyle style)
{
    place.y -= STANDING_LIFT * style.size;
    style.size *= STANDING_SIZE;
    board_frame_sprite(frame, picture, place, style);
}

static Picture frame_of(const BoardFrame *frame, Animation animation, int32_t index)
{
    return sprite_frame(frame->gfx, frame->animations[animation], index, false);
}

void board_frame_play(const BoardFrame *frame, Animation animation, Vec place, float time,
                      SpriteStyle style)
{
    int32_t frames = animation_table[animation].frames;
    int32_t index = clamp32((int32_t)(time * (float)frames), 0, frames - 1);
    board_frame_sprite(frame, frame_of(frame, animation, index), place, style);
}

void board_frame_loop(const BoardFrame *frame, Animation animation, Vec place, int32_t phase,
                      SpriteStyle style)
{
    const AnimationInfo *info = &animation_table[animation];
    int32_t index = ((int32_t)(board_frame_beat(frame) * info->rate) + phase) % info->frames;
    board_frame_sprite(frame, frame_of(frame, animation, index), place, style);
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
