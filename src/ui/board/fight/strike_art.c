#include "ui/board/fight/strike_art.h"

#include "sim/query.h"
#include "ui/board/fight/particles.h"
#include "ui/board/land/motion.h"

#define BARREL 0.42f      // cells
#define BODY_HEIGHT 0.15f // from an enemy's place to where it is struck
#define RING_TO_SIZE 2.8f // the square of a burst, to the radius that its ring ends at

// What flies off an enemy that is hit. A look that has none gives a plain spark.
static const Spray chips[LOOK_COUNT] = {
    [LOOK_ICE] = {PROP_SHARD, 5, 0.15f, 0.1f, 0.5f, 0.15f, COLOR_HEX(0xc8f4ff)},
    [LOOK_FLAME] = {PROP_BURNING, 3, 0.26f, 0.05f, 0.3f, -0.35f, {0}},
    [LOOK_VENOM] = {PROP_PUFF, 5, 0.16f, 0.1f, 0.45f, 0.25f, COLOR_HEX(0x8fdc3c)},
    [LOOK_BOLT] = {PROP_SPARK, 4, 0.28f, 0.1f, 0.55f, 0, COLOR_HEX(0xffffff)},
    [LOOK_LIGHTNING] = {PROP_SPARK, 3, 0.26f, 0.1f, 0.4f, 0, COLOR_HEX(0xe8d0ff)},
    [LOOK_BEAM] = {PROP_EMBER, 4, 0.3f, 0.05f, 0.4f, -0.3f, {0}},
};

static const TowerKind *tower_of(const BoardFrame *frame, const Effect *effect)
{
    return &frame->game->level->catalog.towers.items[effect->kind];
}

static Color tower_color(const BoardFrame *frame, const Effect *effect)
{
    return sprite_color(frame->gfx, sprite_find_tower(frame->gfx, tower_of(frame, effect)));
}

// Where a shot leaves its tower, if that is where it starts.
static Vec muzzle_of(const BoardFrame *frame, const Effect *effect)
{
    float length = tower_of(frame, effect)->turns ? BARREL : 0;
    Vec barrel = vec_polar(vec_angle(vec_sub(effect->to, effect->at)), length);
    return vec_add(effect->at, vec_add(barrel, (Vec){0, -MUZZLE_HEIGHT}));
}

void strike_art_muzzle(const BoardFrame *frame, const Effect *effect, float time)
{
    Effect smoke = {.at = muzzle_of(frame, effect), .seed = effect->seed};
    particles_spray(frame, &smoke, time, (Spray){PROP_SMOKE, 3, 0.36f, 0, 0.22f, -0.3f, {0}});
    if (time < 0.3f) {
        board_frame_prop(frame, PROP_FIREBALL, smoke.at, (SpriteStyle){.size = 0.5f});
    }
}

// What pierces strikes at once, so a bolt is only seen to follow.
void strike_art_beam(const BoardFrame *frame, const Effect *effect, float time)
{
    const TowerKind *kind = tower_of(frame, effect);
    Stroke line = {muzzle_of(frame, effect), effect->to};
    if (kind->look == LOOK_BOLT && !frame->calm) {
        Stroke wake = {vec_mix(line.from, line.to, time * time),
                       vec_mix(line.from, line.to, motion_ease_out(time))};
        particles_beam(frame, wake, 0.06f, DUST, time);
        board_frame_prop(frame, PROP_BOLT, wake.to,
                         (SpriteStyle){1, .angle = vec_angle(vec_sub(line.to, line.from))});
        return;
    }
    float width = (kind->pierce ? 0.12f : 0.05f) + 0.025f * (float)min32(kind->tier, 3);
    particles_beam(frame, line, width * (1 - 0.7f * time), tower_color(frame, effect), time);
}

void strike_art_lightning(const BoardFrame *frame, const Effect *effect, float time)
{
    Cell cell = {(int32_t)lrintf(effect->at.x), (int32_t)lrintf(effect->at.y)};
    Vec from = query_tower(frame->game, cell) != NULL ? muzzle_of(frame, effect) : effect->at;
    particles_lightning(frame, (Stroke){from, effect->to}, 0.13f, effect->seed, time);
    if (!frame->is_thronged) {
        board_frame_prop(frame, PROP_GLOW, effect->to,
                         (SpriteStyle){0.8f, 0, SORCERY, particles_slow_fade(time)});
    }
}

