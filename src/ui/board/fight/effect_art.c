#include "ui/board/fight/effect_art.h"

#include <inttypes.h>
#include <stdio.h>

#include "sim/query.h"
#include "ui/board/fight/creature.h"
#include "ui/board/land/motion.h"
#include "ui/gfx/shape.h"

#define BARREL 0.42f      // cells
#define RING_TO_SIZE 2.8f // the square of a burst, to the radius that its ring ends at

enum {
    BOLT_JOINTS = 7,
    LEAK_BANDS = 6,
};

static const Color fire = COLOR_HEX(0xffb040);
static const Color dust = COLOR_HEX(0xf0e8d8);
static const Color stone = COLOR_HEX(0x8a92a5);
static const Color sorcery = COLOR_HEX(0xe878f0);

// Particles that fly out from an effect's centre, slow down and fade.
typedef struct {
    Prop prop;
    int32_t count;
    float size;
    float from; // cells from the centre
    float to;
    float fall; // cells by the end; negative to rise
    Color color;
} Spray;

// How far something that spreads has got. With reduced motion it only fades.
static float spread(const BoardFrame *frame, float time)
{
    return frame->calm ? 1 : motion_ease_out(time);
}

static const TowerKind *tower_of(const BoardFrame *frame, const Effect *effect)
{
    return &frame->game->level->catalog.towers.items[effect->kind];
}

static const EnemyKind *enemy_of(const BoardFrame *frame, const Effect *effect)
{
    return &frame->game->level->catalog.enemies.items[effect->kind];
}

static Color tower_color(const BoardFrame *frame, const Effect *effect)
{
    return sprite_color(frame->gfx, sprite_find_tower(frame->gfx, tower_of(frame, effect)));
}

static float radius_of(const Effect *effect)
{
    return (float)effect->amount / MILLI;
}

static void spray(const BoardFrame *frame, const Effect *effect, float time, Spray what)
{
    Random random = {effect->seed + what.prop};
    float start = motion_chance(&random) * TURN;
    for (int32_t i = 0; i < what.count && !frame->calm; i++) {
        float angle = start + ((float)i + 0.7f * motion_chance(&random)) * TURN / (float)what.count;
        float reach = float_mix(what.from, what.to * (0.65f + 0.35f * motion_chance(&random)),
                                motion_ease_out(time));
        Vec place = vec_add(effect->at, vec_polar(angle, reach));
        place.y += what.fall * time * time;
        float size = i % 2 == 0 ? what.size : 0.7f * what.size;
        board_frame_prop(frame, what.prop, place, (SpriteStyle){size, 0, what.color, time * time});
    }
}

static void shockwave(const BoardFrame *frame, Vec at, float radius, float time, Color color)
{
    board_frame_ring(frame, at, radius * float_mix(0.25f, 1, spread(frame, time)),
                     float_mix(0.11f, 0.02f, time), color_fade(color, 0.85f * (1 - time)));
}

// In quarters, since each shade of a large picture is rasterised and kept.
static float slow_fade(float time)
{
    return floorf(4 * time) / 4;
}

// In few sizes, for the same reason, and smaller than its reach, to leave the enemies in sight.
static SpriteStyle burst_style(const Effect *effect)
{
    return (SpriteStyle){.size = RING_TO_SIZE *
                                 float_clamp(roundf(3 * radius_of(effect)) / 4, 0.5f, 1.25f)};
}

void effect_art_scorch(const BoardFrame *frame, const Effect *effect, float time)
{
    Prop mark = tower_of(frame, effect)->look == LOOK_ICE ? PROP_FROST : PROP_SCORCH;
    board_frame_prop(frame, mark, effect->at,
                     (SpriteStyle){.size = 1.1f, .fade = float_mix(0.3f, 1, slow_fade(time))});
}

void effect_art_crater(const BoardFrame *frame, const Effect *effect, float time)
{
    board_frame_play(frame, ANIMATION_CRATER, effect->at, 1.5f * time,
                     (SpriteStyle){.size = 2.3f, .fade = slow_fade(fmaxf(3 * time - 2, 0))});
}

