#include "ui/board/fight/power_art.h"

#include "ui/board/fight/particles.h"
#include "ui/board/land/motion.h"

// In cells.
#define METEOR_SIZE 3.0f
#define BLAST_SIZE 4.0f
#define WHIRLWIND_SIZE 4.0f

enum {
    GUSTS = 9,
    GUST_JOINTS = 9,
};

static const Color mud = COLOR_HEX(0x5a4426);
static const Color honey = COLOR_HEX(0xffc838);

static void draw_meteor(const BoardFrame *frame, const Effect *effect, float time)
{
    float lands_at = METEOR_FALL_SECONDS / CAST_SECONDS;
    float blast = particles_stage(time, lands_at, 1);
    if (blast < 0) {
        Vec place = vec_add(effect->at, vec_scale((Vec){-3, -4.4f}, 1 - time / lands_at));
        board_frame_prop(frame, PROP_SHADOW, effect->at, (SpriteStyle){.size = 1.6f});
        board_frame_loop(frame, ANIMATION_METEOR, place, 0, (SpriteStyle){.size = METEOR_SIZE});
        return;
    }
    float radius = effect_radius(effect);
    particles_rays(frame, effect->at, radius + 3.5f, particles_stage(blast, 0, 0.6f), FIRE);
    particles_shockwave(frame, effect->at, radius + 2, blast, FIRE);
    if (blast < 0.7f) {
        board_frame_play(frame, ANIMATION_METEOR_BLAST, effect->at, blast / 0.7f,
                         (SpriteStyle){.size = BLAST_SIZE});
    }
    particles_throw(frame, effect, blast, (Debris){PROP_PEBBLE, 14, 0.28f, radius + 2, 2, {0}});
    particles_throw(frame, effect, blast, (Debris){PROP_BURNING, 10, 0.34f, radius + 1, 2.4f, {0}});
}

// Gusts wind inward from the edge of its reach.
static void draw_downdraft(const BoardFrame *frame, const Effect *effect, float time)
{
    float radius = effect_radius(effect);
    for (int32_t i = 0; i < GUSTS; i++) {
        Vec joints[GUST_JOINTS];
        for (int32_t k = 0; k < GUST_JOINTS; k++) {
            float gone = 0.65f * time + 0.035f * (float)k + 0.1f * (float)(i % 2);
            Vec out = vec_polar(TURN * ((float)i / GUSTS + 0.6f * gone), radius * (1.1f - gone));
            joints[k] = camera_place(frame->camera, vec_add(effect->at, out));
        }
        shape_path(frame->gfx, joints, GUST_JOINTS, 0.09f * frame->camera->cell,
                   color_fade(frame->theme->air, motion_arc(time)));
    }
    board_frame_loop(frame, ANIMATION_DOWNDRAFT, effect->at, 0,
                     (SpriteStyle){.size = WHIRLWIND_SIZE});
    particles_spray(frame, effect, time, (Spray){PROP_FEATHER, 14, 0.36f, 0.4f, radius, 0.7f, {0}});
}

void power_art_cast(const BoardFrame *frame, const Effect *effect, float time)
{
    const PowerKind *kind = &frame->game->level->catalog.powers.items[effect->kind];
    float radius = fmaxf(effect_radius(effect), 1);
    particles_shockwave(frame, effect->at, radius, time, COLOR_WHITE);
    if (frame->calm) {
        return;
    }
    float splash = particles_stage(time, 0, 0.6f);
    if (kind->damage > 0) {
        draw_meteor(frame, effect, time);
    } else if (kind->effects.grounding > 0) {
        draw_downdraft(frame, effect, time);
    } else if (kind->mud_cost > 0) {
        particles_throw(frame, effect, splash,
                        (Debris){PROP_PUFF, 22, 0.36f, radius + 1, 1.5f, mud});
    } else if (kind->lure || kind->boost_damage > 0 || kind->boost_rate > 0) {
        particles_rays(frame, effect->at, radius + 1.5f, time, honey);
        particles_spray(frame, effect, time,
                        (Spray){PROP_SPARK, 16, 0.4f, 0.3f, radius, -0.6f, honey});
    } else {
        particles_spray(frame, effect, splash,
                        (Spray){PROP_PUFF, 9, 0.5f, 0.4f, 1.2f, -0.1f, DUST});
        particles_throw(frame, effect, splash, (Debris){PROP_PEBBLE, 9, 0.2f, 1.3f, 1, {0}});
    }
}

void power_art_crater(const BoardFrame *frame, const Effect *effect, float time)
{
    if (effect->age < METEOR_FALL_SECONDS && !frame->calm) {
        return;
    }
    float fade = particles_slow_fade(fmaxf(3 * time - 2, 0));
    board_frame_play(frame, ANIMATION_CRATER, effect->at, 1.5f * time,
                     (SpriteStyle){.size = 2.3f, .fade = fade});
}