void strike_art_pulse(const BoardFrame *frame, const Effect *effect, float time)
{
    float radius = effect_radius(effect);
    Color color = color_mix(tower_color(frame, effect), COLOR_WHITE, 0.45f);
    Prop mote = tower_of(frame, effect)->effects.slow > 0 ? PROP_SLOWED : PROP_SPARK;
    particles_shockwave(frame, effect->at, radius, time, color);
    particles_spray(frame, effect, time, (Spray){mote, 7, 0.22f, 0.4f, radius, 0, color});
}

void strike_art_hit(const BoardFrame *frame, const Effect *effect, float time)
{
    Random random = {effect->seed};
    Effect hit = *effect;
    hit.at = vec_add(hit.at, vec_polar(motion_chance(&random) * TURN, 0.14f));
    hit.at.y -= BODY_HEIGHT;
    Spray spray = chips[tower_of(frame, effect)->look];
    if (spray.count > 0) {
        particles_spray(frame, &hit, time, spray);
    } else {
        board_frame_play(frame, ANIMATION_HIT, hit.at, time, (SpriteStyle){.size = 0.6f});
    }
}

static void draw_firework(const BoardFrame *frame, const Effect *effect, float time)
{
    static const Color colors[] = {COLOR_HEX(0xff6a8a), COLOR_HEX(0x6ae0ff), COLOR_HEX(0xffe060)};
    Color color = colors[effect->seed % COUNT_OF(colors)];
    Effect burst = *effect;
    burst.at.y -= FLYING_HEIGHT;
    float reach = 0.4f + fminf(effect_radius(effect), 2);
    if (time < 0.3f) {
        board_frame_prop(frame, PROP_FIREBALL, burst.at, (SpriteStyle){.size = 0.9f});
    }
    particles_spray(frame, &burst, time, (Spray){PROP_SPARK, 12, 0.4f, 0.1f, reach, 0.25f, color});
    particles_spray(frame, &burst, time, (Spray){PROP_SPARK, 7, 0.3f, 0, reach / 2, 0.2f, {0}});
}

static void draw_flames(const BoardFrame *frame, const Effect *effect, float time)
{
    float radius = fminf(effect_radius(effect), 2);
    int32_t count = radius < 1 ? 2 : 5;
    for (int32_t i = 0; i < count; i++) {
        Vec out = vec_polar(TURN * (float)i / (float)count + (float)(effect->seed % 7),
                            0.6f * radius * motion_ease_out(time));
        board_frame_loop(frame, ANIMATION_FIRE, vec_add(effect->at, out), 2 * i,
                         (SpriteStyle){.size = 1.1f, .fade = time > 0.75f ? 0.5f : 0});
    }
}

void strike_art_blast(const BoardFrame *frame, const Effect *effect, float time)
{
    ShotLook look = tower_of(frame, effect)->look;
    // In few sizes, since each is rasterised and kept, and smaller than its reach, to leave the
    // enemies in sight.
    SpriteStyle style = {.size = RING_TO_SIZE *
                                 float_clamp(roundf(3 * effect_radius(effect)) / 4, 0.5f, 1.25f)};
    switch (frame->calm ? LOOK_COUNT : look) {
    case LOOK_SHELL:
        board_frame_play(frame, ANIMATION_EXPLOSION, effect->at, time, style);
        particles_throw(frame, effect, time,
                        (Debris){PROP_PEBBLE, 7, 0.17f, style.size / 2, 0.8f, {0}});
        break;
    case LOOK_ICE:
    case LOOK_VENOM:
        board_frame_play(frame, look == LOOK_ICE ? ANIMATION_FROST_BURST : ANIMATION_POISON,
                         effect->at, time, style);
        break;
    case LOOK_FLAME:
        draw_flames(frame, effect, time);
        break;
    case LOOK_ROCKET:
        draw_firework(frame, effect, time);
        break;
    default:
        particles_shockwave(frame, effect->at, effect_radius(effect), time,
                            color_mix(tower_color(frame, effect), COLOR_WHITE, 0.5f));
        break;
    }
}

void strike_art_stain(const BoardFrame *frame, const Effect *effect, float time)
{
    ShotLook look = tower_of(frame, effect)->look;
    Prop mark = look == LOOK_ICE ? PROP_FROST : look == LOOK_VENOM ? PROP_SPLAT : PROP_SCORCH;
    board_frame_prop(frame, mark, vec_add(effect->at, (Vec){0, 0.1f}),
                     (SpriteStyle){.size = mark == PROP_SPLAT ? 0.7f : 1.2f,
                                   .fade = float_mix(0.15f, 1, particles_slow_fade(time))});
}