void effect_art_cast(const BoardFrame *frame, const Effect *effect, float time)
{
    const float falling = 0.2f; // of the time
    const PowerKind *kind = &frame->game->level->catalog.powers.items[effect->kind];
    shockwave(frame, effect->at, fmaxf(radius_of(effect), 1), time, COLOR_WHITE);
    if (frame->calm) {
        return;
    }
    if (kind->damage > 0 && time < falling) {
        Vec place = vec_add(effect->at, vec_scale((Vec){-3, -4.4f}, 1 - time / falling));
        board_frame_loop(frame, ANIMATION_METEOR, place, 0, (SpriteStyle){.size = 3.4f});
    } else if (kind->damage > 0) {
        board_frame_play(frame, ANIMATION_METEOR_BLAST, effect->at,
                         (time - falling) / (1 - falling), (SpriteStyle){.size = 4.4f});
    } else if (kind->effects.grounding > 0) {
        board_frame_loop(frame, ANIMATION_DOWNDRAFT, effect->at, 0, (SpriteStyle){.size = 5});
    } else {
        spray(frame, effect, time, (Spray){PROP_PUFF, 8, 0.32f, 0.5f, 1.0f, -0.1f, dust});
    }
}

void effect_art_dust(const BoardFrame *frame, const Effect *effect, float time)
{
    spray(frame, effect, time, (Spray){PROP_PUFF, 8, 0.32f, 0.5f, 1.0f, -0.1f, dust});
    if (tower_of(frame, effect)->tier > 1) {
        shockwave(frame, effect->at, 1.1f, time, frame->theme->gold);
        spray(frame, effect, time,
              (Spray){PROP_SPARK, 6, 0.34f, 0.2f, 0.8f, -0.6f, frame->theme->gold});
    }
}

void effect_art_crumble(const BoardFrame *frame, const Effect *effect, float time)
{
    spray(frame, effect, time, (Spray){PROP_PUFF, 6, 0.55f, 0.15f, 0.6f, -0.25f, dust});
    spray(frame, effect, time, (Spray){PROP_SHARD, 9, 0.3f, 0.2f, 0.8f, 0.4f, stone});
}

void effect_art_pulse(const BoardFrame *frame, const Effect *effect, float time)
{
    float radius = radius_of(effect);
    Color color = color_mix(tower_color(frame, effect), COLOR_WHITE, 0.45f);
    Prop mote = tower_of(frame, effect)->effects.slow > 0 ? PROP_SLOWED : PROP_SPARK;
    shockwave(frame, effect->at, radius, time, color);
    spray(frame, effect, time, (Spray){mote, 7, 0.22f, 0.4f, radius, 0, color});
}

void effect_art_heal(const BoardFrame *frame, const Effect *effect, float time)
{
    board_frame_play(frame, ANIMATION_HEAL, effect->at, frame->calm ? 0.5f : time,
                     (SpriteStyle){.size = 1.8f});
}

void effect_art_jam(const BoardFrame *frame, const Effect *effect, float time)
{
    shockwave(frame, effect->at, radius_of(effect), time, sorcery);
    shockwave(frame, effect->at, 0.7f * radius_of(effect), time, sorcery);
    spray(frame, effect, time, (Spray){PROP_SPARK, 8, 0.35f, 0.3f, radius_of(effect), 0, sorcery});
}

void effect_art_death(const BoardFrame *frame, const Effect *effect, float time)
{
    const EnemyKind *kind = enemy_of(frame, effect);
    float size = (float)kind->size / MILLI;
    Picture picture = sprite_find_enemy(frame->gfx, kind, false);
    float burst = 3 * time;
    if (creature_has_frames(frame->gfx, picture)) {
        creature_draw_dying(frame, picture, effect->at, size, time);
    } else if (burst < 1) {
        Color color = sprite_color(frame->gfx, picture);
        spray(frame, effect, burst,
              (Spray){PROP_PUFF, 3, 0.5f * size, 0.05f, 0.45f * size, -0.2f, dust});
        spray(frame, effect, burst, (Spray){PROP_SHARD, 7, 0.19f, 0.1f, 1.3f * size, 0.2f, color});
    }
}

void effect_art_blast(const BoardFrame *frame, const Effect *effect, float time)
{
    ShotLook look = tower_of(frame, effect)->look;
    bool is_fiery = look == LOOK_SHELL || look == LOOK_FLAME || look == LOOK_ROCKET;
    Color color = is_fiery ? fire : color_mix(tower_color(frame, effect), COLOR_WHITE, 0.5f);
    if (frame->calm || !(is_fiery || look == LOOK_ICE || look == LOOK_VENOM)) {
        shockwave(frame, effect->at, radius_of(effect), time, color);
        return;
    }
    Animation cold = look == LOOK_ICE ? ANIMATION_FROST_BURST : ANIMATION_POISON;
    board_frame_play(frame, is_fiery ? ANIMATION_EXPLOSION : cold, effect->at, time,
                     burst_style(effect));
}

// Where a shot leaves its tower, if that is where it starts.
static Vec muzzle_of(const BoardFrame *frame, const Effect *effect)
{
    float length = tower_of(frame, effect)->turns ? BARREL : 0;
    Vec barrel = vec_polar(vec_angle(vec_sub(effect->to, effect->at)), length);
    return vec_add(effect->at, vec_add(barrel, (Vec){0, -MUZZLE_HEIGHT}));
}

void effect_art_muzzle(const BoardFrame *frame, const Effect *effect, float time)
{
    board_frame_prop(frame, PROP_FIREBALL, muzzle_of(frame, effect),
                     (SpriteStyle){.size = 0.3f, .fade = time / 2});
}

// A white core in a coloured sheath.
static void glowing_path(const BoardFrame *frame, const Vec *points, int32_t count, float width,
                         Color color, float time)
{
    width = fmaxf(width * frame->camera->cell, 2);
    shape_path(frame->gfx, points, count, width, color_fade(color, 0.8f * (1 - time * time)));
    shape_path(frame->gfx, points, count, 0.38f * width, color_fade(COLOR_WHITE, 1 - time * time));
}

void effect_art_beam(const BoardFrame *frame, const Effect *effect, float time)
{
    const TowerKind *kind = tower_of(frame, effect);
    const Vec ends[] = {camera_place(frame->camera, muzzle_of(frame, effect)),
                        camera_place(frame->camera, effect->to)};
    float width = (kind->pierce ? 0.12f : 0.05f) + 0.025f * (float)min32(kind->tier, 3);
    glowing_path(frame, ends, COUNT_OF(ends), width * (1 - 0.7f * time), tower_color(frame, effect),
                 time);
}

void effect_art_lightning(const BoardFrame *frame, const Effect *effect, float time)
{
    // It forks anew half way through its life.
    Random random = {effect->seed + (time > 0.5f && !frame->calm)};
    bool is_from_tower = query_tower(frame->game, (Cell){(int32_t)lrintf(effect->at.x),
                                                         (int32_t)lrintf(effect->at.y)}) != NULL;
    Vec from = is_from_tower ? muzzle_of(frame, effect) : effect->at;
    Vec way = vec_sub(effect->to, from);
    Vec across =
        vec_polar(vec_angle(way) + TURN / 4, fminf(0.05f + 0.07f * vec_length(way), 0.25f));
    Vec joints[BOLT_JOINTS];
    for (int32_t i = 0; i < BOLT_JOINTS; i++) {
        bool is_end = i == 0 || i == BOLT_JOINTS - 1;
        float swerve =
            is_end ? 0 : (i % 2 == 0 ? 1.0f : -1.0f) * (1.3f * motion_chance(&random) - 0.2f);
        Vec along = vec_mix(from, effect->to, (float)i / (BOLT_JOINTS - 1));
        joints[i] = camera_place(frame->camera, vec_add(along, vec_scale(across, swerve)));
    }
    Color color = tower_color(frame, effect);
    glowing_path(frame, joints, BOLT_JOINTS, 0.12f, color, time);
    board_frame_prop(frame, PROP_GLOW, effect->to,
                     (SpriteStyle){0.6f, 0, color_mix(color, COLOR_WHITE, 0.6f), time});
}

void effect_art_spark(const BoardFrame *frame, const Effect *effect, float time)
{
    Random random = {effect->seed};
    Vec place = vec_add(effect->at, vec_polar(motion_chance(&random) * TURN, 0.14f));
    board_frame_play(frame, ANIMATION_HIT, place, time, (SpriteStyle){.size = 0.6f});
}

void effect_art_herald(const BoardFrame *frame, const Effect *effect, float time)
{
    shockwave(frame, effect->at, 2.2f, time, sorcery);
    shockwave(frame, effect->at, 1.4f, time, COLOR_WHITE);
}

void effect_art_cheer(const BoardFrame *frame, const Effect *effect, float time)
{
    shockwave(frame, effect->at, 5, time, frame->theme->gold);
    spray(frame, effect, time, (Spray){PROP_SPARK, 24, 0.5f, 0.3f, 5, 0.8f, frame->theme->gold});
    spray(frame, effect, time, (Spray){PROP_SHARD, 24, 0.22f, 0.3f, 3.2f, 1.2f, COLOR_WHITE});
}

void effect_art_refusal(const BoardFrame *frame, const Effect *effect, float time)
{
    float shake = frame->calm ? 0 : 0.1f * (1 - time) * sinf(3 * TURN * time);
    Vec place = vec_add(effect->at, (Vec){shake, 0});
    float fade = time * time * time;
    board_frame_ring(frame, place, 0.45f, 0.45f, color_fade(frame->theme->bad, 1 - fade));
    board_frame_prop(frame, PROP_CROSS, place, (SpriteStyle){.size = 0.62f, .fade = fade});
}

// An icon and an amount, rising. They stay on the map, even at its edge.
static void rising_amount(const BoardFrame *frame, const Effect *effect, float time, Prop icon,
                          float size, Color color)
{
    char amount[ID_SIZE];
    int length = snprintf(amount, sizeof amount, "%s%" PRId64, icon == PROP_HEART ? "-" : "+",
                          effect->amount);
    size = fmaxf(size, 11 / frame->camera->cell);
    float half = size * (0.5f + 0.32f * (float)length);
    float right = (float)frame->camera->columns - 0.6f;
    Vec place = {float_clamp(effect->at.x, half - 0.4f, right - half),
                 fmaxf(effect->at.y - 0.3f - 0.6f * spread(frame, time), size - 0.5f)};
    float fade = float_clamp(3 * time - 2, 0, 1);
    board_frame_prop(frame, icon, (Vec){place.x - half + size / 2, place.y},
                     (SpriteStyle){.size = size, .fade = fade});
    board_frame_text(frame, amount, (Vec){place.x + size / 2, place.y}, size,
                     color_fade(color, 1 - fade));
}

void effect_art_coin(const BoardFrame *frame, const Effect *effect, float time)
{
    rising_amount(frame, effect, time, PROP_COIN, 0.31f, frame->theme->gold);
    if (frame->purse.x > 0 && !frame->calm) {
        const Camera *camera = frame->camera;
        Vec purse = vec_sub(vec_scale(vec_sub(frame->purse, camera->origin), 1 / camera->cell),
                            (Vec){0.5f, 0.5f});
        board_frame_loop(frame, ANIMATION_COIN, vec_mix(effect->at, purse, time * time * time), 0,
                         (SpriteStyle){.size = 0.36f});
    }
}

// The whole board's edge glows, so that it shows even when the base is out of view.
void effect_art_leak(const BoardFrame *frame, const Effect *effect, float time)
{
    Color color = frame->theme->bad;
    Rect board = camera_board(frame->camera);
    float band = roundf(fminf(board.w, board.h) / 130) + 1;
    for (int32_t i = 0; i < LEAK_BANDS; i++) {
        float strength = (1 - time * time) * (float)(LEAK_BANDS - i) / LEAK_BANDS;
        shape_outline(frame->gfx, rect_inset(board, (float)i * band), 0, band,
                      color_fade(color, 0.9f * strength));
    }
    board_frame_prop(frame, PROP_GLOW, effect->at, (SpriteStyle){2.6f, 0, color, time});
    shockwave(frame, effect->at, 3, time, color);
    shockwave(frame, effect->at, 1.8f, time, COLOR_WHITE);
    rising_amount(frame, effect, time, PROP_HEART, 0.62f, COLOR_WHITE);
}
